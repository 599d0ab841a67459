import type { BinaryOperator, CompositeLit, Expr, Span, UnaryOperator } from "./ast.js";
import {
  type ConcreteNode,
  field,
  firstNamed,
  lastChild,
  namedChildren,
  optionalField,
  unexpected,
} from "./concrete-node.js";
import { lowerBlock } from "./lower-stmt.js";
import { lowerSignature, lowerTypeLiteral } from "./lower-type.js";
import type { Lowering } from "./lowering.js";

/** Generated code joins thousands of strings with `+`. Chains longer than this become balanced trees. */
const LONGEST_PLAIN_CHAIN = 64;
const ASSOCIATIVE = new Set(["+", "|", "&&", "||"]);

export function lowerExpr(lowering: Lowering, node: ConcreteNode): Expr {
  return lowering.nested(node, lowerAnyExpr);
}

export function exprField(lowering: Lowering, node: ConcreteNode, name: string): Expr {
  return lowerExpr(lowering, field(node, name));
}

export function optionalExprField(lowering: Lowering, node: ConcreteNode, name: string): Expr | undefined {
  const child = optionalField(node, name);
  return child && lowerExpr(lowering, child);
}

export function lowerList(lowering: Lowering, list: ConcreteNode | undefined): readonly Expr[] {
  return lowering.each(list, lowerExpr);
}

export function lowerEach(lowering: Lowering, nodes: readonly ConcreteNode[]): Expr[] {
  return nodes.map((node) => lowerExpr(lowering, node));
}

function lowerAnyExpr(lowering: Lowering, node: ConcreteNode): Expr {
  const { start, end } = node;
  switch (node.type) {
    case "identifier":
    case "type_identifier":
    case "package_identifier":
    case "nil":
    case "true":
    case "false":
    case "iota":
      return lowering.ident(node);
    case "interpreted_string_literal":
    case "raw_string_literal":
      return { kind: "BasicLit", start, end, literal: "string", text: lowering.textOf(node) };
    case "int_literal":
      return { kind: "BasicLit", start, end, literal: "int", text: lowering.textOf(node) };
    case "float_literal":
      return { kind: "BasicLit", start, end, literal: "float", text: lowering.textOf(node) };
    case "imaginary_literal":
      return { kind: "BasicLit", start, end, literal: "imaginary", text: lowering.textOf(node) };
    case "rune_literal":
      return { kind: "BasicLit", start, end, literal: "rune", text: lowering.textOf(node) };
    case "selector_expression":
    case "qualified_type":
    case "index_expression":
    case "generic_type":
    case "type_instantiation_expression":
    case "slice_expression":
    case "type_assertion_expression":
    case "call_expression":
    case "type_conversion_expression":
      return lowerPostfix(lowering, node, lowerExpr(lowering, firstNamed(node)));
    case "parenthesized_expression":
    case "parenthesized_type":
      return { kind: "ParenExpr", start, end, operand: lowerExpr(lowering, firstNamed(node)) };
    case "unary_expression":
    case "pointer_type":
    case "negated_type":
      return lowerUnary(lowering, node);
    case "binary_expression":
      return lowerBinary(lowering, node);
    case "type_elem":
    case "type_constraint":
      return joined(lowerList(lowering, node), "|");
    case "composite_literal":
      return lowerLiteralValue(lowering, field(node, "body"), exprField(lowering, node, "type"));
    case "literal_value":
      return lowerLiteralValue(lowering, node, undefined);
    case "literal_element":
    case "variadic_argument":
      return lowerAnyExpr(lowering, firstNamed(node));
    case "keyed_element": {
      const key = exprField(lowering, node, "key");
      return { kind: "KeyValueExpr", start, end, key, value: exprField(lowering, node, "value") };
    }
    case "func_literal": {
      const type = lowerSignature(lowering, node, start);
      return { kind: "FuncLit", start, end, type, body: lowerBlock(lowering, field(node, "body")) };
    }
    default:
      return lowerTypeLiteral(lowering, node);
  }
}

