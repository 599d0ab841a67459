/** Functions that wrap an error, and give nil where that is nil. */
import { wrapsUnlessNil } from "../../go/models/errors.js";
import type { CallExpr, Expr } from "../../go/syntax/ast.js";
import { isErrorType } from "../../go/types/predicates.js";
import type { RuleContext } from "../rule.js";

/** The call that wraps this error. A library's is known by its name, and one with source by its record. */
export function wrapperOf({ code, flow, own }: RuleContext, error: Expr): CallExpr | undefined {
  const holder = code.parentOf(error);
  if (holder?.kind !== "CallExpr") return undefined;
  if (wrapsUnlessNil(code.calleeName(holder))) return holder.args[0] === error ? holder : undefined;
  const call = [...own.seen.calls.keys()].find(({ node }) => node === holder);
  const [result, ...others] = call?.results ?? [];
  const { symbol } = call?.callee ?? {};
  const hasMessage = holder.args.some((arg) => typeof code.info.constantOf(arg) === "string");
  // Without a message, it may be a translation that the way of success goes through too.
  if (!call || !symbol || !result || others.length > 0 || !isErrorType(result.type) || !hasMessage) return undefined;
  const input = String(call.args.findIndex(({ expr }) => expr === error));
  const forNil = flow.summaryOf(symbol)?.outcomes.filter(({ assumed }) => assumed.get(input)?.nil !== false) ?? [];
  return forNil.length > 0 && forNil.every(({ results }) => results[0]?.nil) ? holder : undefined;
}
