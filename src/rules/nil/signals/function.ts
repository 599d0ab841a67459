/** Signals for a nil that the function itself shows: by leaving a value unset, or by testing it. */
import { type Nilness, stepsOf } from "../../../go/engine.js";
import type { AnyNode, AssignStmt, Expr, IfStmt } from "../../../go/syntax/ast.js";
import { isErrorType } from "../../../go/types/predicates.js";
import { hasInitialValue, isDeclaredBefore } from "../../../go/types/symbols.js";
import { encloses } from "../../code.js";
import { lateTestOf } from "../sources/late-test.js";
import { callBehind } from "../sources/source.js";
import type { Case, Signals } from "./case.js";

export const FUNCTION_SIGNALS = {
  "cases-listed": ["Several branches set the variable, or a `select` sets it or an error.", listsCases],
  "set-in-same-loop": ["The use is in a loop that also sets the variable, or a closure can set it.", isSetInSameLoop],
  "own-search": ["A loop sets the variable, and seeks nothing that a parameter names.", searchesOwnData],
  "set-in-closure-only": ["Only function literals set the variable, each under a condition.", isSetInClosuresOnly],
  "test-serves-loop": ["The test only ends a search, or was met in an earlier round of a loop.", servesLoop],
  "test-handles-nil": ["The test has a branch for nil, which then goes on.", handlesNil],
  "beside-test": ["The use is in the very condition or `if` statement that holds the test.", isBesideTest],
  "used-on-every-path": ["Every path to the late test has dereferenced it.", isUsedOnEveryPath],
  "nil-arrives": ["A caller passes nil for it, or the module leaves the field nil.", (it) => nilnessOf(it) === "nil"],
  "always-set": ["Every caller, constructor or callee gives it a value.", (it) => nilnessOf(it) === "set"],
} satisfies Signals;

function assignmentsTo({ code, site: { slot } }: Case): AssignStmt[] {
  const sets = ({ left }: AssignStmt): boolean => left.some((target) => code.variableOf(target) === slot.symbol);
  return slot.symbol ? code.all("AssignStmt").filter(sets) : [];
}

function isLoop({ kind }: AnyNode): boolean {
  return kind === "ForStmt" || kind === "RangeStmt";
}

/** The statements around the variable's first assignment that are over before its use. */
function aroundAssignment(it: Case): AnyNode[] {
  const [first] = assignmentsTo(it);
  return first ? it.code.around(first).filter((outer) => !encloses(outer, it.site.expr)) : [];
}

function listsCases(it: Case): boolean {
  const assignments = assignmentsTo(it);
  if (assignments.length > 1 && assignments.some((statement) => it.code.parentOf(statement)?.kind !== "CaseClause"))
    return true;
  const select = aroundAssignment(it).find(({ kind }) => kind === "SelectStmt");
  const { run, block } = it.site.place;
  return (
    !!select &&
    run.paths.guardsOf(block).some(({ stopsFailure, branch }) => stopsFailure && branch.node.start > select.end)
  );
}

function isSetInSameLoop(it: Case): boolean {
  const { expr, slot, place } = it.site;
  const loop = it.code.around(expr).findLast(isLoop);
  const isShared = !!slot.symbol && isDeclaredBefore(place.run.graph.start, slot.symbol) && slot.sharedFrom < 0;
  const isFromBefore = loop !== undefined && (it.evidence?.origin.at.start ?? 0) < loop.start;
  return isShared || (isFromBefore && assignmentsTo(it).some((statement) => encloses(loop, statement)));
}

function searchesOwnData(it: Case): boolean {
  const { code } = it;
  const loop = aroundAssignment(it).find(isLoop);
  if (loop?.kind !== "RangeStmt" && loop?.kind !== "ForStmt") return false;
  return !code.all("Ident").some((name) => encloses(loop.body, name) && code.variableOf(name)?.role === "param");
}

function isSetInClosuresOnly({ code, site: { slot, expr }, evidence }: Case): boolean {
  const others = slot.symbol ? code.mentionsOf(slot.symbol).filter((name) => name !== expr) : [];
  const isConditional = (name: Expr): boolean => {
    const inside = code.around(name).filter(({ start }) => start > (evidence?.origin.at.start ?? 0));
    const closure = inside.findLastIndex(({ kind }) => kind === "FuncLit");
    return closure >= 0 && inside.slice(0, closure).some(({ kind }) => kind === "IfStmt");
  };
  return others.length > 0 && others.every(isConditional);
}

function statementOfTest({ code, evidence }: Case): IfStmt | undefined {
  return code.all("IfStmt").find(({ condition }) => evidence && encloses(condition, evidence.origin.at));
}

function handlesNil(it: Case): boolean {
  const test = it.code.all("BinaryExpr").find((node) => node === it.evidence?.origin.at);
  return test?.operator === "==" || statementOfTest(it)?.otherwise !== undefined;
}

function isBesideTest(it: Case): boolean {
  const test = it.evidence?.origin.at ?? (it.use && lateTestOf(it, it.use)?.expr);
  const statement = test && it.code.around(test).find(({ kind }) => kind.endsWith("Stmt") || kind === "CaseClause");
  return statement !== undefined && encloses(statement, it.site.expr);
}

/** `if found != nil { break }` shows that a search is over, not that it can fail. */
function servesLoop(it: Case): boolean {
  const [only, ...more] = statementOfTest(it)?.body.statements ?? [];
  const endsSearch = only?.kind === "BranchStmt" && only.keyword === "break" && more.length === 0 && !handlesNil(it);
  return endsSearch || (it.evidence?.origin.at.start ?? 0) > it.site.expr.end;
}

/** A use in one branch may rest on what that branch knows. */
function isUsedOnEveryPath(it: Case): boolean {
  const test = it.use && lateTestOf(it, it.use);
  if (!test?.values.every(({ nil }) => nil === false) || !test.values.some(({ usedAt }) => usedAt === it.site.expr))
    return false;
  return test.place.run.paths.covers([it.site.place.block], [test.place.block]);
}

function nilnessOf(it: Case): Nilness {
  const { index, own, site, subject, evidence } = it;
  const { symbol, type } = site.slot;
  if (isErrorType(type)) return "unknown";
  if (subject?.kind === "variable") return index.nilnessOfField(subject.symbol);
  if (symbol?.role === "global") return hasInitialValue(symbol) ? "set" : "unknown";
  const position = own.main.graph.inputs.findIndex((input) => input.symbol === symbol);
  if (own.info.func && position >= 0)
    return assignmentsTo(it).length > 0 ? "unknown" : index.nilnessOfInput(own.info.func, position);
  // The test was made on a nil that the engine had followed.
  if (stepsOf(evidence?.step).length > 1) return "nil";
  // A result is set once its error is checked. Of an unknown callee's results, the last is taken for an error.
  const last = callBehind(it, site)?.call.results.slice(1).at(-1)?.type;
  const isCaptured = !!symbol && isDeclaredBefore(site.place.run.graph.start, symbol);
  return last && (isErrorType(last) || last.kind === "unknown") && !isCaptured ? "set" : "unknown";
}
