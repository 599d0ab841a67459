import type { AssignStmt, BlockStmt, BranchStmt, CaseClause, CommClause, IfStmt, Stmt } from "./ast.js";
import {
  type ConcreteNode,
  childOfType,
  field,
  fields,
  firstNamed,
  namedChildren,
  optionalField,
  unexpected,
} from "./concrete-node.js";
import { lowerGenDecl } from "./lower-decl.js";
import { exprField, lowerEach, lowerExpr, lowerList, operatorOf, optionalExprField } from "./lower-expr.js";
import type { Lowering } from "./lowering.js";

export function lowerBlock(lowering: Lowering, node: ConcreteNode): BlockStmt {
  return { kind: "BlockStmt", start: node.start, end: node.end, statements: statementsOf(lowering, node) };
}

function statementsOf(lowering: Lowering, holder: ConcreteNode): readonly Stmt[] {
  const list = childOfType(holder, "statement_list");
  return list && childOfType(list, "empty_statement") ? withoutEmpty(lowering, list) : lowering.each(list, lowerStmt);
}

function withoutEmpty(lowering: Lowering, list: ConcreteNode): Stmt[] {
  return namedChildren(list)
    .filter((child) => child.type !== "empty_statement")
    .map((child) => lowerStmt(lowering, child));
}

function lowerStmt(lowering: Lowering, node: ConcreteNode): Stmt {
  return lowering.nested(node, lowerAnyStmt);
}

function stmtField(lowering: Lowering, node: ConcreteNode, name: string): Stmt | undefined {
  const child = optionalField(node, name);
  return child && lowerStmt(lowering, child);
}

function lowerAnyStmt(lowering: Lowering, node: ConcreteNode): Stmt {
  const { start, end } = node;
  switch (node.type) {
    case "expression_statement":
      return { kind: "ExprStmt", start, end, expr: lowerExpr(lowering, firstNamed(node)) };
    case "assignment_statement":
    case "short_var_declaration": {
      const left = lowerList(lowering, field(node, "left"));
      const right = lowerList(lowering, field(node, "right"));
      return { kind: "AssignStmt", start, end, left, operator: operatorOf(node) as AssignStmt["operator"], right };
    }
    case "receive_statement":
      return lowerReceive(lowering, node);
    case "return_statement":
      return { kind: "ReturnStmt", start, end, results: lowerList(lowering, node.first) };
    case "if_statement":
      return lowerIf(lowering, node);
    case "block":
      return lowerBlock(lowering, node);
    case "for_statement":
      return lowerFor(lowering, node);
    case "var_declaration":
    case "const_declaration":
    case "type_declaration":
      return { kind: "DeclStmt", start, end, decl: lowerGenDecl(lowering, node) };
    case "inc_statement":
    case "dec_statement": {
      const operator = node.type === "inc_statement" ? "++" : "--";
      return { kind: "IncDecStmt", start, end, operand: lowerExpr(lowering, firstNamed(node)), operator };
    }
    case "send_statement": {
      const channel = exprField(lowering, node, "channel");
      return { kind: "SendStmt", start, end, channel, value: exprField(lowering, node, "value") };
    }
    case "go_statement":
      return { kind: "GoStmt", start, end, call: lowerExpr(lowering, firstNamed(node)) };
    case "defer_statement":
      return { kind: "DeferStmt", start, end, call: lowerExpr(lowering, firstNamed(node)) };
    case "break_statement":
    case "continue_statement":
    case "goto_statement":
    case "fallthrough_statement": {
      const keyword = node.type.slice(0, -"_statement".length) as BranchStmt["keyword"];
      const label = node.first;
      return { kind: "BranchStmt", start, end, keyword, label: label && lowering.ident(label) };
    }
    case "labeled_statement": {
      const inner = namedChildren(node)[1];
      const statement = inner && inner.type !== "empty_statement" ? lowerStmt(lowering, inner) : undefined;
      const label = lowering.ident(firstNamed(node));
      return { kind: "LabeledStmt", start, end: statement?.end ?? end, label, statement };
    }
    case "expression_switch_statement":
    case "type_switch_statement":
      return lowerSwitch(lowering, node);
    case "select_statement":
      return { kind: "SelectStmt", start, end, clauses: lowering.each(node, lowerComm) };
    default:
      return unexpected(node);
  }
}

function lowerReceive(lowering: Lowering, node: ConcreteNode): Stmt {
  const { start, end } = node;
  const expr = exprField(lowering, node, "right");
  const left = lowerList(lowering, optionalField(node, "left"));
  if (left.length === 0) return { kind: "ExprStmt", start, end, expr };
  return { kind: "AssignStmt", start, end, left, operator: operatorOf(node) as "=" | ":=", right: [expr] };
}

function lowerIf(lowering: Lowering, node: ConcreteNode): IfStmt {
  return {
    kind: "IfStmt",
    start: node.start,
    end: node.end,
    init: stmtField(lowering, node, "initializer"),
    condition: exprField(lowering, node, "condition"),
    body: lowerBlock(lowering, field(node, "consequence")),
    otherwise: stmtField(lowering, node, "alternative") as IfStmt["otherwise"],
  };
}

function lowerFor(lowering: Lowering, node: ConcreteNode): Stmt {
  const { start, end } = node;
  const header = firstNamed(node);
  const body = lowerBlock(lowering, field(node, "body"));
  if (header.type === "range_clause") {
    const [key, value] = lowerList(lowering, optionalField(header, "left"));
    const declares = childOfType(header, ":=") !== undefined;
    return { kind: "RangeStmt", start, end, key, value, declares, subject: exprField(lowering, header, "right"), body };
  }
  if (header.type === "for_clause") {
    const init = stmtField(lowering, header, "initializer");
    const condition = optionalExprField(lowering, header, "condition");
    return { kind: "ForStmt", start, end, init, condition, post: stmtField(lowering, header, "update"), body };
  }
  const condition = header.field === "body" ? undefined : lowerExpr(lowering, header);
  return { kind: "ForStmt", start, end, init: undefined, condition, post: undefined, body };
}

function lowerSwitch(lowering: Lowering, node: ConcreteNode): Stmt {
  const { start, end } = node;
  const init = stmtField(lowering, node, "initializer");
  const tag = optionalExprField(lowering, node, "value");
  const clauses = namedChildren(node)
    .filter((child) => child.type.endsWith("_case"))
    .map((it) => lowerCase(lowering, it));
  if (node.type === "expression_switch_statement") return { kind: "SwitchStmt", start, end, init, tag, clauses };
  const [binding] = lowerList(lowering, optionalField(node, "alias"));
  if (!tag || (binding && binding.kind !== "Ident")) return unexpected(node);
  return { kind: "TypeSwitchStmt", start, end, init, binding, subject: tag, clauses };
}

function lowerCase(lowering: Lowering, node: ConcreteNode): CaseClause {
  const written = node.type === "type_case" ? fields(node, "type") : namedChildren(optionalField(node, "value"));
  const tests = lowerEach(lowering, written);
  const body = statementsOf(lowering, node);
  return { kind: "CaseClause", start: node.start, end: clauseEnd(node, body), tests, body };
}

function lowerComm(lowering: Lowering, node: ConcreteNode): CommClause {
  const communication = stmtField(lowering, node, "communication") as CommClause["communication"];
  const body = statementsOf(lowering, node);
  return { kind: "CommClause", start: node.start, end: clauseEnd(node, body), communication, body };
}

function clauseEnd(node: ConcreteNode, body: readonly Stmt[]): number {
  return (body.at(-1) ?? childOfType(node, ":") ?? node).end;
}
