/** Makes a map or channel in the struct literal that leaves it out. */
import type { CompositeLit, Expr, KeyValueExpr, Span } from "../../../go/syntax/ast.js";
import { pathTo } from "../../../go/syntax/walk.js";
import { underlying } from "../../../go/types/predicates.js";
import { type Code, encloses } from "../../code.js";
import { hasComment, indentOf, insertAt, lineAt, replace, restOfLine } from "../../fixes/layout.js";
import { isPredeclared, typeText } from "../../fixes/names.js";
import type { FixDraft, Replacement, TraceEntry } from "../../rule.js";

/** Beyond this length of a key, gofmt lines up values by rules of its own. */
const MAX_KEY = 40;
/** Beyond this length, gofmt opens a function that is written on one line. */
const MAX_ONE_LINER = 100;

/** `cause` is where the nil comes from. A fix stays within one file. */
export function makeInLiteral(code: Code, use: Expr, cause: TraceEntry | undefined): FixDraft | undefined {
  if (use.kind !== "SelectorExpr" || cause?.file !== code.file) return undefined;
  const holder = code.info.typeOf(use.operand);
  const owner = holder.kind === "pointer" ? holder.element : holder;
  const struct = underlying(owner);
  const { name } = use.member;
  // Type parameters may go by other names where the literal stands.
  if (owner.kind !== "named" || owner.typeArgs.length > 0 || struct.kind !== "struct") return undefined;
  const literal = literalAt(code, cause.at);
  if (!literal?.type || code.text(literal.type) !== typeText(code, owner, use.start)) return undefined;
  const field = struct.fields.find((it) => it.name === name);
  const type = field && isPredeclared(code, "make", use.start) && typeText(code, field.type, use.start);
  const replacements = type ? withElement(code, literal, name, `make(${type})`) : undefined;
  return (
    replacements && { description: `Make \`${name}\` where the \`${owner.symbol.name}\` is created`, replacements }
  );
}

function literalAt({ file }: Code, at: Span): CompositeLit | undefined {
  const entry = file.outline.find((it) => encloses(it, at));
  const declaration = entry && file.declOf(entry);
  // The literals of variables are lined up with their neighbours.
  const body = declaration?.kind === "FuncDecl" ? file.bodyOf(declaration) : undefined;
  const node = body && pathTo(body, at).at(-1);
  const literal = node?.kind === "UnaryExpr" ? node.operand : node;
  return literal?.kind === "CompositeLit" ? literal : undefined;
}

function withElement(code: Code, literal: CompositeLit, key: string, value: string): Replacement[] | undefined {
  const pairs = literal.elements.filter((element) => element.kind === "KeyValueExpr");
  if (pairs.length < literal.elements.length || pairs.some((pair) => code.text(pair.key) === key)) return undefined;
  const last = pairs.at(-1);
  if (!code.text(literal).includes("\n")) {
    const added = last ? insertAt(last.end, `, ${key}: ${value}`) : insertAt(literal.end - 1, `${key}: ${value}`);
    const line = lineAt(code, literal.start);
    const outgrowsLine = line.startsWith("func ") && line.length + added.text.length > MAX_ONE_LINER;
    return outgrowsLine || restOfLine(code, literal.end).includes("//") ? undefined : [added];
  }
  const indent = last && indentOf(code, last);
  if (!last || indent === undefined || hasComment(code, literal)) return undefined;
  const column = lastColumn(code, pairs);
  const width = Math.max(key.length, ...column.map((pair) => code.text(pair.key).length));
  if (width > MAX_KEY || column.some((pair) => indentOf(code, pair) === undefined)) return undefined;
  const gap = (text: string): string => `:${" ".repeat(width - text.length + 1)}`;
  return [
    ...column
      .map((pair) => replace({ start: pair.key.end, end: pair.value.start }, gap(code.text(pair.key))))
      .filter((it) => it.text !== code.text(it)),
    insertAt(last.end, `,\n${indent}${key}${gap(key)}${value}`),
  ];
}

/** The elements that gofmt lines up with a new last one: back to an empty line, or to an element of several lines. */
function lastColumn(code: Code, pairs: readonly KeyValueExpr[]): KeyValueExpr[] {
  const lineOf = (offset: number): number => code.file.positionOf(offset).line;
  const outside = pairs.findLastIndex((pair, index) => {
    const next = pairs[index + 1];
    return lineOf(pair.start) !== lineOf(pair.end) || (next && lineOf(next.start) > lineOf(pair.end) + 1);
  });
  return pairs.slice(outside + 1);
}
