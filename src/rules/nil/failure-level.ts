/** How much it is worth saying that a result is used although its call may have failed. */
import type { Call, ObservedUse, Origin } from "../../go/engine.js";
import { implementationsOf } from "../../go/engine.js";
import { servesTests } from "../../go/models/files.js";
import type { Span } from "../../go/syntax/ast.js";
import { basicNameOf, kindOf } from "../../go/types/kinds.js";
import type { Type } from "../../go/types/model.js";
import { isInterfaceMethod } from "../../go/types/symbols.js";
import type { Level } from "../catalog.js";
import { type Code, leaves } from "../code.js";
import type { RuleContext } from "../rule.js";
import { isSiblingChecked, knowsItsCallers, rulesOutOnlyError } from "./assurances.js";
import { comesFromCaller, dropsLastValue, hasOnlyConstants } from "./nil-result.js";
import { isAlwaysNil } from "./suspicion.js";

/** Their calls fail for reasons that no argument shows. */
const FAILS_ANY_TIME = /^(?:os|net|database\/sql|os\/user)\.|^net\/http\.(?:Client\.)?(?:Get|Post|PostForm|Head|Do)$/;

export function levelAfterFailure(
  context: RuleContext,
  use: ObservedUse,
  origin: Origin,
  call: Call,
): Level | undefined {
  const { code } = context;
  const isCertain = isAlwaysNil(use);
  const isAssumed = origin.onFailure === "assumed";
  const isDropped = dropsLastValue(code, call.node);
  if (!isCertain && origin.onFailure === "sometimes" && goesOnAfterTest(code, use, call.node)) return "note";
  if (!isCertain && isDropped && (servesTests(code.file) || isSiblingChecked(code, use, origin))) return "note";
  if (isAssumed && !followsConvention(context, call, isCertain)) return undefined;
  if (isAssumed && goesOnAfterTest(code, use, call.node) && failuresBehind(context, call).includes(false))
    return "note";
  if (!isCertain && rulesOutOnlyError(context, use, call)) return undefined;
  if (isDropped) return levelOfDroppedError(code, call, isAssumed);
  return isCertain ? "error" : "warning";
}

/** Who drops an error mostly knows the arguments, unless they come from a stranger. */
function levelOfDroppedError(code: Code, call: Call, isAssumed: boolean): Level | undefined {
  if (/\bStd(?:in|out|err)\.Stat$/.test(code.spelling(call.node.callee))) return "note";
  if (FAILS_ANY_TIME.test(call.callee.qualified ?? "")) return "warning";
  if (hasOnlyConstants(code, call)) return undefined;
  const { args } = call.node;
  // A request is refused for its URL; its method is always one of a few.
  const decisive = call.callee.qualified?.startsWith("net/http.NewRequest") ? args.slice(-2, -1) : args;
  const takesInput = decisive.some((arg) => comesFromCaller(code, arg) && isRawInput(code.info.typeOf(arg)));
  return takesInput && !isAssumed && !knowsItsCallers(code) ? "warning" : "note";
}

function isRawInput(type: Type): boolean {
  return basicNameOf(type) === "string" || (type.kind === "slice" && kindOf(type.element) === "basic");
}

/** Who notes an error and goes on may know that most failures of this callee come with a result. */
function goesOnAfterTest(code: Code, { node }: ObservedUse, at: Span): boolean {
  const listed = code.statementAt(at);
  const check = listed?.siblings[listed.index + 1];
  return check?.kind === "IfStmt" && check.end < node.start && !leaves(check.body.statements);
}

/** Who uses a result in the very branch where the call has failed may know that it is a partial one. */
function followsConvention(context: RuleContext, call: Call, isInFailureBranch: boolean): boolean {
  const { symbol } = call.callee;
  if (symbol?.package?.origin === "table" && isInterfaceMethod(symbol)) return true;
  // What a callee hands back from a callback is up to that callback.
  if (call.node.args.some(({ kind }) => kind === "FuncLit")) return false;
  const givesNil = failuresBehind(context, call);
  if (givesNil.length === 0) return !isInFailureBranch;
  return isInFailureBranch ? givesNil.every(Boolean) : givesNil.some(Boolean);
}

/** For each way in which the module's methods behind an interface fail, whether it gives nil. */
function failuresBehind({ flow }: RuleContext, { callee: { symbol } }: Call): boolean[] {
  const isOwn = symbol && symbol.package?.origin !== "table" && isInterfaceMethod(symbol);
  return (isOwn ? implementationsOf(flow, symbol) : [])
    .flatMap((method) => flow.summaryOf(method)?.outcomes ?? [])
    .filter(({ results }) => results.at(-1)?.nil === false)
    .map(({ results }) => results.some(({ evidence }) => evidence));
}
