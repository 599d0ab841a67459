/** The names that earlier fixes of a declaration introduce. Any of them may be committed, so later ones avoid these. */
import type { Span } from "../../go/syntax/ast.js";
import { type Code, encloses } from "../code.js";
import type { Replacement } from "../rule.js";
import { patchedLines } from "./preview.js";

interface Claim {
  readonly scope: Span;
  /** Like the `err` of `v, err := f()`, which another such statement may repeat. */
  readonly isShared: boolean;
}

const DECLARATION = /^\s*(?:var ([\p{L}\w]+)|([\p{L}\w]+(?:, [\p{L}\w]+)*) :=)/u;

const claims = new WeakMap<Code, Map<string, Claim[]>>();

export function scopeAt(code: Code, offset: number): Span {
  const inner = code.around({ start: offset, end: offset });
  return inner.find(({ kind }) => kind === "BlockStmt" || kind === "CaseClause" || kind === "CommClause") ?? code.root;
}

export function claimNames(code: Code, replacements: readonly Replacement[]): void {
  const own = replacements.filter((it) => encloses(code.root, it)).toSorted((a, b) => a.start - b.start);
  if (!own[0]) return;
  const scope = scopeAt(code, own[0].start);
  const byName = claims.get(code) ?? new Map<string, Claim[]>();
  claims.set(code, byName);
  for (const line of patchedLines(code.file, own)) {
    const [, declared, defined] = DECLARATION.exec(line) ?? [];
    for (const [index, name] of ((declared ?? defined)?.split(", ") ?? []).entries()) {
      const isShared = index > 0 && (name === "err" || name === "ok");
      byName.set(name, [...(byName.get(name) ?? []), { scope, isShared }]);
    }
  }
}

export function isClaimed(code: Code, name: string, offset: number, canShare = false): boolean {
  const rivals = (claims.get(code)?.get(name) ?? []).filter(({ isShared }) => !(canShare && isShared));
  if (rivals.some(({ scope }) => scope.start <= offset && offset <= scope.end)) return true;
  const own = rivals.length > 0 && scopeAt(code, offset);
  return own && rivals.some(({ scope }) => encloses(own, scope));
}
