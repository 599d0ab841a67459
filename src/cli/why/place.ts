import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { decodeSource } from "../check/source-bytes.js";
import { causeOf, count } from "../terminal.js";

export interface Place {
  /** As the user wrote it. */
  readonly file: string;
  readonly line: number;
  readonly column: number | undefined;
}

/** Numbers are read from the end, since a path can hold colons. The last colon is that of a place copied from `check`. */
const PLACE = /^(.+?):(\d+)(?::(\d+))?:?$/s;
const WINDOWS_PATH = /^[a-z]:[\\/]|\\/i;

export function parsePlace(argument: string): Place {
  const [, file, line, column] = PLACE.exec(argument) ?? [];
  if (file === undefined) throw new Error(`'${argument}' is not FILE:LINE or FILE:LINE:COLUMN, like store/save.go:12`);
  const place = { file, line: Number(line), column: column === undefined ? undefined : Number(column) };
  if (place.line === 0 || place.column === 0) throw new Error(`${argument}: lines and columns count from 1`);
  return place;
}

/** The text of the place's line. Throws unless a Go file has that line and column. */
export function readLine({ file, line, column }: Place, currentFolder: string): string {
  const lines = readGoFile(file, currentFolder)
    .replace(/^\uFEFF/, "")
    .split(/\r?\n/);
  if (lines.at(-1) === "") lines.pop();
  const text = lines[line - 1];
  if (text === undefined) throw new Error(`${file} has no line ${line}: it has ${count(lines.length, "line")}`);
  // An editor's cursor can stand just after the last character.
  if (column !== undefined && column > text.length + 1)
    throw new Error(`line ${line} of ${file} has no column ${column}: it has ${count(text.length, "column")}`);
  return text;
}

function readGoFile(file: string, currentFolder: string): string {
  const path = resolve(currentFolder, file);
  try {
    if (statSync(path).isFile() && path.endsWith(".go")) return decodeSource(readFileSync(path));
  } catch (error) {
    const isForeign = process.platform !== "win32" && WINDOWS_PATH.test(file);
    throw new Error(
      `cannot read ${file}: ${causeOf(error)}${isForeign ? "; this system does not take Windows paths" : ""}`,
    );
  }
  throw new Error(`${file} is not a Go file`);
}
