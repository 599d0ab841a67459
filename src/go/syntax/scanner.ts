import type { Span } from "./ast.js";

/** `newline` is given only where Go would insert a semicolon. Operators come one character at a time. */
export type TokenKind = "word" | "literal" | "open" | "close" | "newline" | "symbol" | "end";

const CONTINUING_KEYWORDS = new Set(
  "case chan const default defer else for func go goto if import interface map package range select struct switch type var".split(
    " ",
  ),
);

const WORD = /[\w\u0080-\uffff]+/y;
const LINE_COMMENT = /\/\/[^\r\n]*(?:\r(?!\n)[^\r\n]*)*/y;

/** Just enough of a tokenizer to find where declarations, bodies and comments are without parsing them. */
export class Scanner {
  kind: TokenKind = "newline";
  start: number;
  end: number;

  constructor(
    readonly text: string,
    from = 0,
  ) {
    this.start = from;
    this.end = from;
  }

  get token(): string {
    return this.text.slice(this.start, this.end);
  }

  next(): TokenKind {
    const { text } = this;
    let at = this.end;
    while (at < text.length) {
      const char = text[at];
      if (char === " " || char === "\t" || char === "\r") {
        at++;
        continue;
      }
      const after = char === "\n" ? at + 1 : commentEnd(text, at);
      if (after === at) return this.readToken(at);
      const breaksLine = char === "\n" || (text[at + 1] === "*" && text.slice(at, after).includes("\n"));
      if (breaksLine && this.endsStatement()) return this.set("newline", at, after);
      at = after;
    }
    return this.set("end", text.length, text.length);
  }

  private readToken(at: number): TokenKind {
    const char = this.text[at];
    if (char === "(" || char === "[" || char === "{") return this.set("open", at, at + 1);
    if (char === ")" || char === "]" || char === "}") return this.set("close", at, at + 1);
    if (char === '"' || char === "'" || char === "`") return this.set("literal", at, literalEnd(this.text, at));
    WORD.lastIndex = at;
    return WORD.test(this.text) ? this.set("word", at, WORD.lastIndex) : this.set("symbol", at, at + 1);
  }

  private endsStatement(): boolean {
    if (this.kind === "word") return !CONTINUING_KEYWORDS.has(this.token);
    if (this.kind !== "symbol") return this.kind === "literal" || this.kind === "close";
    return /(?:\+\+|--|(?<![\w.])\d+\.)$/.test(this.text.slice(Math.max(0, this.end - 24), this.end));
  }

  private set(kind: TokenKind, start: number, end: number): TokenKind {
    this.kind = kind;
    this.start = start;
    this.end = end;
    return kind;
  }
}

/** The offset after the comment that starts at `at`, or `at` itself where none does. */
export function commentEnd(text: string, at: number): number {
  if (text[at] !== "/") return at;
  if (text[at + 1] === "*") {
    const close = text.indexOf("*/", at + 2);
    return close < 0 ? text.length : close + 2;
  }
  LINE_COMMENT.lastIndex = at;
  return LINE_COMMENT.test(text) ? LINE_COMMENT.lastIndex : at;
}

/** The offset after a string or rune. One that is not closed ends with its line. */
export function literalEnd(text: string, at: number): number {
  const quote = text[at];
  const close = quote === "`" ? text.indexOf("`", at + 1) : -1;
  if (close >= 0) return close + 1;
  for (let end = at + 1; end < text.length; end++) {
    const char = text[end];
    if (char === quote) return end + 1;
    if (char === "\n") return end;
    if (char === "\\" && text[end + 1] !== "\n") end++;
  }
  return text.length;
}

const BRACKET_OR_QUOTE = /[()[\]{}"'`/]/g;

/** The offset after the bracket that closes the one at `open`, or undefined where none does before `limit`. */
export function bracketEnd(text: string, open: number, limit = text.length): number | undefined {
  let depth = 0;
  BRACKET_OR_QUOTE.lastIndex = open;
  while (BRACKET_OR_QUOTE.test(text) && BRACKET_OR_QUOTE.lastIndex <= limit) {
    const at = BRACKET_OR_QUOTE.lastIndex - 1;
    const char = text[at];
    if (char === "(" || char === "[" || char === "{") depth++;
    else if (char === ")" || char === "]" || char === "}") depth--;
    else BRACKET_OR_QUOTE.lastIndex = char === "/" ? Math.max(at + 1, commentEnd(text, at)) : literalEnd(text, at);
    if (depth === 0) return at + 1;
  }
  return undefined;
}

export function findComments(text: string): Span[] {
  const comments: Span[] = [];
  const opener = /["'`]|\/[/*]/g;
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const start = match.index;
    const isComment = text[start] === "/";
    opener.lastIndex = isComment ? commentEnd(text, start) : literalEnd(text, start);
    if (isComment) comments.push({ start, end: opener.lastIndex });
  }
  return comments;
}

/** The code however it is laid out: no comments, a space only between two words, a line end only after a statement. */
export function compactCode(text: string): string {
  const scanner = new Scanner(text);
  let code = "";
  for (let previous = scanner.kind; scanner.next() !== "end"; previous = scanner.kind) {
    if (scanner.kind === "newline") code += "\n";
    else code += previous === "word" && scanner.kind === "word" ? ` ${scanner.token}` : scanner.token;
  }
  return code;
}
