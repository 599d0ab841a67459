import type { Ident, Span, Stmt } from "../../go/syntax/ast.js";
import { basicNameOf } from "../../go/types/kinds.js";
import type { VarSymbol } from "../../go/types/model.js";
import { isErrorType } from "../../go/types/predicates.js";
import { type Code, encloses } from "../code.js";
import { isClaimed, scopeAt } from "./claims.js";
import { freshName } from "./names.js";

type Companion = "err" | "ok";

const FALLBACKS = { err: "callErr", ok: "isValid" };

/** The name for the last result in a new `v, err :=` or `v, ok :=` at `statement`. It is in force from `from` on. */
export function companionName(code: Code, statement: Stmt, wish: Companion, from = statement.end): string {
  return canReuse(code, statement, wish, from) ? wish : freshName(code, statement.start, FALLBACKS[wish]);
}

/** The name must not hide or overwrite a value that is still needed, nor clash with a later declaration. */
export function canReuse(code: Code, statement: Stmt, wish: Companion, from: number): boolean {
  const { siblings = [] } = code.statementAt(statement) ?? {};
  const scope = scopeAt(code, statement.start);
  const fits = ({ type }: VarSymbol): boolean =>
    type.kind === "unknown" || (wish === "err" ? isErrorType(type) : basicNameOf(type) === "bool");
  const isDeclaredHere = (name: Span): boolean =>
    siblings.some(
      (it) => (it.kind === "AssignStmt" || it.kind === "DeclStmt") && code.statementAt(name)?.statement === it,
    );
  const later = code.all("Ident").filter((it) => it.name === wish && it.start >= from && encloses(scope, it));
  const clashes = (name: Ident): boolean => {
    const variable = code.variableOf(name);
    if (variable?.ident !== name || !isDeclaredHere(name)) return false;
    const holder = code.parentOf(name);
    const others =
      holder?.kind === "AssignStmt" ? holder.left.filter((it) => it !== name && code.text(it) !== "_") : [];
    return !fits(variable) || !others.some((other) => code.variableOf(other)?.ident === other);
  };
  if (isClaimed(code, wish, statement.start, true) || later.some(clashes)) return false;
  const known = code.info.lookupAt(wish, statement.start);
  if (!known) return true;
  if (known.kind !== "var" || !known.ident || known.role === "global") return false;
  const [next] = later.filter((name) => code.variableOf(name) === known);
  const hasBareReturn =
    known.role === "result" &&
    code.all("ReturnStmt").some((it) => !it.results.length && it.start >= from && encloses(scope, it));
  const isSameScope = known.role === "local" ? isDeclaredHere(known.ident) : code.functionAt(statement)?.body === scope;
  if (!isSameScope) return !next && !hasBareReturn;
  const earlier = code.mentionsOf(known).filter(({ start }) => start < statement.start);
  const isCaptured =
    known.role !== "result" && earlier.some((it) => code.functionAt(it)?.body !== code.functionAt(statement)?.body);
  const previous = earlier.at(-1);
  const isSpent = !previous || code.around(previous).some(({ kind }) => kind === "IfStmt");
  const write = next && code.parentOf(next);
  const isOverwritten =
    write?.kind === "AssignStmt" &&
    write.left.includes(next as Ident) &&
    siblings.some((it) => code.statementAt(write)?.statement === it);
  return fits(known) && !isCaptured && (next ? isOverwritten : !hasBareReturn || isSpent);
}
