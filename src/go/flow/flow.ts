/** The way into the flow analysis: flows and summaries, worked out on demand and remembered. */
import type { FuncDecl } from "../syntax/ast.js";
import type { SourceFile } from "../syntax/source-file.js";
import type { Declaration, FuncSymbol } from "../types/model.js";
import type { Program } from "../types/program.js";
import { DeclarationFlow } from "./declaration-flow.js";
import type { Call } from "./graph/ir.js";
import { conventionalSummary } from "./summary/convention.js";
import { exitsByName, isAssertion, knownSummary } from "./summary/known-functions.js";
import { standardSummary } from "./summary/standard.js";
import { NEVER_RETURNS, type Summary } from "./summary/summary.js";

/** Callees below this depth count as unknown. */
const MAX_CALL_DEPTH = 24;

export class Flow {
  private readonly flows = new Map<SourceFile, Map<Declaration, DeclarationFlow>>();
  private readonly summaries = new Map<Declaration<FuncDecl>, Summary | undefined>();
  private readonly running = new Set<Declaration>();
  private readonly noReturn: ReadonlySet<string>;

  /** `noReturn` names further functions that never return. */
  constructor(
    readonly program: Program,
    noReturn: readonly string[] = [],
  ) {
    this.noReturn = new Set(noReturn);
  }

  of(declaration: Declaration): DeclarationFlow {
    const known = this.flows.get(declaration.file)?.get(declaration);
    if (known) return known;
    this.running.add(declaration);
    try {
      const info = this.program.infoOf(declaration);
      const flow = new DeclarationFlow(info, this.summarizer());
      this.flows.set(declaration.file, (this.flows.get(declaration.file) ?? new Map()).set(declaration, flow));
      return flow;
    } finally {
      this.running.delete(declaration);
    }
  }

  /** Undefined where there is no body, in a recursion, and past the budget. */
  summaryOf(symbol: FuncSymbol): Summary | undefined {
    if (symbol.package?.origin === "table") return standardSummary(symbol);
    const { declaration } = symbol.generic;
    if (!declaration?.node.bodySpan || this.running.has(declaration)) return undefined;
    if (!this.summaries.has(declaration)) {
      if (this.running.size >= MAX_CALL_DEPTH) return undefined;
      const flow = this.of(declaration);
      this.summaries.set(declaration, flow.info.body && flow.summarize());
    }
    return this.summaries.get(declaration);
  }

  /** The files whose flows are held, oldest first. */
  heldFiles(): IterableIterator<SourceFile> {
    return this.flows.keys();
  }

  /** Frees a file's flows and bodies. Its summaries stay. */
  release(file: SourceFile): void {
    this.flows.delete(file);
    this.program.release(file);
  }

  private summarizer(): (call: Call) => Summary {
    const byCall = new Map<Call, Summary>();
    return (call) => {
      const summary = byCall.get(call) ?? this.summaryAt(call);
      byCall.set(call, summary);
      return summary;
    };
  }

  private summaryAt(call: Call): Summary {
    const { callee } = call;
    const { symbol, qualified = "" } = callee;
    const own = (): Summary | undefined => (symbol && !isAssertion(callee) ? this.summaryOf(symbol) : undefined);
    const isSeenThrough = (): boolean => symbol?.package?.origin === "tree" && own()?.isPure === true;
    if (this.noReturn.has(qualified) || exitsByName(call, isSeenThrough)) return NEVER_RETURNS;
    return knownSummary(callee) ?? own() ?? conventionalSummary(callee.signature);
  }
}
