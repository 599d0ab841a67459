import { type Ground, isNoting, relyOn } from "../cache/grounds.js";
import { type Question, Topic } from "../cache/topic.js";
import type { BlockStmt, Decl, FuncDecl, ImportSpec, Span } from "./ast.js";
import { type ConcreteNode, SyntaxFault, unexpected } from "./concrete-node.js";
import { countBelow } from "./count-below.js";
import { decodeSource } from "./decode.js";
import { EntryIds } from "./entry-ids.js";
import { parseFragment } from "./fragment.js";
import { MAX_FILE_BYTES } from "./limits.js";
import { lowerGenDecl, lowerImports, parseFuncDecl } from "./lower-decl.js";
import { lowerBlock } from "./lower-stmt.js";
import { Lowering } from "./lowering.js";
import { type PackageClause, readOutline, readPackageClause } from "./outline.js";
import { DECLARATION, HEADER, IMPORTS, TEXT } from "./questions.js";
import { findComments } from "./scanner.js";
import type { OutlineEntry, Position, SourceFile, SyntaxProblem } from "./source-file.js";

export { loadGrammar } from "./grammar.js";

/** Reads only the package clause; each declaration and each body is parsed when it is first asked for. */
export function parseFile(path: string, bytes: Uint8Array, topicId?: string): SourceFile {
  if (bytes.length <= MAX_FILE_BYTES) return new LazyFile(path, decodeSource(bytes), "no package clause", topicId);
  return new LazyFile(path, "", `larger than ${MAX_FILE_BYTES / 2 ** 20} MiB`, topicId);
}

function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
}

class LazyFile implements SourceFile {
  readonly packageName: string | undefined;
  readonly topic: Topic<SourceFile>;
  private readonly clause: PackageClause | undefined;
  private readonly faults: SyntaxProblem[] = [];
  private readonly faultsByEntry = new Map<OutlineEntry, SyntaxProblem>();
  private readonly parsedDecls = new Map<OutlineEntry, Decl | undefined>();
  private readonly parsedBodies = new Map<FuncDecl, BlockStmt | undefined>();
  private readonly wholeText: Ground | undefined;
  private readonly allImports: Ground | undefined;
  private knownEntries: readonly OutlineEntry[] | undefined;
  private knownIds: EntryIds | undefined;
  private importSpecs: readonly ImportSpec[] | undefined;
  private allDecls: readonly Decl[] | undefined;
  private commentSpans: readonly Span[] | undefined;
  private lineStarts: readonly number[] | undefined;

  constructor(
    readonly path: string,
    private readonly source: string,
    problemWithoutClause: string,
    topicId: string | undefined,
  ) {
    this.topic = new Topic<SourceFile>(this, topicId);
    this.wholeText = topicId === undefined ? undefined : this.topic.premise(TEXT);
    this.allImports = topicId === undefined ? undefined : this.topic.premise(IMPORTS);
    this.clause = readPackageClause(source);
    this.packageName = this.clause?.name;
    if (!this.clause) this.faults.push({ start: 0, end: 0, message: problemWithoutClause });
  }

  get text(): string {
    relyOn(this.wholeText);
    return this.source;
  }

  get outline(): readonly OutlineEntry[] {
    relyOn(this.wholeText);
    return this.entries;
  }

  get imports(): readonly ImportSpec[] {
    relyOn(this.allImports);
    this.importSpecs ??= this.entries
      .filter((entry) => entry.keyword === "import")
      .flatMap((entry) => this.attempt(entry, () => this.lower(entry, lowerImports)) ?? []);
    return this.importSpecs;
  }

  get decls(): readonly Decl[] {
    relyOn(this.wholeText);
    this.allDecls ??= this.entries.flatMap((entry) => this.declOf(entry) ?? []);
    return this.allDecls;
  }

  slice(span: Span): string {
    this.relyOnPart(DECLARATION, span);
    return this.source.slice(span.start, span.end);
  }

  idAt(offset: number): string | undefined {
    return this.ids.idAt(offset);
  }

  entryWithId(id: string): OutlineEntry | undefined {
    return this.ids.entryWithId(id);
  }

  declOf(entry: OutlineEntry): Decl | undefined {
    if (entry.keyword === "import") return undefined;
    this.relyOnPart(HEADER, entry);
    if (!this.parsedDecls.has(entry))
      this.parsedDecls.set(
        entry,
        this.attempt(entry, () => this.parseDecl(entry)),
      );
    return this.parsedDecls.get(entry);
  }

  bodyOf(decl: FuncDecl): BlockStmt | undefined {
    const { bodySpan } = decl;
    this.relyOnPart(DECLARATION, decl);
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
    for (const entry of this.outline) this.problemIn(entry);
    return this.faults.toSorted((a, b) => a.start - b.start);
  }

  problemIn(entry: OutlineEntry): SyntaxProblem | undefined {
    this.relyOnPart(DECLARATION, entry);
    if (entry.keyword === "import") void this.imports;
    const decl = this.declOf(entry);
    if (decl?.kind === "FuncDecl") this.bodyOf(decl);
    return this.faultsByEntry.get(entry);
  }

  comments(): readonly Span[] {
    relyOn(this.wholeText);
    this.commentSpans ??= findComments(this.source);
    return this.commentSpans;
  }

  positionOf(offset: number): Position {
    relyOn(this.wholeText);
    this.lineStarts ??= lineStartsOf(this.source);
    const line = Math.max(1, countBelow(this.lineStarts, offset + 1));
    return { line, column: offset - (this.lineStarts[line - 1] ?? 0) + 1 };
  }

  private get entries(): readonly OutlineEntry[] {
    this.knownEntries ??= this.clause ? readOutline(this.source, this.clause.end) : [];
    return this.knownEntries;
  }

  private get ids(): EntryIds {
    this.knownIds ??= new EntryIds(this.entries);
    return this.knownIds;
  }

  private relyOnPart(question: Question<SourceFile, string>, { start, end }: Span): void {
    if (this.topic.id === undefined || !isNoting()) return;
    const id = this.ids.idAt(start, end);
    relyOn(id === undefined ? this.wholeText : this.topic.premise(question, id));
  }

  private parseDecl(entry: OutlineEntry): Decl {
    if (!entry.keyword) return unexpected(entry);
    return entry.keyword === "func" ? parseFuncDecl(this.source, entry) : this.lower(entry, lowerGenDecl);
  }

  private lower<T>({ start, end }: Span, lowerNode: (lowering: Lowering, node: ConcreteNode) => T): T {
    return lowerNode(new Lowering(this.source), parseFragment(this.source.slice(start, end), start));
  }

  private attempt<T>({ start, end }: Span, parse: () => T): T | undefined {
    try {
      return parse();
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      const fault = { start: Math.min(error.offset, end), end, message: error.message };
      this.faults.push(fault);
      this.faultsByEntry.set(this.ids.entryWithId(this.ids.idAt(start) ?? "") as OutlineEntry, fault);
      return undefined;
    }
  }
}
