/** Fixes for a variable that holds the nil of a missing map entry. */

import type { ObservedUse } from "../../../go/engine.js";
import type { AssignStmt, Expr, Stmt } from "../../../go/syntax/ast.js";
import { kindOf } from "../../../go/types/kinds.js";
import { type Code, encloses } from "../../code.js";
import { draft } from "../../fixes/draft.js";
import { allOf, append } from "../../fixes/layout.js";
import { namesIn } from "../../fixes/move.js";
import { assignmentsTo } from "../../fixes/variables.js";
import type { FixDraft } from "../../rule.js";

export interface Entry {
  /** Like `edges[from]`. It means the same from the lookup to the use. */
  readonly text: string;
  /** What stores to it on that way. */
  readonly stores: readonly AssignStmt[];
}

/** `v, ok := m[k]; if !ok { m[k] = &T{} }` leaves `v` nil. */
export function rereadEntry(code: Code, { expr }: ObservedUse): FixDraft | undefined {
  const entry = entryBehind(code, expr);
  const [store, ...more] = entry?.stores ?? [];
  if (!entry || !store || more.length > 0) return undefined;
  const check = code.all("IfStmt").find(({ body }) => body.statements.at(-1) === store);
  if (!check || code.info.lookupAt(code.text(expr), store.end) !== code.variableOf(expr)) return undefined;
  return draft(code, "Use the new entry", allOf(append(code, check.body, `${code.text(expr)} = ${entry.text}`)));
}

/** The map entry from which a variable has its only value. */
export function entryBehind(code: Code, use: Expr): Entry | undefined {
  const variable = code.variableOf(use);
  const lookup = code.definitionOf(variable);
  if (!variable || lookup?.kind !== "AssignStmt" || assignmentsTo(code, variable).length > 0) return undefined;
  const [entry, ...others] = lookup.right;
  if (entry?.kind !== "IndexExpr" || others.length > 0 || !code.isPure(entry)) return undefined;
  if (kindOf(code.info.typeOf(entry.operand)) !== "map") return undefined;
  const text = code.text(entry);
  const isOnWay = (node: Stmt): boolean =>
    node.start >= lookup.end && (node.start < use.start || repeatsWith(code, node, lookup, use));
  const assignments = code.all("AssignStmt").filter(isOnWay);
  const stores = assignments.filter(({ left }) => left.length === 1 && left.every((it) => code.text(it) === text));
  const changed = [
    ...assignments.filter((it) => !stores.includes(it) && !encloses(it, use)).flatMap(({ left }) => left),
    ...code.all("IncDecStmt").flatMap((it) => (isOnWay(it) && !encloses(it, use) ? [it.operand] : [])),
  ].flatMap((target) => namesIn(code, target));
  const keepsMeaning = (name: string): boolean =>
    !changed.includes(name) && code.info.lookupAt(name, entry.start) === code.info.lookupAt(name, use.start);
  return namesIn(code, entry).every(keepsMeaning) ? { text, stores } : undefined;
}

/** Whether a statement after the use can run before it, in a loop that the lookup is no part of. */
function repeatsWith(code: Code, statement: Stmt, lookup: Stmt, use: Expr): boolean {
  return [...code.all("ForStmt"), ...code.all("RangeStmt")].some(
    (loop) => loop.start > lookup.start && encloses(loop, use) && encloses(loop, statement),
  );
}
