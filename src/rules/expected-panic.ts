/** Panics that the code is prepared for. */
import type { DeclarationFlow, ModuleIndex } from "../go/engine.js";
import { isTestFile } from "../go/models/files.js";
import { calleeOf } from "../go/models/named-callee.js";
import { assertsPanic } from "../go/models/test-assertions.js";
import type { AnyNode, Expr, Span } from "../go/syntax/ast.js";
import { unparen, walk } from "../go/syntax/walk.js";
import { kindOf } from "../go/types/kinds.js";
import type { Declaration } from "../go/types/model.js";
import { isErrorType } from "../go/types/predicates.js";
import { Code } from "./code.js";
import type { RuleContext } from "./rule.js";

/** Further from the panic, a `recover` is mostly a safety net for a whole request or job. */
const MAX_CALLER_DEPTH = 3;

/**
 * Whether the declaration is a test that expects a panic: it recovers, hands a function to a helper that recovers, or
 * uses a library's `assert.Panics`. Outside tests `recover` is mostly a safety net, and the panic is still a bug.
 */
export function expectsPanic(code: Code): boolean {
  if (!isTestFile(code.file)) return false;
  if (code.all("DeferStmt").some(({ call }) => calleeRecovers(code, call))) return true;
  return code.all("CallExpr").some((call) => {
    if (code.calleeName(call) === "recover" || assertsPanic(calleeOf(code.info, call), code.file)) return true;
    return call.args.some((arg) => kindOf(code.info.typeOf(arg)) === "func") && calleeRecovers(code, call);
  });
}

/** Whether the function around a span has deferred a `recover` before it gets there. */
export function isRecovered(code: Code, at: Span): boolean {
  return code.all("DeferStmt").some((deferred) => {
    const isBefore = deferred.end <= at.start && code.functionAt(deferred)?.body === code.functionAt(at)?.body;
    return isBefore && calleeRecovers(code, deferred.call);
  });
}

/** Whether its own function recovers, or all callers of that private function turn the panic into an error. */
export function isPanicHandled({ code, index, own }: RuleContext, at: Span): boolean {
  return isRecovered(code, at) || (!isInGoroutine(code, at) && allCallersRecover(index, own, [own]));
}

/** `chain` holds the functions on the way up, so that a recursive call needs no answer of its own. */
function allCallersRecover(index: ModuleIndex, callee: DeclarationFlow, chain: readonly DeclarationFlow[]): boolean {
  if (chain.length > MAX_CALLER_DEPTH || !index.mayKnowAllCallers(callee)) return false;
  const { sites, areAll } = index.directCallersOf(callee);
  const entries = sites.filter((site) => !chain.includes(site.flow));
  const recovers = ({ flow: caller, call: { node } }: (typeof sites)[number]): boolean => {
    const code = new Code(caller.info);
    if (isInGoroutine(code, node)) return false;
    if (!isRecovered(code, node)) return allCallersRecover(index, caller, [...chain, caller]);
    return code.functionAt(node)?.signature.results.some(({ type }) => isErrorType(type)) === true;
  };
  return areAll && entries.length > 0 && entries.every(recovers);
}

function isInGoroutine(code: Code, at: Span): boolean {
  return code.around(at).some(({ kind }) => kind === "GoStmt");
}

function calleeRecovers({ info }: Code, call: Expr): boolean {
  if (call.kind !== "CallExpr") return false;
  const callee = unparen(call.callee);
  if (callee.kind === "FuncLit") return callsRecover(info.declaration, callee.body);
  const declaration = calleeOf(info, call).symbol?.generic.declaration;
  const body = declaration?.file.bodyOf(declaration.node);
  return declaration !== undefined && body !== undefined && callsRecover(declaration, body);
}

/** It reads the syntax alone, which spares checking the types of each deferred callee. */
function callsRecover({ package: owner }: Declaration, body: AnyNode): boolean {
  let isCalled = false;
  walk(body, (node) => {
    isCalled ||= node.kind === "CallExpr" && node.callee.kind === "Ident" && node.callee.name === "recover";
  });
  return isCalled && !owner.lookup("recover");
}
