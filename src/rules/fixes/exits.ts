/** The statement with which added code gives up. There is none while a lock is held. */

import type { Expr, ForStmt, RangeStmt, Span, Stmt } from "../../go/syntax/ast.js";
import { kindOf } from "../../go/types/kinds.js";
import { isErrorType } from "../../go/types/predicates.js";
import { type Code, encloses } from "../code.js";
import type { Replacement } from "../rule.js";
import { importFor, importName } from "./imports.js";
import { zeroText } from "./names.js";
import { holdsLock } from "./order.js";

export interface Exit {
  readonly line: string;
  readonly imports: readonly Replacement[];
}

/** `return 0, err` for the function around a span. Undefined where its last result is no `error`. */
export function failingReturn(code: Code, at: Span, error: string): string | undefined {
  if (holdsLock(code, at)) return undefined;
  const results = code.functionAt(at)?.signature.results ?? [];
  const last = results.at(-1);
  const zeros = results.slice(0, -1).map(({ type }) => zeroText(code, type, at.start));
  return last && isErrorType(last.type) && !zeros.includes(undefined)
    ? `return ${[...zeros, error].join(", ")}`
    : undefined;
}

/** A `return` of a new error. A file that has `fmt` needs no import for it, so the fix can be a suggestion. */
export function exitWithNewError(code: Code, at: Stmt, value: Expr): Exit | undefined {
  const errors = importFor(code, "errors", at.start);
  const fmt = errors?.replacements.length === 0 ? undefined : importName(code, "fmt", at.start);
  const create = fmt ? `${fmt}.Errorf` : errors && `${errors.name}.New`;
  const name = code.text(value);
  const line = create && !/[%"`\\\n]/.test(name) && failingReturn(code, at, `${create}("${name} is nil")`);
  return line ? { line, imports: fmt ? [] : (errors?.replacements ?? []) } : undefined;
}

/** `continue` in a loop that then takes its next item, and outside of loops a `return` of zero values. */
export function exitWithoutError(code: Code, at: Stmt): string | undefined {
  if (holdsLock(code, at)) return undefined;
  const loop = loopAround(code, at);
  if (loop) return advancesItself(code, loop) ? "continue" : undefined;
  const results = code.functionAt(at)?.signature.results;
  // A nil that cannot be used would only move the panic to the caller.
  const zeros = results?.map(({ type }) =>
    /^(?:pointer|interface|func|chan|map)$/.test(kindOf(type)) ? undefined : zeroText(code, type, at.start),
  );
  return zeros && !zeros.includes(undefined) ? `return ${zeros.join(", ")}`.trimEnd() : undefined;
}

export function loopAround(code: Code, at: Stmt): ForStmt | RangeStmt | undefined {
  const outer = code.around(at).find((node) => node !== at && /^(?:ForStmt|RangeStmt|FuncLit)$/.test(node.kind));
  return outer?.kind === "ForStmt" || outer?.kind === "RangeStmt" ? outer : undefined;
}

/** A loop that its body advances would spin on a `continue`. */
function advancesItself(code: Code, loop: ForStmt | RangeStmt): boolean {
  if (loop.kind === "RangeStmt" || loop.post?.kind === "IncDecStmt") return true;
  const { condition, post, body } = loop;
  const callee = condition?.kind === "CallExpr" ? condition.callee : undefined;
  if (post || callee?.kind !== "SelectorExpr" || !/^(?:Next|Scan)$/.test(callee.member.name)) return false;
  return !code.all("CallExpr").some((call) => encloses(body, call) && code.text(call.callee) === code.text(callee));
}
