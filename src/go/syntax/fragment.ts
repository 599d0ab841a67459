/** Parses one stretch of a file, and works round the valid Go that the published grammar rejects. */
import type { Span } from "./ast.js";
import { type ConcreteNode, namedChildren, SyntaxFault, unexpected } from "./concrete-node.js";
import { countBelow } from "./count-below.js";
import { parseConcrete } from "./grammar.js";
import { refuseOversized } from "./limits.js";
import { bracketEnd, findComments, Scanner } from "./scanner.js";

/** Ordinary names in Go, but keywords to the grammar. */
const PSEUDO_KEYWORDS = new Set(["new", "make", "nil", "true", "false", "iota"]);
const BEFORE_EMPTY_STATEMENT = ["if", "switch", "{", ";", "\n"];

/** The one declaration or block in `source`, which stands at `start` in its file. Throws a SyntaxFault. */
export function parseFragment(source: string, start: number): ConcreteNode {
  refuseOversized(source, start);
  let root = parseConcrete(`${source}\n`, (offset) => start + offset);
  if (root instanceof SyntaxFault) root = parseMended(source, start);
  if (root instanceof SyntaxFault) throw root;
  const [node, surplus] = namedChildren(root);
  if (surplus) unexpected(surplus);
  return node ?? unexpected(root);
}

interface Insertion {
  readonly at: number;
  readonly char: string;
}

/** Names are read from the file, not from the tree, so a rewrite only has to keep offsets. */
function parseMended(original: string, start: number): ConcreteNode | SyntaxFault {
  const source = maskWords(blankComments(original));
  const insertions = missingPunctuation(source).sort((a, b) => a.at - b.at);
  const pieces = insertions.map(({ at, char }, index) => source.slice(insertions[index - 1]?.at ?? 0, at) + char);
  const inserted = insertions.map(({ at }, index) => at + index);
  const mended = pieces.join("") + source.slice(insertions.at(-1)?.at ?? 0);
  return parseConcrete(`${mended}\n`, (offset) => start + offset - countBelow(inserted, offset));
}

/** A comment of several lines ends a statement, as a line break does. */
function blankComments(source: string): string {
  return overwrite(source, findComments(source), (comment) => comment.replace(/[^\n]/g, " "));
}

/** Renames pseudo-keywords and the label `_`, and drops the semicolon of an empty statement, as in `if ; x {`. */
function maskWords(source: string): string {
  const masked: Span[] = [];
  const scanner = new Scanner(source);
  let inForClause = false;
  for (let previous = ""; scanner.next() !== "end"; previous = scanner.token) {
    const { token, start, end } = scanner;
    if (["for", "{", "\n"].includes(token)) inForClause = token === "for";
    const isEmpty = token === ";" && !inForClause && BEFORE_EMPTY_STATEMENT.includes(previous);
    const isBlankLabel = token === "_" && source[end] === ":" && source[end + 1] !== "=";
    if (isEmpty || isBlankLabel || (PSEUDO_KEYWORDS.has(token) && !takesType(source, token, end)))
      masked.push({ start, end });
  }
  return overwrite(source, masked, (token) => (token === ";" ? " " : "X".repeat(token.length)));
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

/**
 * The grammar wants a semicolon before the `)` of `var (a = 1)` and after a label that ends a block. It reads the method
 * expression `interface{ M() }.M` only as `interface{ M() }(x).M`; lowering drops an operand that takes up no text.
 */
function missingPunctuation(source: string): Insertion[] {
  const insertions: Insertion[] = [];
  const beforeOpen: string[] = [];
  const scanner = new Scanner(source);
  let previous = "";
  while (scanner.next() !== "end") {
    const { kind, token, start, end } = scanner;
    if (kind === "open") beforeOpen.push(previous);
    const keyword = kind === "close" ? beforeOpen.pop() : undefined;
    if ((keyword === "var" || keyword === "const") && !["\n", ";", "("].includes(previous)) {
      insertions.push({ at: start, char: ";" });
    }
    if (token === "}" && previous === ":") insertions.push({ at: start, char: ";" });
    if ((keyword === "struct" || keyword === "interface") && source[end] === ".") {
      insertions.push(...Array.from("(x)", (char) => ({ at: end, char })));
    }
    previous = token;
  }
  return insertions;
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
