import { conventionalSummary, isUsedThroughNil, NIL_BY_CONVENTION, pairsWithError } from "../exec/convention.js";
import { conditionsBefore } from "../exec/dependence.js";
import type { FunctionRun, Returned } from "../exec/function-run.js";
import { joinAssumptions, PLAIN_JOIN } from "../exec/merge.js";
import type { Observations } from "../exec/observations.js";
import { NO_ASSUMPTIONS } from "../exec/state.js";
import type { Outcome, Summary } from "../exec/summary.js";
import type { Branch } from "../ir/ir.js";
import { addDoubt, type Doubt, type Evidence, type Origin, type Origins } from "../ir/values/evidence.js";
import {
  amend,
  joinValues,
  NIL,
  NON_NIL,
  type Source,
  UNKNOWN_VALUE,
  unionOfSources,
  type Value,
} from "../ir/values/value.js";
import { encloses } from "../syntax/walk.js";
import { basicNameOf, kindOf } from "../types/kinds.js";
import type { Type, VarSymbol } from "../types/model.js";
import { isErrorType } from "../types/predicates.js";
import { hasInitialValue } from "../types/symbols.js";
import { inputUses, linksOf } from "./input-uses.js";

export function summarize(run: FunctionRun, observations: Observations, origins: Origins): Summary {
  const types = run.graph.results.map((result) => result.type);
  const outcomes = new Map<string, Outcome>();
  for (const returned of run.returns) {
    const results = returned.results.map((value, index) => exported(value, index, returned, run, origins));
    for (const split of splitByError(
      results,
      types,
      origins.doubt("failure-signalled", returned.exit.node ?? origins.declaration.node),
    )) {
      const outcome = { results: split, assumed: returned.assumed, cleared: returned.cleared };
      const key = keyOf(outcome);
      const alike = outcomes.get(key);
      outcomes.set(key, alike ? joinOutcomes(alike, outcome) : outcome);
    }
  }
  // A recovered panic returns whatever the deferred function makes of the results.
  if (run.graph.recovers && outcomes.size === 0) outcomes.set("", { results: [], assumed: NO_ASSUMPTIONS });
  const all = run.isComplete
    ? classifyFailures(withAgreedContents([...outcomes.values()]), types)
    : conventionalSummary(undefined).outcomes;
  const uses = inputUses(run, observations, origins);
  return { outcomes: all, uses, links: linksOf(run), isPure: run.isPure && run.isComplete, mayExit: run.mayExit };
}

/** A result as callers may know it. */
function exported(value: Value, index: number, returned: Returned, run: FunctionRun, origins: Origins): Value {
  const { results, lateResults, assignedFields, recovers } = run.graph;
  const declared = results[index];
  const isError = declared !== undefined && isErrorType(declared.type);
  const isLate = declared !== undefined && lateResults.has(declared);
  if (isLate && !isError) return UNKNOWN_VALUE;
  const own = isError ? undefined : (value.evidence ?? value.doubted);
  const evidence = own && exportedEvidence(own, index, returned, run, origins);
  const isDoubted = (evidence?.doubts?.length ?? 0) > 0;
  return amend(value, {
    id: 0,
    lengthOf: 0,
    func: undefined,
    usedAt: undefined,
    failed: false,
    // It may have been assigned through another name.
    input: value.input?.split(".").some((name) => assignedFields.has(name)) ? undefined : value.input,
    stale: (value.stale && !isSentinel(value)) || isLate || recovers,
    evidence: isDoubted ? undefined : evidence,
    doubted: isDoubted ? evidence : undefined,
    holds: value.holds && { type: value.holds.type, value: UNKNOWN_VALUE },
    contents: value.contents && {
      rest: value.contents.rest,
      given: new Map([...value.contents.given].map(withoutLinks)),
    },
    // Only an accessor gives a field as it has found it.
    sources: value.sources.filter(
      (source) => "role" in source && source.role === "field" && (run.isPure || kindOf(source.type) !== "pointer"),
    ),
  });
}

