/** Where turning a typed nil into a nil interface is for the author to decide, and what is shown then. */
import type { Subject } from "../../../go/engine.js";
import { typeToString } from "../../../go/types/format.js";
import { isErrorType } from "../../../go/types/predicates.js";
import type { Conversion } from "../../../go/types/type-info.js";
import type { Code } from "../../code.js";
import { armsAround } from "../../errors/nil-error-return-arms.js";
import { GAP } from "../../fixes/exits.js";
import { ifLines } from "../../fixes/layout.js";
import { namesIn } from "../../fixes/move.js";
import { statementLines } from "../../fixes/sketch.js";
import type { RuleContext } from "../../rule.js";
import type { TypedNil } from "./typed-nil.js";

/** Up to this distance, the checks below see every use of the interface. */
const MAX_KNOWN_MOVES = 2;

/** An error that is always nil, in a branch on something else, may be the wrong variable. Its nil would hide a failure. */
export function isInFailureBranch(code: Code, { conversion: { expr, to }, isCertain, origin }: TypedNil): boolean {
  // A failed assertion, or a field that holds the errors so far, is passed on because something has gone wrong.
  if (isErrorType(to) && (origin?.cause === "mismatch" || (!origin && armsAround(code, expr).length > 0))) return true;
  const branch =
    isCertain && isErrorType(to) && origin?.cause !== "zero" && origin?.cause !== "token"
      ? armsAround(code, expr)[0]
      : undefined;
  return branch !== undefined && !(branch.condition && namesIn(code, branch.condition).includes(code.text(expr)));
}

/** A method that accepts a nil receiver can be called without a check, and would panic on a nil interface. */
export function mayRelyOnTypedNil({ code, own, index }: RuleContext, { conversion, harm }: TypedNil): boolean {
  if (isErrorType(conversion.to) || !index.allowNil(conversion).includes(true)) return false;
  const from = code.info.declaration.package;
  const isTrusted = (subject: Subject): boolean => {
    const { items, isComplete } = index.habitsOf(subject, from);
    return !isComplete || items.some(({ kind }) => kind === "trusts");
  };
  const hasUncheckedUse = own.seen.handlingsOf(conversion).some(({ action }) => {
    if (action.kind === "store") return isTrusted({ kind: "variable", symbol: action.variable });
    if (action.kind === "argument") return index.useOfArgument(action.call, action.index) !== undefined;
    const { func } = code.info;
    return action.kind === "return"
      ? !func || isTrusted({ kind: "result", symbol: func, index: action.index })
      : action.kind === "method";
  });
  // Further away, not all of its uses are known.
  return hasUncheckedUse || (harm?.moves.length ?? 0) > MAX_KNOWN_MOVES;
}

export function sketchTypedNil(code: Code, { expr, to, index, site }: Conversion): string[] | undefined {
  if (site === "range") return undefined;
  const type = typeToString(to, code.info.declaration.package);
  if (index !== undefined) {
    const lines = [`result, ${GAP} := ${code.text(expr).replace(/\([^\n]*\n.*/s, `(${GAP})`)}`, `var value ${type}`];
    return [...lines, ...ifLines("result != nil", ["value = result"]), "// Go on with value."];
  }
  const text = code.text(expr).replace(/\s*\n\s*/g, " ");
  const [header, set] = code.isPure(expr) ? [`${text} != nil`, text] : [`result := ${text}; result != nil`, "result"];
  if (site === "return")
    return [...ifLines(header, statementLines(code, expr, set)), ...statementLines(code, expr, "nil")];
  const name = text === "value" ? "converted" : "value";
  return [`var ${name} ${type}`, ...ifLines(header, [`${name} = ${set}`]), ...statementLines(code, expr, name)];
}
