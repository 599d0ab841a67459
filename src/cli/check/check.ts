import type { Report } from "../../analysis/finding.js";
import { isReportablePath } from "../../analysis/reportable.js";
import type { Settings } from "../../analysis/settings.js";
import { moduleCache } from "../../go/packages/module-cache.js";
import { EXIT } from "../exit.js";
import { type FormatContext, type FormatName, loadFormat } from "../formats/format.js";
import { painter, printNote } from "../terminal.js";
import { analyze } from "./engine.js";
import { startProgress } from "./progress.js";
import { loadSettings } from "./settings.js";
import { decodeSource } from "./source-bytes.js";
import { closingLines } from "./summary.js";
import { expandTarget, requireGoFiles } from "./targets.js";
import { openWorkspace, type Workspace } from "./workspace.js";

export interface CheckOptions {
  readonly format: FormatName;
  readonly preset?: Settings["preset"];
  readonly config?: string;
  readonly fix?: boolean;
}

/** Runs `nilbot check` and returns its exit code. */
export async function check(paths: readonly string[], options: CheckOptions): Promise<number> {
  const currentFolder = process.cwd();
  const targets = (paths.length > 0 ? paths : ["./..."]).map((path) => expandTarget(path, currentFolder));
  targets.forEach(requireGoFiles);
  const workspace = openWorkspace(targets, currentFolder);
  const settings = await settingsFor(workspace, options);
  const named = [...new Set(targets.flatMap((target) => target.files))].map(workspace.inTree).sort();
  const files = named.filter((path) => isReportablePath(path, settings));

  const modules = moduleCache(process.env);
  const analyzeFiles = async (files: readonly string[]): Promise<Report> => {
    const progress = startProgress(files.length, process.stderr);
    return analyze({ tree: workspace.tree, files, settings, modules, onFile: progress.step }).finally(progress.clear);
  };
  const outcome = options.fix
    ? await (await import("./fix.js")).fixAll(files, workspace, analyzeFiles)
    : { report: await analyzeFiles(files) };

  const format = await loadFormat(options.format);
  process.stdout.write(format(outcome.report, formatContext(workspace)));
  const run = { ...outcome, checked: files.length, leftOut: named.length - files.length };
  closingLines(run, workspace.fromCurrentFolder).forEach(printNote);
  return outcome.report.findings.length > 0 ? EXIT.findings : EXIT.clean;
}

async function settingsFor(workspace: Workspace, { config, preset }: CheckOptions): Promise<Settings> {
  const loaded = await loadSettings(workspace.repository, config);
  return { ...loaded, preset: preset ?? loaded.preset, repositoryFolder: workspace.inTree(workspace.repository) };
}

function formatContext({ tree, fromCurrentFolder, fromRepository }: Workspace): FormatContext {
  return {
    fromCurrentFolder,
    fromRepository,
    textOf: (path) => decodeSource(tree.read(path) ?? new Uint8Array()),
    paint: painter(process.stdout, process.env),
  };
}
