/** The verdicts below high confidence, for the rules that have no judge's table. */
import type { Expr } from "../go/syntax/ast.js";
import type { Problem, RuleContext } from "./rule.js";

/** The verdict for a pattern that is mostly a mistake, but is also written on purpose. */
export const LIKELY = { level: "note", confidence: "medium" } as const satisfies Partial<Problem>;

/** The verdict for a failure that the rest of the program mostly rules out. */
export const UNLIKELY = { level: "note", confidence: "low" } as const satisfies Partial<Problem>;

/**
 * Whether the source spells out all that the function is given and all that these values come from, so that nothing
 * unseen can rule a failure out.
 */
export function isWrittenOut({ index, code }: RuleContext, exprs: readonly Expr[] = []): boolean {
  return index.chooserOfArguments(code.info) === "source" && index.chooserOf(code.info, exprs) === "source";
}
