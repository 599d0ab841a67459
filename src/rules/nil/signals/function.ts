/** Signals for a nil that the function itself shows: by leaving a value unset, or by testing it. */
import { type Guard, type Nilness, type Origin, stepsOf } from "../../../go/engine.js";
import type { AssignStmt, Expr, IfStmt } from "../../../go/syntax/ast.js";
import { comparedWithNil } from "../../../go/types/nil-tests.js";
import { isErrorType } from "../../../go/types/predicates.js";
import { hasInitialValue } from "../../../go/types/symbols.js";
import { type Code, encloses } from "../../code.js";
import { lateTestOf } from "../sources/late-test.js";
import { whyNeverSet } from "../sources/never-set.js";
import { callBehind } from "../sources/source.js";
import type { Case, Signal } from "./signal.js";

export const FUNCTION_SIGNALS = {
  "set-in-several-branches": ["Several branches set the variable, and so list the cases.", isSetInSeveralBranches],
  "set-in-loop": ["A loop before the use sets the variable.", (it) => setIn(it, /^(?:For|Range)Stmt$/)],
  "sought-by-parameter": ["That loop looks for something that a parameter names.", isSoughtByParameter],
  "set-in-select": ["A case of a `select` sets the variable.", (it) => setIn(it, /^SelectStmt$/)],
  "set-in-closure-only": ["Only function literals set the variable, each under a condition.", isSetInClosuresOnly],
  "tested-further-down": [
    "The test comes after the use, in an earlier round of a loop.",
    ({ evidence, site }) => (evidence?.origin.at.start ?? 0) > site.expr.end,
  ],
  "test-ends-search": ["The test only leaves a loop once the value is found.", endsSearch],
  "test-handles-nil": ["The test has a branch for nil, which then goes on.", handlesNil],
  "initialised-global": [
    "It is a global that is declared with a value.",
    ({ site: { slot } }) => slot.symbol?.role === "global" && hasInitialValue(slot.symbol),
  ],
  "needs-both-nil": [
    "The path needs two values to be nil that the function tests as alternatives.",
    ({ code, evidence }) => evidence && needsBothNil(code, evidence.origin),
  ],
  "came-with-error": ["It is the result of a call that also returns an error.", cameWithError],
  "dereferenced-before-test": ["Every path to the late test has dereferenced it.", isUsedOnEveryPath],
  field: ["It is a field.", ({ site }) => site.slot.kind === "field"],
  parameter: [
    "It is a parameter or the receiver.",
    ({ site: { slot } }) => slot.symbol?.role === "param" || slot.symbol?.role === "receiver",
  ],
  "never-written": [
    "Nothing ever sets the field.",
    (it) => it.subject?.kind === "variable" && whyNeverSet(it, it.subject.symbol),
  ],
  "set-in-same-loop": ["The use is in a loop that also sets the variable, or a closure can set it.", isSetInSameLoop],
  "nil-arrives": ["A caller passes nil for it, or the module leaves the field nil.", (it) => nilnessOf(it) === "nil"],
  "always-set": ["Every caller, constructor or callee in sight gives it a value.", (it) => nilnessOf(it) === "set"],
  "error-checked": [
    "An error check stands between the source and the use.",
    (it) => guardsAfterSource(it).some(({ stopsFailure }) => stopsFailure),
  ],
} satisfies Record<string, Signal>;

function assignmentsTo({ code, site: { slot } }: Case): AssignStmt[] {
  const sets = ({ left }: AssignStmt): boolean => left.some((target) => code.variableOf(target) === slot.symbol);
  return slot.symbol ? code.all("AssignStmt").filter(sets) : [];
}

function isSetInSeveralBranches(it: Case): boolean {
  const assignments = assignmentsTo(it);
  return (
    assignments.length > 1 && !assignments.every((statement) => it.code.parentOf(statement)?.kind === "CaseClause")
  );
}

/** The statement of that kind, not around the use, in which the variable is first set. */
function setIn(it: Case, kind: RegExp): ReturnType<Code["parentOf"]> {
  const [first] = assignmentsTo(it);
  return first && it.code.around(first).find((outer) => kind.test(outer.kind) && !encloses(outer, it.site.expr));
}

function isSoughtByParameter(it: Case): boolean {
  const { code } = it;
  const loop = setIn(it, /^(?:For|Range)Stmt$/);
  const body = loop && "body" in loop && !Array.isArray(loop.body) ? (loop.body as IfStmt["body"]) : undefined;
  return !!body && code.all("Ident").some((name) => encloses(body, name) && code.variableOf(name)?.role === "param");
}