function exportedEvidence(
  own: Evidence,
  index: number,
  returned: Returned,
  run: FunctionRun,
  origins: Origins,
): Evidence {
  const { block, exit } = returned;
  const { node } = exit;
  const previous = node && encloses(node, own.origin.at) ? own.step?.previous : own.step;
  const step = node && origins.step("returned", node, run.name, previous);
  const doubts: Doubt[] = [];
  const isAlwaysNil = run.returns.every((other) => other.exit !== exit || other.results[index]?.nil);
  const slot = exit.results[index];
  for (const { guard, relation } of slot && !isAlwaysNil ? conditionsBefore({ run, block }, slot, own.origin) : []) {
    if (relation !== "unrelated") doubts.push(origins.doubt(`${relation}-condition`, guard.branch.node));
  }
  const isSignalled =
    isAccidentalSuccess(own, returned, run) ||
    mayBeSignalled(index, returned, run) ||
    (own.origin.cause === "failure" && sharesError(run));
  if (node && isSignalled) doubts.push(origins.doubt("failure-signalled", node));
  const constant = run.paths.guardsOf(block).find(({ branch }) => testsConstant(branch));
  if (constant) doubts.push(origins.doubt("build-constant", constant.branch.node));
  return doubts.reduce(addDoubt, { origin: detached(own.origin), step, doubts: own.doubts });
}

/** A global error that is given its value where it is declared, like `var ErrClosed = errors.New("closed")`. */
function isSentinel({ nil, sources }: Value): boolean {
  const isInitialised = (source: Source): boolean =>
    "role" in source && source.role === "global" && (source.package?.origin === "table" || hasInitialValue(source));
  return nil === false && sources.length > 0 && sources.every(isInitialised);
}

/** Whether the last result, which `splitByError` does not pair with this one, may tell of a failure: a code, diagnostics. */
function mayBeSignalled(index: number, { results }: Returned, { graph }: FunctionRun): boolean {
  const types = graph.results.map(({ type }) => type);
  const [own, type, last] = [types[index], types.at(-1), results.at(-1)];
  if (!own || !type || !last || index === types.length - 1 || basicNameOf(type) === "bool") return false;
  if (isErrorType(type)) return !isUsedThroughNil(own) && last.nil === undefined;
  return !last.nil && last.scalar?.equals !== 0n && last.scalar?.equals !== "";
}

/** A closure can report its failure in a variable of the function around it. */
function sharesError({ graph: { variables, start, results } }: FunctionRun): boolean {
  const isShared = ({ type, ident, role }: VarSymbol): boolean =>
    isErrorType(type) && role !== "global" && ident !== undefined && ident.start < start;
  return !pairsWithError(results.map(({ type }) => type)) && [...variables.keys()].some(isShared);
}

/** A nil for builds that leave a feature out is met by callers that are left out too. */
function testsConstant({ test }: Branch): boolean {
  return (
    test.kind === "true" &&
    test.slot.kind === "repeat" &&
    test.slot.expr?.kind !== "CallExpr" &&
    test.slot.parts.length === 0
  );
}

/** Only a visible `return nil, nil` promises nil without an error: `return nil, wrap(err)` means to fail. */
function isAccidentalSuccess({ origin }: Evidence, { results, exit }: Returned, { graph }: FunctionRun): boolean {
  if (results.at(-1)?.nil !== true || !pairsWithError(graph.results.map(({ type }) => type))) return false;
  const isForwarded = origin.cause === "result" && (origin.call?.results.length ?? 0) > 1;
  return graph.lateResults.size > 0 || !(exit.results.at(-1)?.fixed || isForwarded);
}

function withoutLinks<Key>([key, value]: readonly [Key, Value]): [Key, Value] {
  return [key, value.nil === false ? NON_NIL : UNKNOWN_VALUE];
}

function detached({ cause, root, at, onFailure }: Origin): Origin {
  return { id: 0, cause: "result", root: root ?? cause, at, onFailure };
}

