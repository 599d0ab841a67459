/** The way into the flow analysis: flows and records, worked out on demand and remembered. */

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
import { Resolver } from "./names.js";
import { mayClearField, mayTestInput } from "./prefilters.js";
import { readRecord } from "./read-record.js";
import type { FunctionRecord } from "./record.js";
import { Scheduler } from "./scheduler.js";
import { standardSummary } from "./standard.js";
import { writeRecord } from "./write-record.js";

export interface FlowOptions {
  /** Further functions that never return, by their qualified names. */
  readonly noReturn?: readonly string[];
  /** The files whose flows will be asked for, and so are kept when a record is made. It changes no result. */
  readonly keepsFlowsOf?: (file: SourceFile) => boolean;
}

export class Flow {
  private readonly flows = new Map<SourceFile, Map<Declaration, DeclarationFlow>>();
  /** Callers see a callee only through its record, so a stored record would serve as well as a fresh one. */
  private readonly summaries = new Scheduler((declaration: Declaration) => {
    const record = this.makeRecord(declaration);
    return record && readRecord(new Resolver(this.program, declaration), record);
  });
  private readonly noReturn: ReadonlySet<string>;
  private readonly keepsFlowsOf: (file: SourceFile) => boolean;

  constructor(
    readonly program: Program,
    { noReturn = [], keepsFlowsOf = () => true }: FlowOptions = {},
  ) {
    this.noReturn = new Set(noReturn);
    this.keepsFlowsOf = keepsFlowsOf;
  }

  of(declaration: Declaration): DeclarationFlow {
    return this.kept(declaration) ?? this.keep(this.summaries.runAs(declaration, () => this.follow(declaration)));
  }

  /** Undefined where there is no body, and past the function's budget. */
  recordOf(declaration: Declaration): FunctionRecord | undefined {
    return this.summaries.runAs(declaration, () => this.makeRecord(declaration));
  }

  /** Undefined where there is no record, and for a call that is part of a recursion. */
  readonly summaryOf = (symbol: FuncSymbol): Summary | undefined => {
    if (symbol.package?.origin === "table") return standardSummary(symbol);
    const { declaration } = symbol.generic;
    return declaration?.node.bodySpan && this.summaries.get(declaration);
  };

  /** What a function does with one of its inputs without a test for nil. A receiver has position 0. */
  usesOf(symbol: FuncSymbol, position: number): readonly InputUse[] {
    const summary = this.summaryOf(symbol);
    return summary ? usesThrough(summary, position, this.summaryOf) : [];
  }

  /** Frees a file's flows and bodies. Its records stay, and those that others may still ask for are made first. */
  release(file: SourceFile): void {
    for (const { info } of this.flows.get(file)?.values() ?? []) {
      if (info.func && !isTestFile(file)) this.summaryOf(info.func);
    }
    this.flows.delete(file);
    this.program.release(file);
  }

  private kept(declaration: Declaration): DeclarationFlow | undefined {
    return this.flows.get(declaration.file)?.get(declaration);
  }

  private keep(flow: DeclarationFlow): DeclarationFlow {
    const { declaration } = flow.info;
    this.flows.set(declaration.file, (this.flows.get(declaration.file) ?? new Map()).set(declaration, flow));
    return flow;
  }

  private makeRecord(declaration: Declaration): FunctionRecord | undefined {
    return withinEffort(() => {
      const flow = this.kept(declaration) ?? this.follow(declaration);
      if (this.keepsFlowsOf(declaration.file)) this.keep(flow);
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
