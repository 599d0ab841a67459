import type { FuncDecl, GenDecl, ImportSpec, TypeSpec, ValueSpec } from "./ast.js";
import { type ConcreteNode, field, namedChildren, optionalField, unexpected } from "./concrete-node.js";
import { parseFragment } from "./fragment.js";
import { stringValue } from "./literals.js";
import { exprField, lowerList, optionalExprField } from "./lower-expr.js";
import { lowerParameters, lowerSignature, namesOf } from "./lower-type.js";
import { Lowering } from "./lowering.js";
import { bracketEnd, Scanner } from "./scanner.js";
import type { OutlineEntry } from "./source-file.js";

export function lowerImports(lowering: Lowering, node: ConcreteNode): ImportSpec[] {
  return specsOf(node).map((spec) => {
    const name = optionalField(spec, "name");
    const path = stringValue(lowering.textOf(field(spec, "path"))) ?? unexpected(spec);
    return { kind: "ImportSpec", start: spec.start, end: spec.end, name: name && lowering.ident(name), path };
  });
}

export function lowerGenDecl(lowering: Lowering, node: ConcreteNode): GenDecl {
  const keyword = node.type.slice(0, -"_declaration".length) as GenDecl["keyword"];
  const lowerSpec = keyword === "type" ? lowerTypeSpec : lowerValueSpec;
  const specs = specsOf(node).map((spec) => lowerSpec(lowering, spec));
  return { kind: "GenDecl", start: node.start, end: node.end, keyword, specs };
}

function specsOf(node: ConcreteNode): ConcreteNode[] {
  return namedChildren(node).flatMap((child) => (child.type.endsWith("_list") ? namedChildren(child) : child));
}

function lowerValueSpec(lowering: Lowering, node: ConcreteNode): ValueSpec {
  const { start, end } = node;
  const type = optionalExprField(lowering, node, "type");
  const values = lowerList(lowering, optionalField(node, "value"));
  return { kind: "ValueSpec", start, end, names: namesOf(lowering, node), type, values };
}

function lowerTypeSpec(lowering: Lowering, node: ConcreteNode): TypeSpec {
  return {
    kind: "TypeSpec",
    start: node.start,
    end: node.end,
    name: lowering.ident(field(node, "name")),
    typeParams: lowerParameters(lowering, optionalField(node, "type_parameters")),
    alias: node.type === "type_alias",
    type: exprField(lowering, node, "type"),
  };
}

/** Parses a function without its body. */
export function parseFuncDecl(text: string, entry: OutlineEntry): FuncDecl {
  const { start, end, bodySpan } = entry;
  const header = text.slice(start, bodySpan?.start ?? end);
  const [first, second = first] = splitGenericMethod(header).map((part) => parseFragment(part, start));
  if (!first || !second?.type.endsWith("_declaration") || optionalField(second, "body")) return unexpected(entry);
  const lowering = new Lowering(text);
  const [receiver] = lowerParameters(lowering, optionalField(first, "receiver"));
  if (!receiver && entry.receiver !== undefined) return unexpected(entry);
  const name = lowering.ident(field(second, "name"));
  return { kind: "FuncDecl", start, end, receiver, name, type: lowerSignature(lowering, second, start), bodySpan };
}

/** The grammar predates `func (r R) M[T any]()`. It is read as the method `func (r R) M()` and as a function. */
function splitGenericMethod(header: string): string[] {
  const scanner = new Scanner(header, "func".length);
  if (scanner.next() !== "open") return [header];
  scanner.end = bracketEnd(header, scanner.start) ?? header.length;
  scanner.next();
  const nameStart = scanner.start;
  scanner.next();
  if (scanner.token !== "[") return [header];
  return [`${header.slice(0, scanner.start)}()`, "func".padEnd(nameStart) + header.slice(nameStart)];
}
