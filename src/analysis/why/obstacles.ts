/** Why `check` would not print something. */
import { isGenerated } from "../../go/models/files.js";
import type { SourceFile } from "../../go/syntax/source-file.js";
import type { Explanation } from "../explain.js";
import { isAskedFor, isOff } from "../levels.js";
import { isReportablePath } from "../reportable.js";
import type { Settings } from "../settings.js";
import type { Obstacle, Remark } from "./answer.js";

const TOO_UNSURE = {
  medium: "Findings of medium confidence are only counted; `--confidence medium` prints them.",
  low: "Findings of low confidence need `--preset strict`.",
  none: "A candidate with no confidence is never reported.",
} as const;

export const SUPERSEDED: Obstacle = {
  kind: "superseded",
  message: "The rule makes no finding of it: a use is judged by its strongest candidate, and one nil is reported once.",
};

/** What keeps every finding of a file from being printed. */
export function fileObstacles(file: SourceFile, settings: Settings): (Obstacle & Remark)[] {
  if (!isReportablePath(file.path, { ...settings, exclude: [] }))
    return [{ kind: "not-own-code", message: "Files under `vendor/` and `testdata/` are never reported." }];
  if (!isReportablePath(file.path, settings))
    return [{ kind: "excluded", message: "The configuration's `exclude` matches this file." }];
  return isGenerated(file)
    ? [{ kind: "generated", message: "The file is marked as generated, so it is never reported." }]
    : [];
}

export function ruleObstacles(
  { rule, confidence }: Pick<Explanation, "rule" | "confidence">,
  settings: Settings,
  isSilenced: boolean,
): Obstacle[] {
  const obstacles: Obstacle[] = [];
  if (isOff(rule, settings)) obstacles.push({ kind: "rule-off", message: `The configuration turns \`${rule}\` off.` });
  if (isSilenced)
    obstacles.push({ kind: "silenced", message: "A `//nilbot:ignore` or `//nolint` comment silences it." });
  if (confidence === "none" || (confidence !== "high" && !isAskedFor(rule, confidence, settings)))
    obstacles.push({ kind: "confidence", message: TOO_UNSURE[confidence] });
  return obstacles;
}
