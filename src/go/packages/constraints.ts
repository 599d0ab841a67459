/** The conditions under which a file is built: its `//go:build` line and the suffixes of its name. */
import { readPackageClause } from "../syntax/outline.js";
import { findComments } from "../syntax/scanner.js";
import type { SourceFile } from "../syntax/source-file.js";
import { baseName } from "./paths.js";
import { ARCHITECTURES, SYSTEMS } from "./platforms.js";

export type Constraint =
  | { readonly kind: "tag"; readonly tag: string }
  | { readonly kind: "not"; readonly operand: Constraint }
  | { readonly kind: "all" | "any"; readonly operands: readonly Constraint[] };

/** The go command refuses longer expressions too. */
const MAX_TOKENS = 1000;

const constraints = new WeakMap<SourceFile, Constraint>();

export function constraintOf(file: SourceFile): Constraint {
  let constraint = constraints.get(file);
  if (!constraint) {
    constraint = { kind: "all", operands: [...nameTags(file.path).map(tag), ...headerConstraints(file.text)] };
    constraints.set(file, constraint);
  }
  return constraint;
}

export function holds(constraint: Constraint, isSet: (tag: string) => boolean): boolean {
  switch (constraint.kind) {
    case "tag":
      return isSet(constraint.tag);
    case "not":
      return !holds(constraint.operand, isSet);
    case "all":
      return constraint.operands.every((operand) => holds(operand, isSet));
    case "any":
      return constraint.operands.some((operand) => holds(operand, isSet));
  }
}

export function tagsIn(constraint: Constraint): string[] {
  if (constraint.kind === "tag") return [constraint.tag];
  return constraint.kind === "not" ? tagsIn(constraint.operand) : constraint.operands.flatMap(tagsIn);
}

function tag(name: string): Constraint {
  return { kind: "tag", tag: name };
}

export function nameTags(path: string): string[] {
  const [stem = ""] = baseName(path).split(".");
  const suffixes = stem
    .replace(/_test$/, "")
    .split("_")
    .slice(1);
  const last = suffixes.at(-1) ?? "";
  const before = suffixes.at(-2) ?? "";
  if (ARCHITECTURES.includes(last)) return SYSTEMS.includes(before) ? [before, last] : [last];
  return SYSTEMS.includes(last) ? [last] : [];
}

function headerConstraints(text: string): Constraint[] {
  const header = text.slice(0, readPackageClause(text)?.start ?? 0);
  if (!header.includes("build")) return [];
  const comments = findComments(header).map(({ start, end }) => header.slice(start, end));
  const expression = comments.map((comment) => /^\/\/go:build\s(.*)/.exec(comment)?.[1]).find(Boolean);
  if (expression) return [parseExpression(expression)];
  return comments.flatMap((comment) => /^\/\/\s*\+build\s(.*)/.exec(comment)?.[1] ?? []).map(parseOldLine);
}

/** In `// +build a,!b c`, a space is "or" and a comma is "and". */
function parseOldLine(line: string): Constraint {
  return parseExpression(line.trim().replace(/\s+/g, "||").replaceAll(",", "&&"));
}

function parseExpression(expression: string): Constraint {
  const tokens = (expression.match(/&&|\|\||[!()]|[^\s&|!()]+/g) ?? []).slice(0, MAX_TOKENS);
  let at = 0;
  const list = (kind: "all" | "any", separator: string, operand: () => Constraint): Constraint => {
    const operands = [operand()];
    while (tokens[at] === separator) {
      at++;
      operands.push(operand());
    }
    return { kind, operands };
  };
  const alternatives = (): Constraint => list("any", "||", () => list("all", "&&", primary));
  const primary = (): Constraint => {
    const token = tokens[at++] ?? "";
    if (token === "!") return { kind: "not", operand: primary() };
    if (token !== "(") return tag(token);
    const inner = alternatives();
    at++;
    return inner;
  };
  return alternatives();
}
