/** The way into the flow analysis: flows and records, worked out on demand and remembered. */

import { type Grounded, gather, remember } from "../cache/grounds.js";
import { firstWord } from "../cache/key.js";
import { type Result, Results } from "../cache/results.js";
import { conventionalSummary, knownSummary } from "../exec/convention.js";
import type { Callees } from "../exec/machine.js";
import { type InputUse, NEVER_RETURNS, type Summary } from "../exec/summary.js";
import type { Call } from "../ir/ir.js";
import { isTestFile } from "../models/files.js";
import { withinEffort } from "../syntax/effort.js";
import type { SourceFile } from "../syntax/source-file.js";
import type { Declaration, FuncSymbol } from "../types/model.js";
import type { Program } from "../types/program.js";
import { DeclarationFlow } from "./declaration-flow.js";
import { usesThrough } from "./input-uses.js";
import { type Lookup, lookupCalled } from "./lookups.js";
import { Resolver } from "./names.js";
import { mayClearField, mayTestInput } from "./prefilters.js";
import { readRecord } from "./read-record.js";
import type { FunctionRecord } from "./record.js";
import { Records } from "./records.js";
import { standardSummary } from "./standard.js";
import { writeRecord } from "./write-record.js";

export interface FlowOptions {
  /** Further functions that never return, by their qualified names. */
  readonly noReturn?: readonly string[];
  /** The files whose flows will be asked for, and so are kept when a record is made. It changes no result. */
  readonly keepsFlowsOf?: (file: SourceFile) => boolean;
}

export class Flow {
  readonly results: Results;
  private readonly flows = new Map<SourceFile, Map<Declaration, Grounded<DeclarationFlow>>>();
  private readonly wanted = new Set<Declaration>();
  private readonly records: Records;
  /** Callers see a callee only through its record, so a stored record serves as well as a fresh one. */
  private readonly summaries = new Map<Declaration, Grounded<Summary>>();
  private readonly noReturn: ReadonlySet<string>;
  private readonly keepsFlowsOf: (file: SourceFile) => boolean;

  constructor(
    readonly program: Program,
    { noReturn = [], keepsFlowsOf = () => true }: FlowOptions = {},
  ) {
    this.noReturn = new Set(noReturn);
    this.keepsFlowsOf = keepsFlowsOf;
    const { topics, store } = program;
    this.results = new Results({ topics, store, checkLink: (shelf, name) => this.checkLink(shelf, name) });
    this.records = new Records(this.results, (address) => {
      const declaration = program.declarationAt(address);
      return declaration && this.makeRecord(declaration);
    });
  }

  of(declaration: Declaration): DeclarationFlow {
    const follow = (): Grounded<DeclarationFlow> =>
      this.records.runAs(this.program.addressOf(declaration), () => gather(() => this.follow(declaration)));
    return (this.kept(declaration) ?? this.keep(declaration, follow())).use();
  }

  /** Undefined where there is no body, past the function's budget, and for a call that is part of a recursion. */
  recordOf(declaration: Declaration): FunctionRecord | undefined {
    const address = this.program.addressOf(declaration);
    return address && this.records.of(address);
  }

  /** For a declaration that `Program.revise` has made. It is not kept. */
  draftRecord(declaration: Declaration): FunctionRecord | undefined {
    return this.records.runAs(undefined, () => this.makeRecord(declaration));
  }

  /** Undefined where there is no record. */
  readonly summaryOf = (symbol: FuncSymbol): Summary | undefined => {
    if (symbol.package?.origin === "table") return standardSummary(symbol);
    const { declaration } = symbol.generic;
    const record = declaration?.node.bodySpan && this.recordOf(declaration);
    if (!record) return undefined;
    return remember(this.summaries, declaration, () => readRecord(new Resolver(this.program, declaration), record));
  };

  /** Says that its flow will be asked for, as `keepsFlowsOf` does of a whole file. */
  keepFlowOf(declaration: Declaration): void {
    this.wanted.add(declaration);
  }

  lookUp<T>(lookup: Lookup<T>, shelf: string, argument: string): T {
    return this.resultOf(lookup, shelf, argument).use();
  }

  /** What a function does with one of its inputs without a test for nil. A receiver has position 0. */
  usesOf(symbol: FuncSymbol, position: number): readonly InputUse[] {
    const summary = this.summaryOf(symbol);
    return summary ? usesThrough(summary, position, this.summaryOf) : [];
  }

  /** Frees a file's flows and bodies. Its records stay, and those that others may still ask for are made first. */
  release(file: SourceFile): void {
    for (const declaration of this.flows.get(file)?.keys() ?? []) {
      const { node } = declaration;
      if (node.kind === "FuncDecl" && node.bodySpan && !isTestFile(file)) this.recordOf(declaration);
    }
    this.flows.delete(file);
    this.program.release(file);
  }

  private resultOf<T>(lookup: Lookup<T>, shelf: string, argument: string): Result<T> {
    return this.results.shelf(shelf).get(`${lookup.name} ${argument}`, () => lookup.workOut(this, shelf, argument));
  }

  private checkLink(shelf: string, name: string): string | undefined {
    const [kind, argument] = firstWord(name);
    const lookup = lookupCalled(kind);
    return lookup ? this.resultOf(lookup, shelf, argument).answer : this.records.checkLink(shelf, kind, argument);
  }

  private kept(declaration: Declaration): Grounded<DeclarationFlow> | undefined {
    return this.flows.get(declaration.file)?.get(declaration);
  }

  private keep(declaration: Declaration, flow: Grounded<DeclarationFlow>): Grounded<DeclarationFlow> {
    this.flows.set(declaration.file, (this.flows.get(declaration.file) ?? new Map()).set(declaration, flow));
    return flow;
  }

  private makeRecord(declaration: Declaration): FunctionRecord | undefined {
    return withinEffort(() => {
      const followed = this.kept(declaration) ?? gather(() => this.follow(declaration));
      if (this.keepsFlowsOf(declaration.file) || this.wanted.has(declaration)) this.keep(declaration, followed);
      const flow = followed.use();
      return flow.info.body && writeRecord(this.program, declaration, flow.summarize());
    });
  }

  private follow(declaration: Declaration): DeclarationFlow {
    const callees: Omit<Callees, "summaryOfLiteral"> = {
      isTest: isTestFile(declaration.file),
      summaryAt: (call, readsBody) => this.summaryAt(call, readsBody),
      usesOf: (summary, position) => usesThrough(summary, position, this.summaryOf),
      mayClear: mayClearField,
      mayTest: mayTestInput,
    };
    return new DeclarationFlow(this.program.infoOf(declaration), callees);
  }

  private summaryAt(call: Call, readsBody: boolean): Summary {
    const { symbol, signature, qualified = "", model } = call.callee;
    if (this.noReturn.has(qualified) || model.exits) return NEVER_RETURNS;
    const isRead = symbol && !model.isAssertion && (readsBody || symbol.package?.origin === "table");
    return knownSummary(call) ?? (isRead ? this.summaryOf(symbol) : undefined) ?? conventionalSummary(signature);
  }
}
