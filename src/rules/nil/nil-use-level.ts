/** How much a use of nil is worth saying, by where the nil comes from. */

import type { ObservedUse } from "../../go/engine.js";
import { type Evidence, type Origin, returnsOf } from "../../go/engine.js";
import { isTestFile, servesTests } from "../../go/models/files.js";
import type { AssignStmt, Expr, IfStmt, Span } from "../../go/syntax/ast.js";
import { basicNameOf, kindOf } from "../../go/types/kinds.js";
import { isErrorType } from "../../go/types/predicates.js";
import type { Level } from "../catalog.js";
import { type Code, encloses } from "../code.js";
import type { RuleContext } from "../rule.js";
import {
  dependsOnOtherArgument,
  isAssuredByComment,
  isBehindSelect,
  isChosenOverError,
  isTestedForFailure,
  knowsItsCallers,
  needsBothNil,
} from "./assurances.js";
import { levelAfterFailure } from "./failure-level.js";
import { dropsLastValue, isExpectedNil, seemsRuledOut } from "./nil-result.js";
import { isAlwaysNil } from "./suspicion.js";
import { hasInitialValue, staysEmpty } from "./unset-field.js";

export function levelOfUse(context: RuleContext, use: ObservedUse, evidence: Evidence): Level | undefined {
  const { code } = context;
  const { origin } = evidence;
  const isCertain = isAlwaysNil(use);
  const level = isCertain ? "error" : "warning";
  if (use.slot.type.kind === "unknown" && !use.callee && !(isCertain && origin.cause === "checked")) return undefined;
  // In a test, a panic is just another way to fail.
  if (
    isTestFile(code.file) &&
    (!isCertain || (use.callee && use.slot.fixed) || origin.cause === "omitted") &&
    origin.cause !== "checked"
  )
    return undefined;
  if (!isCertain && isBehindSelect(code, use.node, origin)) return "note";
  if (!isCertain && origin.cause !== "checked" && isAssuredByComment(code, origin)) return "note";
  switch (origin.cause) {
    case "checked":
      // A test further down, met in an earlier round of a loop, speaks of other circumstances.
      if (!isCertain && origin.at.start > use.node.end) return "note";
      return isCertain || !isTestExplained(code, use, origin) ? level : "note";
    case "token":
      // `*(*int)(nil) = 0` crashes on purpose.
      return use.callee || use.slot.fixed ? undefined : level;
    case "lookup":
      if (use.kind === "map-write" && staysEmpty(context.flow, use.slot.parts[0]?.symbol)) return level;
      return (use.kind === "call" || isFixedTable(code, origin.at)) && isKeyOpen(code, origin.at) ? level : "note";
    case "mismatch":
      return isCertain || !dropsLastValue(code, origin.at) || holdsAnything(code, origin.at) ? level : "note";
    case "zero":
      return isCertain || (assignmentsTo(code, use) < 2 && !searchesOwnData(code, use) && !isChosenOverError(code, use))
        ? level
        : "note";
    case "result":
      if (isCertain || ignoresOk(code, evidence)) return level;
      if (seemsRuledOut(context, use, evidence)) return undefined;
      return !servesTests(code.file) && !trustsOwnCallee(code, origin) && isExpectedNil(context, use, evidence)
        ? level
        : "note";
    case "failure":
      return origin.call && levelAfterFailure(context, use, origin, origin.call);
    default:
      return level;
  }
}

/** The callee says `nil, false`, and the caller keeps the answer without heeding it. */
function ignoresOk(code: Code, { origin, step }: Evidence): boolean {
  const isOwnAnswer = returnsOf(step).length <= 1;
  return origin.isNotOk === true && isOwnAnswer && !dropsLastValue(code, origin.at);
}

/** `nil, nil` is overlooked anywhere. A lone nil mostly has a cause that a private caller knows to be absent. */
function trustsOwnCallee(code: Code, { call }: Origin): boolean {
  const isPair = call?.results.some(({ type }) => isErrorType(type)) ?? false;
  return knowsItsCallers(code) && !isPair;
}

/** Whether a comparison with nil has a reason that does not reach as far as the use. */
function isTestExplained(code: Code, use: ObservedUse, origin: Origin): boolean {
  return (
    endsSearch(code, origin.at) ||
    isInitialisedGlobal(use) ||
    needsBothNil(code, origin) ||
    isTestedForFailure(code, use, origin) ||
    dependsOnOtherArgument(code, use, origin) ||
    // A table of cases decides what a test passes.
    (isTestFile(code.file) && use.callee !== undefined && use.slot.kind === "field")
  );
}

