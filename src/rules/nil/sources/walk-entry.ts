/** A walk that cannot read its root calls back with the error and a nil entry. */
import { isWalk } from "../../../go/models/standard-library.js";
import type { FuncLit } from "../../../go/syntax/ast.js";
import { typeToString } from "../../../go/types/format.js";
import type { Code } from "../../code.js";
import { isUse, type NilSource } from "./source.js";

export const walkEntry: NilSource = {
  class: "contract",
  propose({ code }, site) {
    const literal = site.slot.symbol?.role === "param" ? site.place.run.madeAt?.closure.literal : undefined;
    const [, entry, error] = literal ? code.info.signatureOf(literal).params : [];
    if (!literal || !error || site.slot.symbol !== entry || !isUse(site) || !isWalked(code, literal)) return undefined;
    if (code.mentionsOf(error).some(({ start }) => start < site.node.start)) return undefined;
    const message = `on a failure, this is called with an error and a nil ${code.quote(site.expr)}`;
    return { key: literal, trace: () => [{ file: code.file, at: literal, message }] };
  },
};

function isWalked(code: Code, literal: FuncLit): boolean {
  const call = code.parentOf(literal);
  const [source] = call?.kind === "CallExpr" ? call.args : [];
  // Embedded files can always be read.
  if (source && typeToString(code.info.typeOf(source), undefined) === "embed.FS") return false;
  return isWalk(code.calleeName(call));
}
