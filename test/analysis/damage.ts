import type { Files } from "../rules/archive.js";

/** Each takes the lines of a file and a line's index. They need not leave a program that compiles. */
const DAMAGES: ((lines: string[], at: number) => string[])[] = [
  (lines, at) => lines.toSpliced(at, 1),
  (lines, at) => lines.toSpliced(at, 0, "", "// A remark."),
  (lines, at) =>
    lines.with(
      at,
      lines[at].replace(/[!=]=/, (test) => (test === "==" ? "!=" : "==")),
    ),
  (lines, at) => lines.with(at, lines[at].replace("*", "")),
  (lines, at) => lines.with(at, lines[at].replace(/\bnil\b/, "other")),
  (lines, at) => lines.with(at, lines[at].replace(/^(func (?:\(.*?\) )?|type |var |\t)(\w+)/, "$1$2Renamed")),
  (lines, at) => {
    const start = lines.findLastIndex((line, index) => index <= at && /^(?:func|type|var) /.test(line));
    const end = lines.findIndex((line, index) => index > at && line === "");
    return start < 0 || end < 0 ? lines : lines.toSpliced(start, end - start);
  },
];

/** The same files with one small edit, which three numbers choose. */
export function damaged(files: Files, [file, damage, line]: number[]): Files {
  const paths = Object.keys(files).filter((it) => it.endsWith(".go"));
  const path = paths[file % paths.length];
  const lines = files[path].split("\n");
  return { ...files, [path]: DAMAGES[damage % DAMAGES.length](lines, line % lines.length).join("\n") };
}
