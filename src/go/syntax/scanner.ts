import type { Span } from "./ast.js";

/** `newline` is given only where Go would insert a semicolon. Operators come one character at a time. */
export type TokenKind = "word" | "literal" | "open" | "close" | "newline" | "symbol" | "end";

const CONTINUING_KEYWORDS = new Set(
  "case chan const default defer else for func go goto if import interface map package range select struct switch type var".split(
    " ",
  ),
);

const LINE_COMMENT = /\/\/[^\r\n]*(?:\r(?!\n)[^\r\n]*)*/y;

/** What a character can start. Any beyond ASCII is part of a word. */
const [SYMBOL, WORD, BLANK, LINE_END, OPEN, CLOSE, QUOTE, SLASH] = [0, 1, 2, 3, 4, 5, 6, 7];
const ROLE_PATTERNS = [/^$/, /\w/, /[ \t\r]/, /\n/, /[([{]/, /[)\]}]/, /["'`]/, /\//];
const ROLES = Uint8Array.from({ length: 0x80 }, (_, code) => {
  const role = ROLE_PATTERNS.findIndex((pattern) => pattern.test(String.fromCharCode(code)));
  return role < 0 ? SYMBOL : role;
});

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
      const role = roleAt(text, at);
      if (role === BLANK) {
        at++;
        continue;
      }
      const after = role === LINE_END ? at + 1 : role === SLASH ? commentEnd(text, at) : at;
      if (after === at) return this.readToken(at, role);
      const breaksLine = role === LINE_END || (text[at + 1] === "*" && text.slice(at, after).includes("\n"));
      if (breaksLine && this.endsStatement()) return this.set("newline", at, after);
      at = after;
    }
    return this.set("end", text.length, text.length);
  }

  private readToken(at: number, role: number): TokenKind {
    const { text } = this;
    let end = at + 1;
    if (role === QUOTE) return this.set("literal", at, literalEnd(text, at));
    if (role !== WORD) return this.set(role === OPEN ? "open" : role === CLOSE ? "close" : "symbol", at, end);
    while (end < text.length && roleAt(text, end) === WORD) end++;
    return this.set("word", at, end);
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

function roleAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return code < 0x80 ? (ROLES[code] as number) : WORD;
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

/** The offset after the bracket that closes the one at `open`, or undefined where none does before `limit`. */
export function bracketEnd(text: string, open: number, limit = text.length): number | undefined {
  let depth = 0;
  for (let at = open; at < limit; at++) {
    // Most of all source passes through here, so `roleAt` is spelled out.
    const code = text.charCodeAt(at);
    const role = code < 0x80 ? (ROLES[code] as number) : WORD;
    if (role < OPEN) continue;
    if (role === OPEN) depth++;
    else if (role === CLOSE) depth--;
    else at = Math.max(at, (role === SLASH ? commentEnd(text, at) : literalEnd(text, at)) - 1);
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
