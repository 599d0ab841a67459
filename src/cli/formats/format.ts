import type { Finding, Report } from "../../analysis/finding.js";
import type { Paint } from "../terminal.js";

/** What a format needs beside the report. Each function takes a path of the source tree. */
export interface FormatContext {
  readonly fromCurrentFolder: (path: string) => string;
  /** GitHub resolves paths against the repository's root, wherever the command ran. */
  readonly fromRepository: (path: string) => string;
  readonly textOf: (path: string) => string;
  readonly paint: Paint;
}

export type Format = (report: Report, context: FormatContext) => string;

const FORMATS = {
  text: async () => (await import("./text.js")).formatText,
  json: async () => (await import("./json.js")).formatJson,
  sarif: async () => (await import("./sarif.js")).formatSarif,
  github: async () => (await import("./github.js")).formatGithub,
} satisfies Record<string, () => Promise<Format>>;

export type FormatName = keyof typeof FORMATS;
export const FORMAT_NAMES = Object.keys(FORMATS);

export function loadFormat(name: FormatName): Promise<Format> {
  return FORMATS[name]();
}

export function messageOf(finding: Finding): string {
  return `${finding.title} ${finding.detail}`.trim();
}
