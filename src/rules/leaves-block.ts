import type { Stmt } from "../go/syntax/ast.js";
import type { RuleContext } from "./rule.js";

/** Whether the statements end in a `return`, a jump, or a call that never returns. */
export function leavesBlock({ code, own }: RuleContext, statements: readonly Stmt[]): boolean {
  const last = statements.at(-1);
  if (last?.kind !== "ExprStmt") return last?.kind === "ReturnStmt" || last?.kind === "BranchStmt";
  if (code.calleeName(last.expr) === "panic") return true;
  const [call, place] = [...own.seen.calls].find(([{ node }]) => node === last.expr) ?? [];
  return (
    call !== undefined && place !== undefined && (call.callee.model.exits || place.run.paths.isDeadEnd(place.block))
  );
}