/** Each outcome says whether its error is nil. A nil result beside an error of which nothing is known is a failure. */
function splitByError(results: readonly Value[], types: readonly Type[], doubt: Doubt): (readonly Value[])[] {
  const error = results.at(-1);
  if (!error || error.nil !== undefined || !pairsWithError(types)) return [results];
  const others = results.slice(0, -1);
  const failure = [...others, NON_NIL];
  const usable = others.filter((_, index) => types[index] && isUsedThroughNil(types[index]));
  if (usable.every((value) => value.nil)) return [failure];
  const trusted = others.map((value) =>
    value.evidence ? amend(UNKNOWN_VALUE, { doubted: addDoubt(value.evidence, doubt) }) : value,
  );
  return [[...trusted, NIL], failure];
}

function keyOf({ results, assumed }: Outcome): string {
  const parts = results.map(({ nil, evidence, scalar }) => {
    if (evidence) return `nil${evidence.origin.root === "literal" ? "" : "?"}`;
    return typeof scalar?.equals === "boolean" ? String(scalar.equals) : nil ? "none" : "some";
  });
  const needsNil = [...assumed.values()].some((value) => value.nil || value.size === "empty");
  return `${parts.join()} ${needsNil && results.some((value) => value.nil || value.evidence)}`;
}

function joinOutcomes(a: Outcome, b: Outcome): Outcome {
  const results = a.results.map((value, index) => {
    const other = b.results[index] ?? UNKNOWN_VALUE;
    return amend(joinValues(value, other, PLAIN_JOIN), { sources: unionOfSources(value.sources, other.sources) });
  });
  const cleared = a.cleared && new Map([...a.cleared].filter(([input]) => b.cleared?.has(input)));
  return { results, assumed: joinAssumptions(a.assumed, b.assumed), cleared };
}

/** Assumptions blur in a join, so they cannot be trusted to tell which of several structs a caller gets. */
function withAgreedContents(outcomes: readonly Outcome[]): readonly Outcome[] {
  const isAgreed = ({ contents }: Value, index: number): boolean =>
    outcomes.every(
      ({ results }) =>
        results[index]?.nil ||
        (results.at(-1)?.nil === false && results.length > 1) ||
        results[index]?.contents === contents,
    );
  return outcomes.map((outcome) => ({
    ...outcome,
    results: outcome.results.map((value, index) =>
      !value.contents || isAgreed(value, index) ? value : amend(value, { contents: undefined }),
    ),
  }));
}

function isBlank(value: Value | undefined): boolean {
  return value?.nil === undefined && !value?.evidence && value?.input === undefined;
}

/** Marks the nils that come with an error, and notes whether every failure gives one. */
function classifyFailures(outcomes: readonly Outcome[], types: readonly Type[]): readonly Outcome[] {
  if (!pairsWithError(types)) return outcomes;
  const fails = (outcome: Outcome): boolean => outcome.results.at(-1)?.nil === false;
  const classify = ({ origin, step, doubts }: Evidence, index: number): Evidence => {
    const isAlways = outcomes.every((other) => !fails(other) || other.results[index]?.nil);
    const onFailure = origin.onFailure === "assumed" ? "assumed" : isAlways ? "always" : "sometimes";
    return { origin: { ...origin, cause: "failure", onFailure }, step, doubts };
  };
  return outcomes.map((outcome) => {
    if (!fails(outcome)) return outcome;
    const results = outcome.results.map((value, index) => {
      if (value.evidence) return amend(value, { evidence: classify(value.evidence, index) });
      // Where the body shows nothing of a pointer, the convention holds.
      const isHidden = types[index]?.kind === "pointer" && outcomes.every((other) => isBlank(other.results[index]));
      if (isHidden) return NIL_BY_CONVENTION;
      return value.doubted ? amend(value, { doubted: classify(value.doubted, index) }) : value;
    });
    return { ...outcome, results };
  });
}
