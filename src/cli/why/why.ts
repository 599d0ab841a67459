import { answer } from "../../analysis/why/why.js";
import { moduleCache } from "../../go/packages/module-cache.js";
import { type SettingsOptions, settingsFor } from "../check/settings.js";
import { expandTarget } from "../check/targets.js";
import { openWorkspace } from "../check/workspace.js";
import { EXIT } from "../exit.js";
import { painter } from "../terminal.js";
import { answerAsJson } from "./json.js";
import { parsePlace, readLine } from "./place.js";
import { answerAsText } from "./text.js";

export interface WhyOptions extends SettingsOptions {
  readonly format: "text" | "json";
}

/** Runs `nilbot why` and returns its exit code. A finding is an answer like any other, so it does not give 1. */
export async function why(argument: string, options: WhyOptions): Promise<number> {
  const currentFolder = process.cwd();
  const place = parsePlace(argument);
  const source = readLine(place, currentFolder);
  const target = expandTarget(place.file, currentFolder);
  const workspace = openWorkspace([target], currentFolder);
  const settings = await settingsFor(workspace, options);
  const [path = ""] = target.files.map(workspace.inTree);
  const request = { tree: workspace.tree, modules: moduleCache(process.env), settings };
  const found = await answer({ path, line: place.line, column: place.column }, request);

  const shown = workspace.fromCurrentFolder;
  const paint = painter(process.stdout, process.env);
  process.stdout.write(
    options.format === "json" ? answerAsJson(found, shown) : answerAsText(found, { source, shown, paint }),
  );
  return found.remarks.some(({ kind }) => kind === "fault") ? EXIT.error : EXIT.clean;
}
