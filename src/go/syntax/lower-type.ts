import type { ChanDirection, Expr, Field, FuncType, Ident } from "./ast.js";
import {
  type ConcreteNode,
  childOfType,
  field,
  fields,
  firstNamed,
  optionalField,
  unexpected,
} from "./concrete-node.js";
import { stringValue } from "./literals.js";
import { exprField, lowerExpr, optionalExprField } from "./lower-expr.js";
import type { Lowering } from "./lowering.js";

export function lowerTypeLiteral(lowering: Lowering, node: ConcreteNode): Expr {
  const { start, end } = node;
  switch (node.type) {
    case "slice_type":
    case "array_type": {
      const length = optionalExprField(lowering, node, "length");
      return { kind: "ArrayType", start, end, length, element: exprField(lowering, node, "element") };
    }
    case "implicit_length_array_type": {
      const dots = start + lowering.textOf(node).indexOf("...");
      const length: Expr = { kind: "Ellipsis", start: dots, end: dots + 3, element: undefined };
      return { kind: "ArrayType", start, end, length, element: exprField(lowering, node, "element") };
    }
    case "map_type": {
      const key = exprField(lowering, node, "key");
      return { kind: "MapType", start, end, key, value: exprField(lowering, node, "value") };
    }
    case "channel_type":
      return lowerChannel(lowering, node);
    case "function_type":
      return lowerSignature(lowering, node, start);
    case "struct_type":
      return { kind: "StructType", start, end, fields: lowering.each(firstNamed(node), lowerStructField) };
    case "interface_type":
      return { kind: "InterfaceType", start, end, elements: lowering.each(node, lowerInterfaceElement) };
    default:
      return unexpected(node);
  }
}

function lowerChannel(lowering: Lowering, node: ConcreteNode): Expr {
  const { start, end } = node;
  const arrow = childOfType(node, "<-");
  const direction: ChanDirection = !arrow ? "both" : arrow.start === start ? "receive" : "send";
  const element = exprField(lowering, node, "value");
  // In `chan<- chan T` the arrow belongs to the leftmost `chan`, whichever way the grammar read it.
  if (direction === "both" && element.kind === "ChanType" && element.direction === "receive") {
    const inner: Expr = { ...element, start: element.start + 2, direction: "both" };
    return { kind: "ChanType", start, end, direction: "send", element: inner };
  }
  return { kind: "ChanType", start, end, direction, element };
}

/** `node` is anything with parameters and a result: a function, its type, or a method of an interface. */
export function lowerSignature(lowering: Lowering, node: ConcreteNode, start: number): FuncType {
  const params = field(node, "parameters");
  const result = optionalField(node, "result");
  const isList = !result || result.type === "parameter_list";
  return {
    kind: "FuncType",
    start,
    end: (result ?? params).end,
    typeParams: lowerParameters(lowering, optionalField(node, "type_parameters")),
    params: lowerParameters(lowering, params),
    results: isList ? lowerParameters(lowering, result) : [unnamedField(lowerExpr(lowering, result))],
  };
}

export function lowerParameters(lowering: Lowering, list: ConcreteNode | undefined): readonly Field[] {
  const groups = lowering.each(list, lowerParameterGroup);
  if (groups.length < 2 || groups.every(isNamed) || !groups.some(isNamed)) return groups;
  // The grammar may read the `a` of `(a, b int)` as a type.
  const merged: Field[] = [];
  let pending: Ident[] = [];
  for (const group of groups) {
    if (isNamed(group)) {
      merged.push({ ...group, start: (pending[0] ?? group).start, names: [...pending, ...group.names] });
      pending = [];
    } else {
      pending.push(group.type.kind === "Ident" ? group.type : unexpected(group));
    }
  }
  return pending[0] ? unexpected(pending[0]) : merged;
}

function isNamed(group: Field): boolean {
  return group.names.length > 0;
}

function lowerParameterGroup(lowering: Lowering, node: ConcreteNode): Field {
  const { start, end } = node;
  let type = exprField(lowering, node, "type");
  if (node.type === "variadic_parameter_declaration") {
    type = { kind: "Ellipsis", start: start + lowering.textOf(node).indexOf("..."), end, element: type };
  }
  return { kind: "Field", start, end, names: namesOf(lowering, node), type, tag: undefined };
}

function lowerStructField(lowering: Lowering, node: ConcreteNode): Field {
  const { start, end } = node;
  let type = exprField(lowering, node, "type");
  if (childOfType(node, "*")) type = { kind: "StarExpr", start, end: type.end, operand: type };
  const tag = optionalField(node, "tag");
  return {
    kind: "Field",
    start,
    end,
    names: namesOf(lowering, node),
    type,
    tag: tag && stringValue(lowering.textOf(tag)),
  };
}

function lowerInterfaceElement(lowering: Lowering, node: ConcreteNode): Field {
  if (node.type !== "method_elem") return unnamedField(lowerExpr(lowering, node));
  const type = lowerSignature(lowering, node, field(node, "parameters").start);
  return { kind: "Field", start: node.start, end: node.end, names: namesOf(lowering, node), type, tag: undefined };
}

export function namesOf(lowering: Lowering, node: ConcreteNode): Ident[] {
  return fields(node, "name").map((name) => lowering.ident(name));
}

function unnamedField(type: Expr): Field {
  return { kind: "Field", start: type.start, end: type.end, names: [], type, tag: undefined };
}
