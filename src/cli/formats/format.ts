import type { Finding } from "../../analysis/finding.js";
import type { FullReport } from "../../analysis/report.js";
import { type Paint, printableJson } from "../terminal.js";

/** What a format needs beside the report. Each function takes a path of the source tree. */
export interface FormatContext {
  readonly fromCurrentFolder: (path: string) => string;
  /** GitHub resolves paths against the repository's root, wherever the command ran. */
  readonly fromRepository: (path: string) => string;
  readonly textOf: (path: string) => string;
  readonly paint: Paint;
}

export type Format = (report: FullReport, context: FormatContext) => string;

const FORMATS = {
  text: async () => (await import("./text.js")).formatText,
  json: async () => inert((await import("./json.js")).formatJson),
  sarif: async () => inert((await import("./sarif.js")).formatSarif),
  github: async () => (await import("./github.js")).formatGithub,
  line: async () => (await import("./line.js")).formatLine,
} satisfies Record<string, () => Promise<Format>>;

export type FormatName = keyof typeof FORMATS;
export const FORMAT_NAMES = Object.keys(FORMATS);

export function loadFormat(name: FormatName): Promise<Format> {
  return FORMATS[name]();
}

export function messageOf(finding: Finding): string {
  return `${finding.title} ${finding.detail}`.trim();
}

function inert(formatAsJson: Format): Format {
  return (report, context) => printableJson(formatAsJson(report, context));
}
