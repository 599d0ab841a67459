import { analyze, declarationsAffectedBy } from "../../analysis/engine.js";
import type { Report } from "../../analysis/finding.js";
import { isReportablePath } from "../../analysis/reportable.js";
import type { AnalysisRequest } from "../../analysis/request.js";
import { tuneV8 } from "../../analysis/tune-v8.js";
import { moduleCache } from "../../go/packages/module-cache.js";
import type { SourceTree } from "../../go/packages/source-tree.js";
import { EXIT } from "../exit.js";
import { type FormatContext, type FormatName, loadFormat } from "../formats/format.js";
import { parseRange } from "../git/range.js";
import { painter, printNote } from "../terminal.js";
import { type CacheOptions, userCache } from "./cache.js";
import { type FailOn, fails } from "./fail-on.js";
import { analyzeInThreads } from "./in-threads.js";
import { type Progress, startProgress } from "./progress.js";
import { type SettingsOptions, settingsFor } from "./settings.js";
import { decodeSource } from "./source-bytes.js";
import { closingLines, fixNote, type Run } from "./summary.js";
import { expandTarget, requireGoFiles } from "./targets.js";
import { openWorkspace, type Workspace } from "./workspace.js";

export interface CheckOptions extends SettingsOptions, CacheOptions {
  readonly format: FormatName;
  readonly diff?: string | undefined;
  readonly staged?: boolean;
  readonly fix?: boolean;
  /** `configured` is the configuration's `fail-on`. */
  readonly failOn?: FailOn | "configured";
}

/** Runs `nilbot check` and returns its exit code. */
export async function check(paths: readonly string[], options: CheckOptions): Promise<number> {
  const { diff, staged } = options;
  const isChange = diff !== undefined || staged === true;
  if (options.fix && (staged || parseRange(diff ?? "")))
    throw new Error("--fix changes the working tree, so it goes with --diff REF, but not with --staged or --diff A..B");
  const currentFolder = process.cwd();
  const targets = (paths.length > 0 ? paths : ["./..."]).map((path) => expandTarget(path, currentFolder));
  // A hook must let through the commit that removes the last Go file.
  if (!isChange || paths.length > 0) targets.forEach(requireGoFiles);
  const workspace = openWorkspace(targets, currentFolder);
  const settings = await settingsFor(workspace, options);
  const cache = userCache(options, process.env);
  const named = [...new Set(targets.flatMap((target) => target.files))].map(workspace.inTree).sort();

  // Later, Node would let the import wait until V8 has finished all that it is optimising.
  const format = await loadFormat(options.format);
  tuneV8();
  const request = { tree: workspace.tree, settings, modules: moduleCache(process.env), cache };
  const checkFiles = async (files: readonly string[]): Promise<Run> => {
    if (!isChange) return checkWhole({ ...request, files }, workspace);
    const [{ checkDiff }, git] = await Promise.all([import("./diff.js"), import("./git.js")]);
    const { repository } = workspace;
    const versions = diff === undefined ? git.versionsOfIndex(repository) : git.versionsOfDiff(diff, repository);
    const isNamed = (path: string): boolean => targets.some(({ covers }) => covers(workspace.absolute(path)));
    return checkDiff(versions, { ...request, isNamed }, workspace, {
      analyze: analyzeWithProgress,
      declarationsAffectedBy,
    });
  };
  const run: Run & { fixed?: number } = options.fix
    ? await (await import("./fix.js")).fixAll(named, workspace, checkFiles)
    : await checkFiles(named);

  process.stdout.write(format(run.report, formatContext(run.tree ?? workspace.tree, workspace)));
  closingLines(run, {
    shown: workspace.fromCurrentFolder,
    deeds: fixNote(run.report, run.fixed),
    mediumSwitch: "--confidence medium",
    importAdvice: workspace.importAdvice,
  }).forEach(printNote);
  const failOn = options.failOn === "configured" ? (settings.failOn ?? "never") : options.failOn;
  return fails(run.report, failOn) ? EXIT.findings : EXIT.clean;
}

async function checkWhole(request: AnalysisRequest, workspace: Workspace): Promise<Run> {
  const files = request.files.filter((path) => isReportablePath(path, request.settings));
  const progress = progressThrough(files);
  const report = await analyzeInThreads(workspace.absolute(""), { ...request, files }, progress.step).finally(
    progress.clear,
  );
  const checked = files.length - (report.generated?.length ?? 0);
  return { report, checked, leftOut: request.files.length - checked };
}

function analyzeWithProgress(request: AnalysisRequest): Promise<Report> {
  const progress = progressThrough(request.files);
  return analyze({ ...request, onFile: () => progress.step() }).finally(progress.clear);
}

function progressThrough(files: readonly string[]): Progress {
  return startProgress((done) => `Checked ${done} of ${files.length} files`, process.stderr);
}

function formatContext(tree: SourceTree, { fromCurrentFolder, fromRepository }: Workspace): FormatContext {
  return {
    fromCurrentFolder,
    fromRepository,
    textOf: (path) => decodeSource(tree.read(path) ?? new Uint8Array()),
    paint: painter(process.stdout, process.env),
  };
}
