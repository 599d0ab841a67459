/** Splits a file into its top-level declarations without parsing them, so that each can be parsed, or fail, alone. */
import type { Span } from "./ast.js";
import { bracketEnd, Scanner } from "./scanner.js";
import type { OutlineEntry } from "./source-file.js";

const KEYWORDS = ["import", "func", "type", "var", "const"] as const;
const OTHER_DECLARATION = /^(?:func|type|var|const)$/;
const DECLARATION_IN_FIRST_COLUMN = /\n(?=(?:func|type|var|const|import)[ \t(])/g;

/** Bounded, since a pattern needs room for each repeat. */
const BLANKS_AND_COMMENTS = /(?:[ \t\r\n]+|\/\/[^\n]*){0,200}/y;
const PLAIN_TYPE = String.raw`(?:[\w.*]|\[\w*\]|interface\{\}){1,200}`;
const PLAIN_LIST = String.raw`\((?:[\w.*, ]|\[\w*\]|interface\{\}){0,400}\)`;
/** Most functions start like this, and a pattern reads that much sooner than the scanner does. */
const PLAIN_HEADER = new RegExp(
  String.raw`func (?:\((?:\w+ )?\*?(\w+)\) )?(\w+)${PLAIN_LIST} (?:${PLAIN_LIST} |${PLAIN_TYPE} )?(?<!struct |interface )(?=\{)`,
  "y",
);

export interface PackageClause extends Span {
  readonly name: string;
}

export function readPackageClause(text: string): PackageClause | undefined {
  const scanner = new Scanner(text);
  if (scanner.next() !== "word" || scanner.token !== "package") return undefined;
  const { start } = scanner;
  return scanner.next() === "word" ? { name: scanner.token, start, end: scanner.end } : undefined;
}

/** The paths that a file imports, as they are written between their quotes. `isComplete` says that a declaration follows. */
export function readImportPaths(text: string): { paths: string[]; isComplete: boolean } {
  const paths: string[] = [];
  const scanner = new Scanner(text, readPackageClause(text)?.end ?? text.length);
  while (scanner.next() !== "end" && !OTHER_DECLARATION.test(scanner.token)) {
    if (scanner.kind === "literal") paths.push(scanner.token.slice(1, -1));
  }
  return { paths, isComplete: scanner.end < text.length };
}

export function readOutline(text: string, from: number): OutlineEntry[] {
  const entries: OutlineEntry[] = [];
  // Once brackets fail to balance they cannot be trusted, and layout says where declarations start.
  let trustBrackets = true;
  for (let start = nextToken(text, from); start < text.length; ) {
    const limit = trustBrackets ? text.length : nextDeclarationByLayout(text, start);
    const entry = readPlainFunction(text, start, limit) ?? readEntry(text, start, limit);
    if (!entry && trustBrackets) {
      trustBrackets = false;
      continue;
    }
    entries.push(entry ?? strayEntry(start, limit));
    start = nextToken(text, entry?.end ?? limit);
  }
  return entries;
}

function nextToken(text: string, from: number): number {
  BLANKS_AND_COMMENTS.lastIndex = from;
  const scanner = new Scanner(text, BLANKS_AND_COMMENTS.test(text) ? BLANKS_AND_COMMENTS.lastIndex : from);
  while (scanner.next() === "symbol" && scanner.token === ";");
  return scanner.start;
}

function nextDeclarationByLayout(text: string, from: number): number {
  DECLARATION_IN_FIRST_COLUMN.lastIndex = from;
  return DECLARATION_IN_FIRST_COLUMN.exec(text)?.index ?? text.length;
}

function strayEntry(start: number, end: number): OutlineEntry {
  return { keyword: undefined, start, end, names: [], receiver: undefined, hasAlias: false, bodySpan: undefined };
}

/** A short cut to what `readEntry` would give. */
function readPlainFunction(text: string, start: number, limit: number): OutlineEntry | undefined {
  PLAIN_HEADER.lastIndex = start;
  const header = PLAIN_HEADER.exec(text);
  const open = PLAIN_HEADER.lastIndex;
  const end = header ? bracketEnd(text, open, limit) : undefined;
  if (!header || end === undefined || text[end] !== "\n") return undefined;
  const names = [header[2] as string];
  return { keyword: "func", start, end, names, receiver: header[1], hasAlias: false, bodySpan: { start: open, end } };
}

/** Undefined where no declaration starts here, or its brackets do not close before `limit`. */
function readEntry(text: string, start: number, limit: number): OutlineEntry | undefined {
  const scanner = new Scanner(text, start);
  scanner.next();
  const { token } = scanner;
  const keyword = KEYWORDS.find((candidate) => candidate === token);
  if (!keyword) return undefined;
  const pieces = readPieces(scanner, limit);
  if (!pieces) return undefined;
  const end = pieces.at(-1)?.end ?? start + keyword.length;
  if (keyword === "func") {
    const { names, receiver } = functionName(text, pieces);
    return { keyword, start, end, names, receiver, hasAlias: false, bodySpan: functionBody(pieces) };
  }
  const specs = pieces[0]?.token === "(" ? groupedSpecs(text, pieces[0]) : [pieces];
  const hasAlias = keyword === "type" && specs.some((spec) => spec.some((piece) => piece.token === "="));
  const names: string[] = [];
  for (const spec of specs) addLeadingNames(spec, names);
  return { keyword, start, end, names, receiver: undefined, hasAlias, bodySpan: undefined };
}

/** A token, or a whole bracketed stretch under the token of its opening bracket. */
interface Piece extends Span {
  readonly token: string;
  readonly isWord: boolean;
}

/** Reads up to the next semicolon, written or implied. */
function readPieces(scanner: Scanner, limit: number): Piece[] | undefined {
  const pieces: Piece[] = [];
  while (scanner.next() !== "newline" && scanner.start < limit) {
    const { kind, start, token } = scanner;
    if (token === ";") break;
    if (kind === "close") return undefined;
    if (kind === "open") {
      const end = bracketEnd(scanner.text, start, limit);
      if (end === undefined) return undefined;
      scanner.kind = "close";
      scanner.end = end;
    }
    pieces.push({ token, isWord: kind === "word", start, end: scanner.end });
  }
  return pieces;
}

function groupedSpecs(text: string, group: Span): Piece[][] {
  const specs: Piece[][] = [];
  const scanner = new Scanner(text, group.start + 1);
  while (scanner.end < group.end - 1) specs.push(readPieces(scanner, group.end - 1) ?? []);
  return specs;
}

/** The `a, b` of `a, b T = x, y`. */
function addLeadingNames(spec: readonly Piece[], names: string[]): void {
  for (let at = 0, piece = spec[0]; piece?.isWord; at += 2, piece = spec[at]) {
    names.push(piece.token);
    if (spec[at + 1]?.token !== ",") break;
  }
}

function functionName(text: string, [first, second]: readonly Piece[]): Pick<OutlineEntry, "names" | "receiver"> {
  if (first?.token !== "(") return { names: first ? [first.token] : [], receiver: undefined };
  const scanner = new Scanner(text, first.start);
  let receiver = "";
  while (scanner.next() !== "end" && scanner.start < first.end && scanner.token !== "[") {
    if (scanner.kind === "word") receiver = scanner.token;
  }
  return { names: second ? [second.token] : [], receiver };
}

function functionBody(pieces: readonly Piece[]): Span | undefined {
  const last = pieces.at(-1);
  const before = pieces.at(-2)?.token;
  const isBody = last?.token === "{" && before !== "struct" && before !== "interface";
  return isBody ? { start: last.start, end: last.end } : undefined;
}
