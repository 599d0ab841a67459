/** The way into the flow analysis: flows and summaries, worked out on demand and remembered. */

import { conventionalSummary, knownSummary } from "../exec/convention.js";
import type { Callees } from "../exec/machine.js";
import { type InputUse, NEVER_RETURNS, type Summary } from "../exec/summary.js";
import type { Call, Callee } from "../ir/ir.js";
import { isTestFile } from "../models/files.js";
import type { FuncDecl } from "../syntax/ast.js";
import { withinEffort } from "../syntax/effort.js";
import type { SourceFile } from "../syntax/source-file.js";
import type { Declaration, FuncSymbol } from "../types/model.js";
import type { Program } from "../types/program.js";
import { isInterfaceMethod } from "../types/symbols.js";
import { DeclarationFlow } from "./declaration-flow.js";
import { localImplementationsOf } from "./implementations.js";
import type { UsesOf } from "./input-uses.js";
import { standardSummary } from "./standard.js";

/** Callees below this depth count as unknown. */
const MAX_CALL_DEPTH = 24;

export interface FlowOptions {
  /** Further functions that never return, by their qualified names. */
  readonly noReturn?: readonly string[];
  /** Other files are followed only as far as their summaries need. */
  readonly isUnderReview?: (file: SourceFile) => boolean;
}

export class Flow {
  private readonly flows = new Map<SourceFile, Map<Declaration, DeclarationFlow>>();
  private readonly summaries = new Map<Declaration<FuncDecl>, Summary | undefined>();
  private readonly behind = new Map<FuncSymbol, readonly FuncSymbol[]>();
  private readonly running = new Set<Declaration>();
  private readonly noReturn: ReadonlySet<string>;
  private readonly isUnderReview: (file: SourceFile) => boolean;
  private readonly usesOf: UsesOf = (symbol) => this.summaryOf(symbol)?.uses ?? [];

  constructor(
    readonly program: Program,
    { noReturn = [], isUnderReview = () => true }: FlowOptions = {},
  ) {
    this.noReturn = new Set(noReturn);
    this.isUnderReview = isUnderReview;
  }

  of(declaration: Declaration): DeclarationFlow {
    const known = this.flows.get(declaration.file)?.get(declaration);
    if (known) return known;
    const flow = this.follow(declaration);
    this.flows.set(declaration.file, (this.flows.get(declaration.file) ?? new Map()).set(declaration, flow));
    return flow;
  }

  private follow(declaration: Declaration): DeclarationFlow {
    this.running.add(declaration);
    try {
      return new DeclarationFlow(this.program.infoOf(declaration), this.calleesFor(declaration), this.usesOf);
    } finally {
      this.running.delete(declaration);
    }
  }

  /** Undefined where there is no body, in a recursion, and past the budget. */
  summaryOf(symbol: FuncSymbol): Summary | undefined {
    if (symbol.package?.origin === "table") return standardSummary(symbol);
    const { declaration } = symbol.generic;
    if (!declaration?.node.bodySpan || this.running.has(declaration)) return undefined;
    const known = this.summaries.get(declaration);
    const isSettled = known || this.summaries.has(declaration) || this.running.size >= MAX_CALL_DEPTH;
    return isSettled ? known : this.summarize(declaration);
  }

  private summarize(declaration: Declaration<FuncDecl>): Summary | undefined {
    const summary = withinEffort(() => {
      // Few callees outside the review are asked about again, and holding their flows slows the garbage collector.
      const isKept = this.isUnderReview(declaration.file) || this.flows.get(declaration.file)?.has(declaration);
      const flow = isKept ? this.of(declaration) : this.follow(declaration);
      return flow.info.body && flow.summarize();
    });
    this.summaries.set(declaration, summary);
    return summary;
  }

  /** Frees a file's flows and bodies. Its summaries stay, and those that others may still ask for are made first. */
  release(file: SourceFile): void {
    for (const { info } of this.flows.get(file)?.values() ?? []) {
      if (info.func && !isTestFile(file)) this.summaryOf(info.func);
    }
    this.flows.delete(file);
    this.program.release(file);
  }

  private calleesFor({ file }: Declaration): Omit<Callees, "summaryOfLiteral"> {
    return {
      isThorough: this.isUnderReview(file),
      isTest: isTestFile(file),
      summaryAt: (call, readsBody) => this.summaryAt(call, readsBody),
      usesAt: (call) => this.usesAt(call),
    };
  }

  private summaryAt(call: Call, readsBody: boolean): Summary {
    const { callee } = call;
    const { symbol, qualified = "" } = callee;
    if (this.noReturn.has(qualified) || callee.model.exits) return NEVER_RETURNS;
    const summary =
      knownSummary(call) ?? (readsBody || symbol?.package?.origin === "table" ? this.ownSummary(callee) : undefined);
    return (
      summary ?? (readsBody && symbol ? this.summaryBehind(symbol) : undefined) ?? conventionalSummary(callee.signature)
    );
  }

  private ownSummary(callee: Callee): Summary | undefined {
    return callee.symbol && !callee.model.isAssertion ? this.summaryOf(callee.symbol) : undefined;
  }

  /** For a method of an interface: Go's convention, and any `return nil, nil` of the methods behind it. */
  private summaryBehind(abstract: FuncSymbol): Summary | undefined {
    const convention = isInterfaceMethod(abstract) ? conventionalSummary(abstract.type) : undefined;
    if (!convention || convention.outcomes.length < 2) return undefined;
    const absent = this.methodsBehind(abstract)
      .flatMap((method) => this.summaryOf(method)?.outcomes.filter((_, __, all) => all.length > 1) ?? [])
      .find(
        ({ results, assumed }) =>
          results[0]?.evidence?.origin.cause === "result" && ![...assumed.values()].some(({ nil }) => nil),
      );
    if (!absent) return undefined;
    // The receiver's fields are those of one implementation.
    const assumed = new Map([...absent.assumed].filter(([input]) => !input.startsWith("0")));
    return { ...convention, outcomes: [...convention.outcomes, { ...absent, assumed }] };
  }

  private methodsBehind(abstract: FuncSymbol): readonly FuncSymbol[] {
    const methods = this.behind.get(abstract) ?? localImplementationsOf(this.program, abstract);
    this.behind.set(abstract, methods);
    return methods;
  }

  /** A call through an interface does what most of the methods behind it, in the interface's package, do. */
  private usesAt({ callee }: Call): readonly InputUse[] {
    const { symbol } = callee;
    if (!symbol || callee.model.isAssertion) return [];
    if (!isInterfaceMethod(symbol)) return this.usesOf(symbol);
    const behind = this.methodsBehind(symbol).map(this.usesOf);
    const isCommon = ({ input }: InputUse): boolean =>
      2 * behind.filter((uses) => uses.some((use) => use.isSure && use.input === input)).length >= behind.length;
    const common = behind.flat().filter((use) => use.isSure && !use.input.startsWith("0") && isCommon(use));
    return [...new Map(common.map((use) => [use.input, use])).values()];
  }
}
