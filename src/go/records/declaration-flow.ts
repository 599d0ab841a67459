import { type Grounded, gather, relyOn, UNCHECKABLE } from "../cache/grounds.js";
import { conventionalSummary } from "../exec/convention.js";
import { explore } from "../exec/explore.js";
import { FunctionRun, type MadeClosure, type Returned } from "../exec/function-run.js";
import { type Callees, Machine } from "../exec/machine.js";
import { Observations } from "../exec/observations.js";
import { State } from "../exec/state.js";
import type { Summary } from "../exec/summary.js";
import type { DeclarationContext } from "../ir/builder.js";
import { Captures } from "../ir/captures.js";
import type { Graph } from "../ir/ir.js";
import { buildGraph } from "../ir/lower-body.js";
import { Origins } from "../ir/values/evidence.js";
import { amend, UNKNOWN_VALUE } from "../ir/values/value.js";
import type { BlockStmt, FuncLit, GenDecl } from "../syntax/ast.js";
import type { Signature, VarSymbol } from "../types/model.js";
import type { TypeInfo } from "../types/type-info.js";
import { summarize } from "./summarize.js";

const NO_SIGNATURE: Signature = { kind: "func", typeParams: [], params: [], results: [], variadic: false };

/** The flow of one top-level declaration. Its function literals are followed only once someone asks for `seen`. */
export class DeclarationFlow {
  readonly main: FunctionRun;
  /** Outer functions come first. Complete once `seen` was asked for. */
  readonly runs: FunctionRun[] = [];
  private readonly observations = new Observations();
  private readonly context: DeclarationContext;
  private readonly callees: Callees;
  private readonly literalGraphs = new Map<FuncLit, Graph>();
  private readonly literalSummaries = new Map<FuncLit, Summary | undefined>();
  private finishedRuns = 0;
  private withLiterals: Grounded<Observations> | undefined;

  constructor(
    readonly info: TypeInfo,
    outside: Omit<Callees, "summaryOfLiteral">,
  ) {
    const { node } = info.declaration;
    this.context = { info, origins: new Origins(info.declaration), captures: new Captures(info) };
    this.callees = { summaryOfLiteral: (literal) => this.summaryOfLiteral(literal), ...outside };
    const body = node.kind === "GenDecl" ? asBody(node) : (info.body ?? asBody(undefined));
    const graph = buildGraph(this.context, info.func?.receiver, info.func?.type ?? NO_SIGNATURE, body, 0);
    this.main = this.follow(new FunctionRun(info.func?.name ?? "", graph, undefined), this.observations);
    this.runs.push(this.main);
  }

  /** What happens in the declaration, its function literals included. */
  get seen(): Observations {
    this.withLiterals ??= gather(() => this.followLiterals());
    return this.withLiterals.use();
  }

  /** Whether a budget ran out in one of the functions followed so far. */
  get isCutShort(): boolean {
    return this.runs.some((run) => !run.isComplete);
  }

  summarize(): Summary {
    if (isPlaceholder(this.info)) return conventionalSummary(this.info.func?.type);
    return summarize(this.main, this.observations, this.context.origins);
  }

  private followLiterals(): Observations {
    // The asker's budget has ended an earlier try, and what that had read is not known here.
    if (this.finishedRuns > 0) relyOn(UNCHECKABLE);
    while (this.finishedRuns < this.runs.length) {
      for (const made of this.runs[this.finishedRuns++]?.closures.values() ?? []) {
        this.runs.push(this.follow(this.runOfLiteral(made.closure.literal, made), this.observations));
      }
    }
    return this.observations;
  }

  private summaryOfLiteral(literal: FuncLit): Summary | undefined {
    if (!this.literalSummaries.has(literal)) {
      this.literalSummaries.set(literal, undefined);
      const observations = new Observations();
      const run = this.follow(this.runOfLiteral(literal, undefined), observations);
      this.literalSummaries.set(literal, summarize(run, observations, this.context.origins));
    }
    return this.literalSummaries.get(literal);
  }

  private runOfLiteral(literal: FuncLit, made: MadeClosure | undefined): FunctionRun {
    const graph =
      this.literalGraphs.get(literal) ??
      buildGraph(this.context, undefined, this.info.signatureOf(literal), literal.body, literal.start);
    this.literalGraphs.set(literal, graph);
    return new FunctionRun("func", graph, made);
  }

  private follow(run: FunctionRun, observations: Observations): FunctionRun {
    const [block] = run.graph.blocks;
    if (!block) return run;
    const machine = new Machine(run, observations, this.context.origins, this.callees, { run, block });
    const outer = run.madeAt ? statesAround(run.madeAt, run.graph) : [new State()];
    explore(
      machine,
      outer.map((state) => entryState(run.graph, state)),
    );
    return run;
  }
}

/** A function with results whose body is `panic("...")` stands for code that the compiler or another build supplies. */
function isPlaceholder(info: TypeInfo): boolean {
  const [only, ...more] = info.body?.statements ?? [];
  const call = only?.kind === "ExprStmt" && only.expr.kind === "CallExpr" && more.length === 0 ? only.expr : undefined;
  const target = call && info.targetOf(call);
  const panics = target?.kind === "builtin" && target.name === "panic" && call?.args[0]?.kind === "BasicLit";
  return panics && (info.func?.type.results.length ?? 0) > 0;
}

/** A deferred literal finds in the named results what each later `return` has put there. */
function statesAround({ closure, place: { run }, states }: MadeClosure, { variables }: Graph): readonly State[] {
  const { results, lateResults } = run.graph;
  const error = results.at(-1);
  const isRead = (result: VarSymbol): boolean => variables.has(result) && !lateResults.has(result);
  const carriesFailure = ({ results: values }: Returned): boolean =>
    values.some(({ evidence }, index) => evidence?.origin.cause === "failure" && isRead(results[index] as VarSymbol));
  const isLater = ({ exit }: Returned): boolean => (exit.node?.start ?? 0) > closure.literal.end;
  const failures = closure.isDeferred && error ? run.returns.filter((it) => isLater(it) && carriesFailure(it)) : [];
  const [first] = states;
  if (!first) return states;
  const afterFailures = failures.map(({ results: values }) => {
    const state = first.clone();
    results.forEach((result, index) => {
      const slot = variables.get(result);
      if (slot) state.values.set(slot, values[index] ?? UNKNOWN_VALUE);
    });
    return state;
  });
  return [...states, ...afterFailures];
}

function entryState({ inputs, variables }: Graph, outer: State): State {
  const state = new State();
  outer.values.forEach((value, { symbol }) => {
    const own = symbol && variables.get(symbol);
    // Whatever the variable points to may have changed by the time the literal runs.
    const size = value.size === "empty" ? undefined : value.size;
    if (own) state.values.set(own, amend(value, { input: undefined, contents: undefined, usedAt: undefined, size }));
  });
  inputs.forEach((slot, index) => {
    state.values.set(slot, amend(UNKNOWN_VALUE, { input: String(index), sources: slot.symbol ? [slot.symbol] : [] }));
  });
  return state;
}

/** The initialisers of global variables run like the statements of a function. */
function asBody(decl: GenDecl | undefined): BlockStmt {
  const span = { start: decl?.start ?? 0, end: decl?.end ?? 0 };
  return { kind: "BlockStmt", ...span, statements: decl ? [{ kind: "DeclStmt", ...span, decl }] : [] };
}
