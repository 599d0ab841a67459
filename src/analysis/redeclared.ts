/** Two fixes that each pick an unused name can pick the same one. */
import type { BlockStmt, Stmt } from "../go/syntax/ast.js";
import { walk } from "../go/syntax/walk.js";
import type { Fix } from "./finding.js";

const WORD = /[\p{L}\p{N}_]+/gu;
const DECLARED_NAMES = /^\s*(?:var (\w+)|([\w, ]+) :=)/gm;
const STRING_OR_NAME = /"(?:[^"\\]|\\.)*"|`[^`]*`|\.?[\p{L}\p{N}_]+/gu;

/**
 * Returns a function that numbers the variables of a fix where an earlier fix has declared the same name. It leaves
 * alone every word of `source`, the declaration, so all that it renames was written by the fix.
 */
export function nameNumberer(source: string): (fix: Fix) => Fix {
  const words = new Set(["_", ...(source.match(WORD) ?? [])]);
  const given = new Set<string>();
  const lastNumbers = new Map<string, number>();
  const unused = (name: string): string => {
    let [candidate, number] = [name, lastNumbers.get(name) ?? 1];
    while (given.has(candidate) || words.has(candidate)) candidate = `${name}${++number}`;
    given.add(candidate);
    lastNumbers.set(name, number);
    return candidate;
  };
  return (fix) => {
    const declared = fix.edits
      .flatMap(({ newText }) => [...newText.matchAll(DECLARED_NAMES)])
      .flatMap(([, variable, list]) => (variable ?? list ?? "").split(/, */))
      .filter((name) => !name.includes(" ") && !words.has(name));
    const names = new Map([...new Set(declared)].map((name) => [name, unused(name)]));
    const renamed = (text: string): string => text.replace(STRING_OR_NAME, (word) => names.get(word) ?? word);
    return { ...fix, edits: fix.edits.map((edit) => ({ ...edit, newText: renamed(edit.newText) })) };
  };
}

/**
 * How often a block of the body declares a name that it has declared already. The `ok` or `err` of `b, ok := ...` may
 * be shared, since `b` is new.
 */
export function countRedeclared(body: BlockStmt): number {
  let count = 0;
  walk(body, (node) => {
    if (node.kind === "BlockStmt") count += countIn(node.statements);
    else if (node.kind === "CaseClause" || node.kind === "CommClause") count += countIn(node.body);
  });
  return count;
}

function countIn(statements: readonly Stmt[]): number {
  const declared = new Set<string>();
  let count = 0;
  for (const statement of statements) {
    const names = namesDeclaredBy(statement);
    const isNew = (name: string): boolean => name !== "_" && !declared.has(name);
    const mayShareLast = statement.kind === "AssignStmt" && names.slice(0, -1).some(isNew);
    count += (mayShareLast ? names.slice(0, -1) : names).filter((name) => declared.has(name)).length;
    for (const name of names.filter(isNew)) declared.add(name);
  }
  return count;
}

function namesDeclaredBy(statement: Stmt): string[] {
  if (statement.kind === "AssignStmt" && statement.operator === ":=")
    return statement.left.map((target) => (target.kind === "Ident" ? target.name : "_"));
  if (statement.kind !== "DeclStmt") return [];
  return statement.decl.specs
    .flatMap((spec) => (spec.kind === "TypeSpec" ? [spec.name] : spec.names))
    .map(({ name }) => name);
}
