import type { BlockStmt, Decl, FuncDecl, ImportSpec, Span } from "./ast.js";
import { type ConcreteNode, SyntaxFault, unexpected } from "./concrete-node.js";
import { countBelow } from "./count-below.js";
import { decodeSource } from "./decode.js";
import { parseFragment } from "./fragment.js";
import { MAX_FILE_BYTES } from "./limits.js";
import { lowerGenDecl, lowerImports, parseFuncDecl } from "./lower-decl.js";
import { lowerBlock } from "./lower-stmt.js";
import { Lowering } from "./lowering.js";
import { type PackageClause, readOutline, readPackageClause } from "./outline.js";
import { findComments } from "./scanner.js";
import type { OutlineEntry, Position, SourceFile, SyntaxProblem } from "./source-file.js";

export { loadGrammar } from "./grammar.js";

/** Reads only the package clause; each declaration and each body is parsed when it is first asked for. */
export function parseFile(path: string, bytes: Uint8Array): SourceFile {
  if (bytes.length <= MAX_FILE_BYTES) return new LazyFile(path, decodeSource(bytes), "no package clause");
  return new LazyFile(path, "", `larger than ${MAX_FILE_BYTES / 2 ** 20} MiB`);
}

function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
}

class LazyFile implements SourceFile {
  readonly packageName: string | undefined;
  private readonly clause: PackageClause | undefined;
  private readonly faults: SyntaxProblem[] = [];
  private readonly parsedDecls = new Map<OutlineEntry, Decl | undefined>();
  private readonly parsedBodies = new Map<FuncDecl, BlockStmt | undefined>();
  private entries: readonly OutlineEntry[] | undefined;
  private importSpecs: readonly ImportSpec[] | undefined;
  private allDecls: readonly Decl[] | undefined;
  private allProblems: readonly SyntaxProblem[] | undefined;
  private commentSpans: readonly Span[] | undefined;
  private lineStarts: readonly number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    problemWithoutClause: string,
  ) {
    this.clause = readPackageClause(text);
    this.packageName = this.clause?.name;
    if (!this.clause) this.faults.push({ start: 0, end: 0, message: problemWithoutClause });
  }

  get outline(): readonly OutlineEntry[] {
    this.entries ??= this.clause ? readOutline(this.text, this.clause.end) : [];
    return this.entries;
  }

  get imports(): readonly ImportSpec[] {
    this.importSpecs ??= this.outline
      .filter((entry) => entry.keyword === "import")
      .flatMap((entry) => this.attempt(entry, () => this.lower(entry, lowerImports)) ?? []);
    return this.importSpecs;
  }

  get decls(): readonly Decl[] {
    this.allDecls ??= this.outline.flatMap((entry) => this.declOf(entry) ?? []);
    return this.allDecls;
  }

  declOf(entry: OutlineEntry): Decl | undefined {
    if (entry.keyword === "import") return undefined;
    if (!this.parsedDecls.has(entry))
      this.parsedDecls.set(
        entry,
        this.attempt(entry, () => this.parseDecl(entry)),
      );
    return this.parsedDecls.get(entry);
  }

  bodyOf(decl: FuncDecl): BlockStmt | undefined {
    const { bodySpan } = decl;
    if (bodySpan && !this.parsedBodies.has(decl)) {
      this.parsedBodies.set(
        decl,
        this.attempt(bodySpan, () => this.lower(bodySpan, lowerBlock)),
      );
    }
    return this.parsedBodies.get(decl);
  }

  releaseBodies(): void {
    // A broken body stays, or its fault would be listed twice.
    for (const [decl, body] of this.parsedBodies) if (body) this.parsedBodies.delete(decl);
  }

  problems(): readonly SyntaxProblem[] {
    if (!this.allProblems) {
      void this.imports;
      for (const decl of this.decls) if (decl.kind === "FuncDecl") this.bodyOf(decl);
      this.allProblems = this.faults.toSorted((a, b) => a.start - b.start);
    }
    return this.allProblems;
  }

  comments(): readonly Span[] {
    this.commentSpans ??= findComments(this.text);
    return this.commentSpans;
  }

  positionOf(offset: number): Position {
    this.lineStarts ??= lineStartsOf(this.text);
    const line = Math.max(1, countBelow(this.lineStarts, offset + 1));
    return { line, column: offset - (this.lineStarts[line - 1] ?? 0) + 1 };
  }

  private parseDecl(entry: OutlineEntry): Decl {
    if (!entry.keyword) return unexpected(entry);
    return entry.keyword === "func" ? parseFuncDecl(this.text, entry) : this.lower(entry, lowerGenDecl);
  }

  private lower<T>({ start, end }: Span, lowerNode: (lowering: Lowering, node: ConcreteNode) => T): T {
    return lowerNode(new Lowering(this.text), parseFragment(this.text.slice(start, end), start));
  }

  private attempt<T>({ end }: Span, parse: () => T): T | undefined {
    try {
      return parse();
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      this.faults.push({ start: Math.min(error.offset, end), end, message: error.message });
      return undefined;
    }
  }
}