/** `if found != nil { break }` shows that a search is over, not that it can fail. */
function endsSearch(code: Code, test: Span): boolean {
  const isFound = ({ condition }: IfStmt): boolean =>
    condition === test && condition.kind === "BinaryExpr" && condition.operator === "!=";
  const [only, ...more] = code.all("IfStmt").find(isFound)?.body.statements ?? [];
  return only?.kind === "BranchStmt" && only.keyword === "break" && more.length === 0;
}

function isInitialisedGlobal({ slot: { symbol } }: ObservedUse): boolean {
  return symbol?.role === "global" && hasInitialValue(symbol);
}

/** A key of a named type has its few values listed, and one that was looked at before may have been validated. */
function isKeyOpen(code: Code, at: Span): boolean {
  const [key] = code.all("IndexExpr").find((node) => node === at)?.indices ?? [];
  const variable = key && code.variableOf(key);
  if (!variable) return true;
  const isExamined = (name: Expr): boolean => {
    const holder = code.statementAt(name)?.statement;
    return name.end < at.start && (holder?.kind === "IfStmt" || holder?.kind === "SwitchStmt");
  };
  // A `uintptr` is a handle that the program has given out itself.
  return (
    variable.type.kind !== "named" &&
    basicNameOf(variable.type) !== "uintptr" &&
    !code.mentionsOf(variable).some(isExamined)
  );
}

/** A lookup by the caller's key in a global map. */
function isFixedTable(code: Code, at: Span): boolean {
  const lookup = code.all("IndexExpr").find((node) => node === at);
  const [key] = lookup?.indices ?? [];
  if (!lookup || !key || code.variableOf(lookup.operand)?.role !== "global") return false;
  const isWritten = ({ left }: AssignStmt): boolean =>
    left.some((target) => code.text(target).startsWith(`${code.text(lookup.operand)}[`));
  return (
    code.variableOf(key)?.role === "param" &&
    kindOf(code.info.typeOf(key)) === "basic" &&
    !code.all("AssignStmt").some(isWritten)
  );
}

/** Of an `any` or an `error`, nothing says what it holds. */
function holdsAnything(code: Code, at: Span): boolean {
  const assertion = code.all("TypeAssertExpr").find((node) => node === at);
  const type = assertion && code.info.typeOf(assertion.operand);
  // A standard package's context key, such as `http.ServerContextKey`, always leads to the type that it documents.
  if (assertion && /\.Value\(http\.\w+ContextKey\)$/.test(code.spelling(assertion.operand))) return false;
  // A pool is filled by the same code.
  const source = assertion?.operand.kind === "CallExpr" ? code.info.targetOf(assertion.operand) : undefined;
  if (source?.kind === "function" && source.symbol?.package?.importPath === "sync") return false;
  return type !== undefined && (isErrorType(type) || (type.kind === "interface" && type.methods.length === 0));
}

/** A loop over some structure's own parts, for one that no parameter names, expects to find it. */
function searchesOwnData(code: Code, { slot: { symbol }, node }: ObservedUse): boolean {
  const write = symbol && code.mentionsOf(symbol).find((name) => code.parentOf(name)?.kind === "AssignStmt");
  const loop = write && code.around(write).find((outer) => outer.kind === "RangeStmt" && !encloses(outer, node));
  if (loop?.kind !== "RangeStmt" || !["SelectorExpr", "IndexExpr"].includes(loop.subject.kind)) return false;
  return !code.all("Ident").some((name) => encloses(loop.body, name) && code.variableOf(name)?.role === "param");
}

/** Who sets a variable in several branches has listed the cases that occur. */
function assignmentsTo(code: Code, { slot }: ObservedUse): number {
  const sets = ({ left }: AssignStmt): boolean => left.some((target) => code.variableOf(target) === slot.symbol);
  const statements = slot.symbol ? code.all("AssignStmt").filter(sets) : [];
  const isInSwitch = (statement: AssignStmt): boolean => code.parentOf(statement)?.kind === "CaseClause";
  return statements.every(isInSwitch) ? 0 : statements.length;
}
