import type { Topic } from "../cache/topic.js";
import type { BlockStmt, Decl, FuncDecl, ImportSpec, Span } from "./ast.js";

/** Both count from 1. Columns count UTF-16 units, and a byte-order mark is none. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Why a file, or one declaration of it, could not be read. */
export interface SyntaxProblem extends Span {
  readonly message: string;
}

/** What is known of a top-level declaration before it is parsed. */
export interface OutlineEntry extends Span {
  /** Undefined for text that is no declaration. */
  readonly keyword: "import" | "func" | "type" | "var" | "const" | undefined;
  readonly names: readonly string[];
  /** For a method, the name of its receiver's type. */
  readonly receiver: string | undefined;
  readonly hasAlias: boolean;
  readonly bodySpan: Span | undefined;
}

/**
 * A parsed Go file. It depends on nothing but its path and bytes, so programs can share it.
 *
 * A stored result relies on what it has read here. `slice`, `declOf`, `bodyOf` and `problemIn` tie it to one
 * declaration, and `imports` to the imports. The other ways to read tie it to the whole text, so any edit undoes it.
 */
export interface SourceFile {
  readonly path: string;
  /** For a question whose answer outlasts most edits, although working it out takes the whole text. */
  readonly topic: Topic<SourceFile>;
  /** Line ends as on disk, no byte-order mark, and one U+FFFD for each byte that is not UTF-8. */
  readonly text: string;
  readonly packageName: string | undefined;
  readonly imports: readonly ImportSpec[];
  /** Parses every declaration, without bodies. `outline` and `declOf` are the cheap way to find one. */
  readonly decls: readonly Decl[];
  readonly outline: readonly OutlineEntry[];
  slice(span: Span): string;
  /** Of the declaration that holds an offset. It does not change when the declaration moves. */
  idAt(offset: number): string | undefined;
  entryWithId(id: string): OutlineEntry | undefined;
  /** Undefined for imports and where there is a syntax error. */
  declOf(entry: OutlineEntry): Decl | undefined;
  /** Undefined where there is no body or it has a syntax error. */
  bodyOf(decl: FuncDecl): BlockStmt | undefined;
  /** Frees the parsed bodies. Asking for one again parses it anew, into other nodes. */
  releaseBodies(): void;
  /** Parses all bodies, since only that shows every problem. */
  problems(): readonly SyntaxProblem[];
  /** The first of them in one entry of the outline. */
  problemIn(entry: OutlineEntry): SyntaxProblem | undefined;
  /** Every comment, with its markers, in order. */
  comments(): readonly Span[];
  positionOf(offset: number): Position;
}
