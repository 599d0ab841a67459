/** What the shape of a condition and its branch says about a value. */
import type { AnyNode, BinaryExpr, Expr, IfStmt, Span } from "../../../go/syntax/ast.js";
import { unparen } from "../../../go/syntax/walk.js";
import { type Code, encloses } from "../../code.js";
import { leavesBlock } from "../../leaves-block.js";
import type { RuleContext } from "../../rule.js";

export function isLogical(node: AnyNode | undefined): node is BinaryExpr {
  return node?.kind === "BinaryExpr" && (node.operator === "&&" || node.operator === "||");
}

/** `a`, `b` and `c` of `a || (b || c)`. Any other expression is its own only operand. */
export function operandsOf(condition: Expr, operator: "&&" | "||"): Expr[] {
  const expr = unparen(condition);
  const isJoined = expr.kind === "BinaryExpr" && expr.operator === operator;
  return isJoined ? [...operandsOf(expr.left, operator), ...operandsOf(expr.right, operator)] : [expr];
}

export function ifWithCondition(code: Code, test: Span): IfStmt | undefined {
  return code.all("IfStmt").findLast(({ condition }) => encloses(condition, test));
}

/** Why a branch that was taken is followed by the code after it, as a clause. Undefined where it ends by leaving. */
export function whyItGoesOn(context: RuleContext, check: IfStmt): string | undefined {
  const { code } = context;
  const last = check.body.statements.at(-1);
  const branch = `the \`if\` on line ${code.lineOf(check)}`;
  if (leavesBlock(context, check.body.statements)) return undefined;
  const call = last?.kind === "ExprStmt" && last.expr.kind === "CallExpr" ? last.expr : undefined;
  const callee = code.calleeName(call);
  if (call && /^testing\.\w+\.(?:Errorf?|Fail)$/.test(callee))
    return `${code.quoteCallee(call)} does not stop the test`;
  if (call && callee === "net/http.Error") return `${code.quoteCallee(call)} does not end the handler`;
  const exits = [...code.all("ReturnStmt"), ...code.all("BranchStmt")].filter((it) => encloses(check.body, it));
  if (exits.length > 0) return `${branch} does not leave on every path`;
  return call && code.isPrinting(call) ? `${branch} logs the problem but does not return` : `${branch} does not return`;
}
