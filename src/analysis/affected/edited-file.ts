import { isContext } from "../../go/models/standard-library.js";
import type { Flow } from "../../go/records/flow.js";
import type { FuncDecl, Span } from "../../go/syntax/ast.js";
import { parseFile } from "../../go/syntax/parser.js";
import { compactCode } from "../../go/syntax/scanner.js";
import type { OutlineEntry, SourceFile } from "../../go/syntax/source-file.js";
import { carriesInterface, isNilable } from "../../go/types/kinds.js";
import type { Declaration, FuncSymbol, Type, VarSymbol } from "../../go/types/model.js";
import { isErrorType, underlying } from "../../go/types/predicates.js";
import type { OpenedFile } from "../../go/types/program.js";
import { isFunction } from "../../go/types/source-package.js";
import { linesOfSpan } from "../line-range.js";
import type { Edits } from "../request.js";
import { type ChangedCode, codeOn, entriesOn, isOn, without } from "./changed-code.js";
import { effectOf } from "./effect.js";

/** A file of the head, beside what it was in the base. */
export class EditedFile {
  readonly file: SourceFile;
  readonly before: SourceFile;
  readonly touched: readonly OutlineEntry[];
  readonly added: readonly ChangedCode[];
  readonly deleted: readonly ChangedCode[];
  private readonly concerns = new Map<OutlineEntry, boolean>();
  private types: { readonly entry: OutlineEntry; readonly text: string }[] | undefined;

  constructor(
    private readonly flow: Flow,
    private readonly opened: OpenedFile,
    private readonly edits: Edits,
  ) {
    this.file = opened.file;
    this.before = parseFile(opened.file.path, edits.before);
    this.touched = entriesOn(this.file, edits.touched);
    const [added, deleted] = [codeOn(this.file, edits.added), codeOn(this.before, edits.deleted)];
    this.added = without(added, deleted);
    this.deleted = without(deleted, added);
  }

  /** All lines of the touched declarations. */
  get touchedCode(): ChangedCode[] {
    return codeOn(
      this.file,
      this.touched.map((entry) => linesOfSpan(this.file, entry)),
    );
  }

  functionAt(entry: OutlineEntry): FuncSymbol | undefined {
    const declaration = entry.keyword === "func" ? this.declarationOf(entry) : undefined;
    return declaration && this.flow.program.functionOf(declaration);
  }

  /** Of its package's global of that name, or with a dot in front, of its package's fields. */
  typesOfVariables(dottedName: string): Type[] {
    const { package: owner } = this.opened;
    const name = dottedName.replace(/^\./, "");
    const variables = name === dottedName ? [owner.lookup(name)] : this.fieldsCalled(name);
    return variables.flatMap((it) => (it?.kind === "var" ? [it.type] : []));
  }

  private fieldsCalled(name: string): VarSymbol[] {
    const { package: owner } = this.opened;
    this.types ??= owner.files.flatMap((file) =>
      file.outline.flatMap((entry) => (entry.keyword === "type" ? [{ entry, text: file.slice(entry) }] : [])),
    );
    return this.types
      .flatMap(({ entry, text }) => (text.includes(name) ? entry.names : []))
      .flatMap((typeName) => {
        const symbol = owner.lookup(typeName);
        const shape = symbol?.kind === "type" ? underlying(symbol.type) : undefined;
        return shape?.kind === "struct" ? shape.fields.filter((field) => field.name === name) : [];
      });
  }

  declarationOf(entry: OutlineEntry): Declaration | undefined {
    const node = this.file.declOf(entry);
    return node && this.flow.program.declarationIn(this.opened.package, this.file, node);
  }

  isTouched(span: Span): boolean {
    return isOn(this.file, span, this.edits.touched);
  }

  /** False for a function whose callers would learn the same from its old body as from its new one. */
  concernsUsers(entry: OutlineEntry): boolean {
    if (!this.concerns.has(entry)) this.concerns.set(entry, !this.keepsItsEffect(entry));
    return this.concerns.get(entry) === true;
  }

  private keepsItsEffect(entry: OutlineEntry): boolean {
    const { flow, file, before } = this;
    const now = this.declarationOf(entry);
    const oldEntry = before.entryWithId(file.idAt(entry.start) ?? "");
    const old = oldEntry && before.declOf(oldEntry);
    if (!now || !isFunction(now) || old?.kind !== "FuncDecl") return false;
    if (compactCode(before.slice(old)) === compactCode(file.slice(now.node))) return true;
    const func = flow.program.functionOf(now);
    if (!func || headerOf(before, old) !== headerOf(file, now.node)) return false;
    const changed = [...this.added, ...this.deleted].filter((it) => it.entry === entry || it.entry === oldEntry);
    if (handlesInterfaces(func, changed)) return false;
    const record = flow.recordOf(now);
    const oldRecord = record && flow.draftRecord(flow.program.revise(now, before, old));
    const hasNilableResult = func.type.results.some(({ type }) => isNilable(type));
    return !!record && !!oldRecord && effectOf(oldRecord, hasNilableResult) === effectOf(record, hasNilableResult);
  }
}

/** Rules follow what an interface holds through a callee's body, which its record does not show. */
function handlesInterfaces({ type: { params, results } }: FuncSymbol, changed: readonly ChangedCode[]): boolean {
  const words = new Set(changed.flatMap(({ lines }) => lines.flatMap((line) => line.split(/[^\w\u0080-\uffff]+/))));
  return (
    results.some(({ type }) => carriesInterface(type) && !isErrorType(type)) ||
    params.some(({ name, type }) => carriesInterface(type) && !isContext(type) && words.has(name))
  );
}

function headerOf(file: SourceFile, { start, end, bodySpan }: FuncDecl): string {
  return compactCode(file.slice({ start, end: bodySpan?.start ?? end }));
}
