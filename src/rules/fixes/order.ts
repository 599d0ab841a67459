/** Whether code can move without a change in what is evaluated, and when. */
import type { AnyNode, Expr, Span, Stmt } from "../../go/syntax/ast.js";
import { unparen, walk } from "../../go/syntax/walk.js";
import type { VarSymbol } from "../../go/types/model.js";
import { type Code, encloses } from "../code.js";
import { indentOf } from "./layout.js";
import { assignmentsTo, canChangeUnseen } from "./variables.js";

/** Whether `expr` is evaluated exactly once, each time that the statement starts. */
export function isAlwaysEvaluated(code: Code, expr: Span, statement: Stmt): boolean {
  const around = code.around(expr);
  return around.slice(0, around.indexOf(statement) + 1).every((node) => {
    switch (node.kind) {
      case "BinaryExpr":
        return (node.operator !== "&&" && node.operator !== "||") || !encloses(node.right, expr);
      case "IfStmt":
        return node === statement && expr.end <= node.condition.end;
      case "ForStmt":
        return node.init !== undefined && encloses(node.init, expr);
      default:
        return !/^(?:BlockStmt|CaseClause|CommClause|LabeledStmt)$/.test(node.kind);
    }
  });
}

/** Whether `expr` means and does the same in a statement of its own, directly before the one that holds it. */
export function canHoist(code: Code, expr: Expr, statement: Stmt): boolean {
  const variable = code.variableOf(expr);
  // Reading a variable cannot panic, so a condition around it does not matter.
  if (variable && !canChangeUnseen(code, variable)) return !isSetEarlier(code, variable, expr, statement);
  const init = "init" in statement ? statement.init : undefined;
  if (init && !encloses(init, expr)) return false;
  const isEarlier = (node: Expr): boolean => node.start >= statement.start && node.end <= expr.start;
  const followsEffect = [...code.all("CallExpr"), ...code.all("UnaryExpr")].some(
    (e) => isEarlier(e) && !code.isPure(e),
  );
  return !followsEffect && isAlwaysEvaluated(code, expr, statement) && keepsLayout(code, expr, statement);
}

/** Go forbids a `goto` to jump over a declaration. */
export function canDeclareBefore(code: Code, statement: Stmt): boolean {
  const { siblings = [], index = 0 } = code.statementAt(statement) ?? {};
  const labels = siblings.slice(index).flatMap((it) => (it.kind === "LabeledStmt" ? [it.label.name] : []));
  const jumpsOver = code
    .all("BranchStmt")
    .some(
      ({ keyword, label, start }) =>
        keyword === "goto" && start < statement.start && labels.includes(label?.name ?? ""),
    );
  return !jumpsOver && statement.kind !== "LabeledStmt";
}

/** Whether every run that passes `from` goes on to evaluate `use`, unless it panics. */
export function alwaysReaches(code: Code, from: Stmt, use: Span): boolean {
  const listed = code.statementAt(from);
  const target = listed?.siblings.slice(listed.index + 1).find((statement) => encloses(statement, use));
  if (!target || !isAlwaysEvaluated(code, use, target)) return false;
  const jumps = [...code.all("ReturnStmt"), ...code.all("BranchStmt")];
  return !jumps.some(({ start, end }) => from.end <= start && end <= target.start);
}

/** Whether a lock is held here that a later statement releases, so that leaving early would keep it for ever. */
export function holdsLock(code: Code, at: Span): boolean {
  const body = code.functionAt(at)?.body;
  const calls = code.all("ExprStmt").flatMap(({ expr }) => {
    const callee = expr.kind === "CallExpr" ? expr.callee : undefined;
    if (callee?.kind !== "SelectorExpr" || !/^R?(?:Lock|Unlock)$/.test(callee.member.name)) return [];
    const isLater = expr.start >= at.end && code.functionAt(expr)?.body === body;
    return isLater ? [{ mutex: code.text(callee.operand), isRelease: callee.member.name.endsWith("Unlock") }] : [];
  });
  return calls.some((call) => call.isRelease && calls.find(({ mutex }) => mutex === call.mutex) === call);
}

/** In the header of an `if`, a composite literal needs brackets around it. */
export function fitsHeader(expr: Expr): boolean {
  if (expr.kind === "CompositeLit") return false;
  if (expr.kind === "CallExpr") return fitsHeader(expr.callee);
  return expr.kind === "ParenExpr" || !("operand" in expr) || fitsHeader(expr.operand);
}

/** Whether the statement's header declares or assigns the variable before `expr` reads it. */
function isSetEarlier(code: Code, variable: VarSymbol, expr: Expr, statement: Stmt): boolean {
  const runsEarlier = (node: Span): boolean =>
    encloses(statement, node) && (node.end <= expr.start || statement.kind === "ForStmt");
  const isDeclared = variable.file === code.file && variable.ident !== undefined && runsEarlier(variable.ident);
  return isDeclared || assignmentsTo(code, variable).some(runsEarlier);
}

/** gofmt indents continued lines, and spaces `a + b`, by how deep they lie in their statement. */
function keepsLayout(code: Code, expr: Expr, statement: Stmt): boolean {
  const isOnFirstLine = !code.text({ start: statement.start, end: expr.start }).includes("\n");
  if (code.text(expr).includes("\n") && (!isOnFirstLine || indentOf(code, statement) === undefined)) return false;
  const isTight = (node: AnyNode): boolean =>
    node.kind === "BinaryExpr"
      ? node.right.start - node.left.end === node.operator.length
      : node.kind === "SliceExpr" && [node.low, node.high, node.max].some((it) => it?.kind === "BinaryExpr");
  let loosens = false;
  const hasParentheses = code.all("ParenExpr").some((node) => encloses(expr, node) && isTight(unparen(node)));
  walk(expr, (node) => {
    loosens ||= isTight(node);
    return (
      !/^(?:CompositeLit|FuncLit|IndexExpr)$/.test(node.kind) && !(node.kind === "CallExpr" && node.args.length > 1)
    );
  });
  return !loosens && !hasParentheses;
}
