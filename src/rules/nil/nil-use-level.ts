/** How much a use of nil is worth saying, by where the nil comes from. */
import type { Evidence } from "../../go/flow/facts/evidence.js";
import type { Call } from "../../go/flow/graph/ir.js";
import { implementationsOf, isInterfaceMethod, isTestFile } from "../../go/flow/module/relations.js";
import type { UseSighting } from "../../go/flow/run/observations.js";
import type { AssignStmt, Span } from "../../go/syntax/ast.js";
import { isErrorType } from "../../go/types/predicates.js";
import type { Level } from "../catalog.js";
import type { Code } from "../code.js";
import type { RuleContext } from "../rule.js";
import { hasOnlyConstants, isExpectedNil, seemsRuledOut } from "./nil-result.js";
import { isAlwaysNil } from "./suspicion.js";

/** Their calls fail for reasons that no argument shows. */
const FAILS_ANY_TIME = /^(?:os|net|database\/sql|os\/user)\.|^net\/http\.(?:Client\.)?(?:Get|Post|PostForm|Head|Do)$/;

export function levelOfUse(context: RuleContext, use: UseSighting, evidence: Evidence): Level | undefined {
  const { code } = context;
  const { origin } = evidence;
  const isCertain = isAlwaysNil(use);
  const level = isCertain ? "error" : "warning";
  if (use.slot.type.kind === "unknown" && !use.callee && !(isCertain && origin.cause === "checked")) return undefined;
  // In a test, a panic is just another way to fail.
  if (isTestFile(code.file) && (!isCertain || (use.callee && use.slot.fixed)) && origin.cause !== "checked")
    return undefined;
  switch (origin.cause) {
    case "token":
      return use.callee ? undefined : level;
    case "lookup":
      return use.kind === "call" || isFixedTable(code, origin.at) ? level : "note";
    case "mismatch":
      return isCertain || !dropsLastValue(code, origin.at) || holdsAnything(code, origin.at) ? level : "note";
    case "zero":
      return isCertain || assignmentsTo(code, use) < 2 ? level : "note";
    case "result":
      if (isCertain || (origin.isNotOk && !dropsLastValue(code, origin.at))) return level;
      if (seemsRuledOut(context, use, evidence)) return undefined;
      return isExpectedNil(context, evidence) ? level : "note";
    case "failure":
      return origin.call && levelAfterFailure(context, use, origin.call, origin.onFailure === "assumed");
    default:
      return level;
  }
}

function levelAfterFailure(context: RuleContext, use: UseSighting, call: Call, isAssumed: boolean): Level | undefined {
  const { code } = context;
  const isCertain = isAlwaysNil(use);
  if (isAssumed && !followsConvention(context, call, isCertain)) return undefined;
  if (!dropsLastValue(code, call.node)) return isCertain ? "error" : "warning";
  if (FAILS_ANY_TIME.test(call.callee.qualified ?? "")) return "warning";
  if (hasOnlyConstants(code, call)) return undefined;
  // Who drops an error mostly knows the arguments, unless they come from the caller.
  const takesInput = call.node.args.some((arg) => code.variableOf(arg)?.role === "param");
  return takesInput && !isAssumed ? "warning" : "note";
}

/** Who uses a result in the very branch where the call has failed may know that it is a partial one. */
function followsConvention({ flow }: RuleContext, { callee: { symbol } }: Call, isInFailureBranch: boolean): boolean {
  if (symbol?.package?.origin === "table" && isInterfaceMethod(symbol)) return true;
  const methods = symbol && isInterfaceMethod(symbol) ? implementationsOf(flow, symbol) : [];
  const failures = methods
    .flatMap((method) => flow.summaryOf(method)?.outcomes ?? [])
    .filter(({ results }) => results.at(-1)?.nil === false);
  if (failures.length === 0) return !isInFailureBranch;
  const givesNil = failures.map(({ results }) => results.some(({ evidence }) => evidence));
  return isInFailureBranch ? givesNil.every(Boolean) : givesNil.some(Boolean);
}

/** A lookup by the caller's key in a global map. */
function isFixedTable(code: Code, at: Span): boolean {
  const lookup = code.all("IndexExpr").find((node) => node === at);
  const [key] = lookup?.indices ?? [];
  if (!lookup || !key || code.variableOf(lookup.operand)?.role !== "global") return false;
  const isWritten = ({ left }: AssignStmt): boolean =>
    left.some((target) => code.text(target).startsWith(`${code.text(lookup.operand)}[`));
  return code.variableOf(key)?.role === "param" && !code.all("AssignStmt").some(isWritten);
}

/** Of an `any` or an `error`, nothing says what it holds. */
function holdsAnything(code: Code, at: Span): boolean {
  const assertion = code.all("TypeAssertExpr").find((node) => node === at);
  const type = assertion && code.info.typeOf(assertion.operand);
  return type !== undefined && (isErrorType(type) || (type.kind === "interface" && type.methods.length === 0));
}

/** Who sets a variable in several branches has listed the cases that occur. */
function assignmentsTo(code: Code, { slot }: UseSighting): number {
  const sets = ({ left }: AssignStmt): boolean => left.some((target) => code.variableOf(target) === slot.symbol);
  const statements = slot.symbol ? code.all("AssignStmt").filter(sets) : [];
  const isInSwitch = (statement: AssignStmt): boolean => code.parentOf(statement)?.kind === "CaseClause";
  return statements.every(isInSwitch) ? 0 : statements.length;
}

/** `v, _ := ...`. */
function dropsLastValue(code: Code, at: Span): boolean {
  const holder = code.around(at).find(({ kind }) => kind === "AssignStmt" || kind === "ValueSpec");
  const targets = holder?.kind === "AssignStmt" ? holder.left : holder?.kind === "ValueSpec" ? holder.names : [];
  const last = targets.at(-1);
  return last?.kind === "Ident" && last.name === "_";
}
