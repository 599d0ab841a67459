import { printable } from "../terminal.js";
import { type Format, messageOf } from "./format.js";

/** One line for each finding, in the form that compilers use, for an editor's list of errors. */
export const formatLine: Format = (report, { fromCurrentFolder }) =>
  report.findings
    .map((finding) => {
      const { path, line, column, level, rule } = finding;
      return `${printable(`${fromCurrentFolder(path)}:${line}:${column}: ${level}: ${messageOf(finding)} [${rule}]`)}\n`;
    })
    .join("");
