/** Limits on what is parsed. All are well above anything written by hand or by a common generator. */
import { SyntaxFault } from "./concrete-node.js";
import { Scanner } from "./scanner.js";

export const MAX_FILE_BYTES = 16 * 1024 * 1024;

/** Levels of the syntax tree. It lets every later layer recurse without overflowing the stack. */
export const MAX_NESTING = 600;

/** In one declaration. Each takes about 400 bytes while it is parsed, and tree-sitter does not survive running out. */
export const MAX_TOKENS = 1_000_000;

/** Anything shorter is parsed quickly, however it is nested. */
const HARMLESS_LENGTH = 30_000;

export function tooDeep(offset: number): SyntaxFault {
  return new SyntaxFault(`nested more than ${MAX_NESTING} levels deep`, offset);
}

/** Throws a SyntaxFault for a declaration that should not even be given to the parser. */
export function refuseOversized(source: string, start: number): void {
  if (source.length < HARMLESS_LENGTH) return;
  const scanner = new Scanner(source);
  for (let tokens = 1, depth = 0; scanner.next() !== "end"; tokens++) {
    if (scanner.kind === "close") depth--;
    if (scanner.kind === "open" && ++depth > MAX_NESTING) throw tooDeep(start + scanner.start);
    if (tokens > MAX_TOKENS) throw new SyntaxFault("a declaration of more than a million tokens", start);
  }
}