function lowerPostfix(lowering: Lowering, node: ConcreteNode, operand: Expr): Expr {
  const { end } = node;
  // The grammar may read `*fs[i](x)` as a conversion to `*fs[i]`, but a prefix operator binds less tightly.
  if (operand.kind === "StarExpr" || operand.kind === "UnaryExpr") {
    return { ...operand, end, operand: lowerPostfix(lowering, node, operand.operand) };
  }
  const { start } = operand;
  switch (node.type) {
    case "selector_expression":
    case "qualified_type":
      return { kind: "SelectorExpr", start, end, operand, member: lowering.ident(lastChild(node) ?? node) };
    case "generic_type":
      return instantiation(lowering, operand, field(node, "type_arguments"));
    case "index_expression":
    case "type_instantiation_expression": {
      const indices = lowerEach(lowering, namedChildren(node).slice(1));
      return { kind: "IndexExpr", start, end, operand, indices };
    }
    case "slice_expression": {
      const low = optionalExprField(lowering, node, "start");
      const high = optionalExprField(lowering, node, "end");
      return { kind: "SliceExpr", start, end, operand, low, high, max: optionalExprField(lowering, node, "capacity") };
    }
    case "type_assertion_expression":
      return { kind: "TypeAssertExpr", start, end, operand, type: exprField(lowering, node, "type") };
    case "type_conversion_expression": {
      const arg = exprField(lowering, node, "operand");
      if (arg.start === arg.end) return operand;
      return { kind: "CallExpr", start, end, callee: operand, args: [arg], spread: false };
    }
    default: {
      const typeArguments = optionalField(node, "type_arguments");
      const callee = typeArguments ? instantiation(lowering, operand, typeArguments) : operand;
      const list = field(node, "arguments");
      const spread = lastChild(list)?.type === "variadic_argument";
      return { kind: "CallExpr", start, end, callee, args: lowerList(lowering, list), spread };
    }
  }
}

function instantiation(lowering: Lowering, operand: Expr, typeArguments: ConcreteNode): Expr {
  const indices = lowerList(lowering, typeArguments);
  return { kind: "IndexExpr", start: operand.start, end: typeArguments.end, operand, indices };
}

function lowerUnary(lowering: Lowering, node: ConcreteNode): Expr {
  const { start, end } = node;
  const operand = lowerExpr(lowering, firstNamed(node));
  const operator = node.type === "negated_type" ? "~" : operatorOf(node);
  if (operator === "*") return { kind: "StarExpr", start, end, operand };
  return { kind: "UnaryExpr", start, end, operator: operator as UnaryOperator, operand };
}

export function operatorOf(node: ConcreteNode): string {
  let child = node.first;
  while (child?.named) child = child.next;
  return (child ?? unexpected(node)).type;
}

function lowerBinary(lowering: Lowering, node: ConcreteNode): Expr {
  const operator = operatorOf(node) as BinaryOperator;
  const left = firstNamed(node);
  if (left.type === "binary_expression") return lowerChain(lowering, node, operator);
  return join(lowerExpr(lowering, left), operator, lowerExpr(lowering, lastChild(node) ?? node));
}

function lowerChain(lowering: Lowering, node: ConcreteNode, operator: BinaryOperator): Expr {
  const operands: ConcreteNode[] = [];
  let rest = node;
  do {
    operands.push(lastChild(rest) ?? rest);
    rest = firstNamed(rest);
  } while (ASSOCIATIVE.has(operator) && rest.type === "binary_expression" && operatorOf(rest) === operator);
  operands.push(rest);
  const levels = Math.min(operands.length - 1, LONGEST_PLAIN_CHAIN);
  const lowered = operands.reverse().map((operand) => lowering.nested(operand, lowerAnyExpr, levels));
  return joined(lowered, operator);
}

function joined(operands: readonly Expr[], operator: BinaryOperator): Expr {
  if (operands.length <= LONGEST_PLAIN_CHAIN) return operands.reduce((left, right) => join(left, operator, right));
  const middle = operands.length >> 1;
  return join(joined(operands.slice(0, middle), operator), operator, joined(operands.slice(middle), operator));
}

function join(left: Expr, operator: BinaryOperator, right: Expr): Expr {
  return { kind: "BinaryExpr", start: left.start, end: right.end, operator, left, right };
}

function lowerLiteralValue(lowering: Lowering, body: ConcreteNode, type: Expr | undefined): CompositeLit {
  const first: Span = type ?? body;
  return { kind: "CompositeLit", start: first.start, end: body.end, type, elements: lowerList(lowering, body) };
}
