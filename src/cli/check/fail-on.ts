import type { Level } from "../../analysis/finding.js";
import { blocksGate, type FullReport } from "../../analysis/report.js";

/** From the strictest. */
export const FAIL_ON_LEVELS = ["note", "warning", "error", "never"] as const;

export type FailOn = (typeof FAIL_ON_LEVELS)[number];

/** Without a level, every finding fails and nothing else does. With one, the check is a gate, as the App's can be. */
export function fails({ findings, skipped }: FullReport, failOn: FailOn | undefined): boolean {
  if (failOn === undefined) return findings.length > 0;
  const reaches = (level: Level): boolean => FAIL_ON_LEVELS.indexOf(level) >= FAIL_ON_LEVELS.indexOf(failOn);
  return failOn !== "never" && (findings.some(({ level }) => reaches(level)) || skipped.some(blocksGate));
}