function isSetInClosuresOnly({ code, site: { slot, expr }, evidence }: Case): boolean {
  const declared = evidence?.origin.at.start ?? 0;
  const others = slot.symbol ? code.mentionsOf(slot.symbol).filter((name) => name !== expr) : [];
  const isConditional = (name: Expr): boolean => {
    const inside = code.around(name).filter(({ start }) => start > declared);
    const closure = inside.findLastIndex(({ kind }) => kind === "FuncLit");
    return closure >= 0 && inside.slice(0, closure).some(({ kind }) => kind === "IfStmt");
  };
  return others.length > 0 && others.every(isConditional);
}

function statementOfTest({ code, evidence }: Case): IfStmt | undefined {
  return code.all("IfStmt").find(({ condition }) => evidence && encloses(condition, evidence.origin.at));
}

/** `if found != nil { break }` shows that a search is over, not that it can fail. */
function endsSearch(it: Case): boolean {
  const { condition, body } = statementOfTest(it) ?? {};
  const [only, ...more] =
    condition?.kind === "BinaryExpr" && condition.operator === "!=" ? (body?.statements ?? []) : [];
  return only?.kind === "BranchStmt" && only.keyword === "break" && more.length === 0;
}

function handlesNil(it: Case): boolean {
  const test = it.evidence && it.code.all("BinaryExpr").find((node) => node === it.evidence?.origin.at);
  return test?.operator === "==" || statementOfTest(it)?.otherwise !== undefined;
}

/** After `a != nil && b == nil` and `a == nil && b != nil`, the author takes it that both are never nil at once. */
export function needsBothNil(code: Code, { at }: Origin): boolean {
  const testedBy = (test: Expr, operator: string): string | undefined => {
    const operand = test.kind === "BinaryExpr" && test.operator === operator && comparedWithNil(code.info, test);
    return operand ? code.spelling(operand) : undefined;
  };
  const pairs = code.all("IfStmt").flatMap(({ condition }) => {
    if (condition.kind !== "BinaryExpr" || condition.operator !== "&&") return [];
    const [absent, present] = ["==", "!="].map(
      (operator) => testedBy(condition.left, operator) ?? testedBy(condition.right, operator),
    );
    return absent && present ? [{ condition, absent, present }] : [];
  });
  const own = pairs.find(({ condition }) => encloses(condition, at));
  return pairs.some(({ absent, present }) => absent === own?.present && present === own.absent);
}

export function guardsAfterSource({ site: { place }, evidence }: Case): Guard[] {
  const end = evidence?.origin.at.end ?? 0;
  return place.run.paths.guardsOf(place.block).filter(({ branch }) => branch.node.start > end);
}

/** A use in one branch may rest on what that branch knows. */
function isUsedOnEveryPath(it: Case): boolean {
  const test = it.use && lateTestOf(it, it.use);
  const isDecided =
    test?.values.every(({ nil }) => nil === false) && test.values.some(({ usedAt }) => usedAt === it.site.expr);
  return !!test && !!isDecided && test.place.run.paths.covers([it.site.place.block], [test.place.block]);
}

/** Of an unknown callee's several results, the last is taken for an error. */
function cameWithError(it: Case): boolean {
  const { results = [] } = callBehind(it, it.site)?.call ?? {};
  const last = results.length > 1 ? results.at(-1)?.type : undefined;
  return last !== undefined && (isErrorType(last) || last.kind === "unknown");
}

function isSetInSameLoop(it: Case): boolean {
  const { code, site } = it;
  const loop = code.around(site.expr).findLast(({ kind }) => kind === "ForStmt" || kind === "RangeStmt");
  const isOutside = loop !== undefined && (it.evidence?.origin.at.start ?? 0) < loop.start;
  const isInherited = (site.slot.symbol?.ident?.start ?? Infinity) < site.place.run.graph.start;
  return (
    (isOutside && assignmentsTo(it).some((statement) => encloses(loop, statement))) ||
    (isInherited && site.slot.sharedFrom < 0)
  );
}

function nilnessOf(it: Case): Nilness {
  const { index, own, site, subject } = it;
  if (isErrorType(site.slot.type)) return "unknown";
  if (subject?.kind === "variable") return index.nilnessOfField(subject.symbol);
  const position = own.main.graph.inputs.findIndex(({ symbol }) => symbol === site.slot.symbol);
  if (own.info.func && position >= 0)
    return assignmentsTo(it).length > 0 ? "unknown" : index.nilnessOfInput(own.info.func, position);
  // Where the callee shows a nil beside no error, the test has been made on that.
  const isShown = stepsOf(it.evidence?.step).some(({ kind }) => kind === "result");
  return isShown ? "nil" : cameWithError(it) && isAssignedOnce(it) ? "set" : "unknown";
}

function isAssignedOnce(it: Case): boolean {
  const [only, ...more] = assignmentsTo(it);
  const holder = only && it.code.parentOf(only);
  return more.length === 0 && (!holder || encloses(holder, it.site.expr));
}
