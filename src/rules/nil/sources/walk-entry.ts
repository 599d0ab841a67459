/** A walk that cannot read its root calls back with the error and a nil entry. */
import type { ObservedUse } from "../../../go/engine.js";
import { isWalk } from "../../../go/models/standard-library.js";
import type { FuncLit } from "../../../go/syntax/ast.js";
import { typeToString } from "../../../go/types/format.js";
import type { Code } from "../../code.js";
import { ifLines, insertBefore } from "../../fixes/layout.js";
import type { FixDraft } from "../../rule.js";
import { isUse, type NilSource } from "./source.js";

export const walkEntry: NilSource = {
  class: "contract",
  reason: () => "When the walk cannot read a path, it can be nil",
  propose({ code }, site) {
    const literal = site.slot.symbol?.role === "param" ? site.place.run.madeAt?.closure.literal : undefined;
    const [, entry, error] = literal ? code.info.signatureOf(literal).params : [];
    if (!literal || !error || site.slot.symbol !== entry || !isUse(site) || !isWalked(code, literal)) return undefined;
    if (code.mentionsOf(error).some(({ start }) => start < site.node.start)) return undefined;
    const message = `on a failure, this is called with an error and a nil ${code.quote(site.expr)}`;
    return { key: literal, trace: () => [{ file: code.file, at: literal, message }] };
  },
  reword({ code }, use) {
    const name = code.quote(use.expr);
    return {
      rule: "use-before-error-check",
      title: `${name} is used although the walk may have failed.`,
      detail: `When the walk cannot read a path, ${name} can be nil, and calling a method on a nil interface panics.`,
      link: undefined,
      fix: () => testErrorFirst(code, use),
      advice: `Test the callback's error before ${name} is used.`,
    };
  },
};

function isWalked(code: Code, literal: FuncLit): boolean {
  const call = code.parentOf(literal);
  const [source] = call?.kind === "CallExpr" ? call.args : [];
  // Embedded files can always be read.
  if (source && typeToString(code.info.typeOf(source), undefined) === "embed.FS") return false;
  return isWalk(code.calleeName(call));
}

function testErrorFirst(code: Code, { place }: ObservedUse): FixDraft | undefined {
  const literal = place.run.madeAt?.closure.literal;
  const error = literal && code.info.signatureOf(literal).params[2]?.name;
  const first = error === "_" ? undefined : literal?.body.statements[0];
  const check = first && insertBefore(code, first, ifLines(`${error} != nil`, [`return ${error}`]));
  return check && { description: `Test ${error} first`, replacements: [check] };
}
