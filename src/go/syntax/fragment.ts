/** Parses one stretch of a file, and works round the valid Go that the published grammar rejects. */
import type { Span } from "./ast.js";
import { type ConcreteNode, namedChildren, SyntaxFault, unexpected } from "./concrete-node.js";
import { parseConcrete } from "./grammar.js";
import { bracketEnd, findComments, Scanner } from "./scanner.js";

/** Ordinary names in Go, but keywords to the grammar. */
const PSEUDO_KEYWORDS = new Set(["new", "make", "nil", "true", "false", "iota"]);

/** The one declaration or block in `source`, which stands at `start` in its file. Throws a SyntaxFault. */
export function parseFragment(source: string, start: number): ConcreteNode {
  let root = parseConcrete(`${source}\n`, (offset) => start + offset);
  if (root instanceof SyntaxFault) root = parseMended(source, start);
  if (root instanceof SyntaxFault) throw root;
  const [node, surplus] = namedChildren(root);
  if (surplus) unexpected(surplus);
  return node ?? unexpected(root);
}

/** Names are read from the file, not from the tree, so a rewrite only has to keep offsets. */
function parseMended(original: string, start: number): ConcreteNode | SyntaxFault {
  const source = maskWords(blankComments(original));
  const gaps = missingTerminators(source);
  const mended = [0, ...gaps].map((from, index) => source.slice(from, gaps[index])).join(";");
  const place = (offset: number): number => {
    const gapsBefore = gaps.findIndex((gap, index) => gap + index >= offset);
    return start + offset - (gapsBefore < 0 ? gaps.length : gapsBefore);
  };
  return parseConcrete(`${mended}\n`, place);
}

/** A comment of several lines ends a statement, as a line break does. */
function blankComments(source: string): string {
  return overwrite(source, findComments(source), (comment) => comment.replace(/[^\n]/g, " "));
}

/** Renames pseudo-keywords, and drops the semicolon of an empty statement in `if ; x {`. */
function maskWords(source: string): string {
  const masked: Span[] = [];
  const scanner = new Scanner(source);
  for (let previous = ""; scanner.next() !== "end"; previous = scanner.token) {
    const { token, start, end } = scanner;
    const isEmptyInit = token === ";" && (previous === "if" || previous === "switch");
    if (isEmptyInit || (PSEUDO_KEYWORDS.has(token) && !takesType(source, token, end))) masked.push({ start, end });
  }
  return overwrite(source, masked, (token) => (token === ";" ? " " : token.toUpperCase()));
}

/** `make([]int, n)` parses only while `make` is a keyword, and `new(f(x))` only while `new` is none. */
function takesType(source: string, word: string, end: number): boolean {
  if (word !== "new" && word !== "make") return false;
  const scanner = new Scanner(source, end);
  scanner.next();
  if (scanner.token !== "(") return false;
  const open = scanner.start;
  while (scanner.next() === "open" && scanner.token === "(");
  if (scanner.kind === "close") return false;
  const argument = source.slice(open + 1, firstArgumentEnd(source, open));
  return !(parseConcrete(`var _ ${argument.trim()}\n`, (offset) => offset) instanceof SyntaxFault);
}

/** Stops early at another `new(`, which no type holds, so that nested calls are not read again and again. */
function firstArgumentEnd(source: string, open: number): number {
  const scanner = new Scanner(source, open + 1);
  while (scanner.next() !== "end" && scanner.kind !== "close" && scanner.token !== ",") {
    if (scanner.token === "new" && source[scanner.end] === "(") return scanner.end + 1;
    if (scanner.kind === "open") scanner.end = bracketEnd(source, scanner.start) ?? source.length;
  }
  return scanner.start;
}

/** The grammar wants a semicolon before the `)` of `var (a = 1)`. */
function missingTerminators(source: string): number[] {
  const gaps: number[] = [];
  const closesGroup: boolean[] = [];
  const scanner = new Scanner(source);
  let previous = "";
  while (scanner.next() !== "end") {
    const { kind, token } = scanner;
    if (kind === "open") closesGroup.push(token === "(" && (previous === "var" || previous === "const"));
    if (kind === "close" && closesGroup.pop() && !["\n", ";", "("].includes(previous)) gaps.push(scanner.start);
    previous = token;
  }
  return gaps;
}

function overwrite(source: string, spans: readonly Span[], replace: (text: string) => string): string {
  let result = "";
  let copied = 0;
  for (const { start, end } of spans) {
    result += source.slice(copied, start) + replace(source.slice(start, end));
    copied = end;
  }
  return result + source.slice(copied);
}
