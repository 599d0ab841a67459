/** A nil is put into an interface. */
import { type Harm, isAlwaysNil, type ObservedConversion } from "../../../go/engine.js";
import { kindOf } from "../../../go/types/kinds.js";
import { isErrorType } from "../../../go/types/predicates.js";
import { type Code, quote } from "../../code.js";
import type { Problem } from "../../rule.js";
import { traceOfMove } from "../../trace.js";
import { fixTypedNil } from "../fixes/typed-nil.js";
import { sketchTypedNil } from "../fixes/typed-nil-sketch.js";
import type { Case } from "../signals/case.js";
import { harmFor } from "../signals/conversion.js";
import { withEvidence } from "./evidence.js";
import { traceOfFailure } from "./failures.js";
import { WORDING } from "./sources.js";
import { capitalized } from "./telling.js";

export function describeConversion(it: Case, box: ObservedConversion): Problem {
  const { code, own, evidence, source, call } = it;
  const harm = harmFor(it);
  const { conversion } = box;
  const { expr, site } = conversion;
  const [from, to] = [code.quoteType(conversion.from), code.quoteType(conversion.to)];
  const [isFailure, isError, isCertain] = [source === "failure", isErrorType(conversion.to), isAlwaysNil(box)];
  const value = expr.kind === "CallExpr" ? `the result of ${code.quoteCallee(expr)}` : code.quote(expr);
  const isReturned = site === "return" && box.place.run === own.main;
  const title = isReturned
    ? `${quote(own.main.name)} ${isCertain ? "returns" : "can return"} a non-nil ${to} that holds a nil ${from}.`
    : `${capitalized(value)} ${isCertain ? "is" : "can be"} a nil ${from}, which becomes a non-nil ${to} here.`;
  const kind = kindOf(conversion.from)
    .replace("chan", "channel")
    .replace(/unknown|typeParam/, "value");
  const origin = isCertain && !call ? "" : `${capitalized(WORDING[source].origin(it, value))}. `;
  const moves = harm?.moves.filter((move, index) => index > 0 || move.kind !== "return") ?? [];
  const told = {
    detail: `${origin}An interface that holds a nil ${kind} is not equal to nil, so ${isError ? consequenceOfError(it) : consequence(code, harm)}.`,
    trace: [
      ...(isFailure && call ? traceOfFailure(it, call) : it.trace()),
      { file: code.file, at: expr, message: `the nil ${from} is converted to ${to}` },
      ...moves.map(traceOfMove),
    ],
  };
  return {
    rule: "typed-nil",
    cause: isError ? "typed-nil-error" : isFailure ? "typed-nil-on-failure" : "typed-nil-value",
    level: evidence && !evidence.doubts?.length && !isFailure && source !== "lookup" ? "error" : "warning",
    at: expr,
    title,
    ...told,
    elaborate: () => withEvidence(it, told),
    fix: () => fixTypedNil(it, { conversion, isCertain, origin: evidence?.origin, harm }),
    advice: `Convert the value to ${to} only when it is not nil, and use a literal \`nil\` otherwise.`,
    sketch: () => sketchTypedNil(code, conversion),
  };
}

/** The nil of a failed assertion takes the place of an error that was there. */
function consequenceOfError({ source }: Case): string {
  return source === "mismatch"
    ? "it passes for an error, while the real one is lost"
    : "a check of the error takes success for failure";
}

function consequence(code: Code, harm: Harm | undefined): string {
  const last = harm?.moves.at(-1);
  if (!harm || !last) return "a caller's check for nil would not catch it";
  const { file, at, kind, name } = last;
  const { line } = file.positionOf(at.start);
  const place = file === code.file ? `on line ${line}` : `at ${quote(`${file.path.split("/").at(-1)}:${line}`)}`;
  if (harm.kind === "call") return `it looks usable, and the nil inside it is dereferenced ${place}, which panics`;
  if (kind === "store") return `${quote(name)} does not fall back to its default`;
  if (kind === "argument") return `the check for nil in ${quote(name)} does not catch it`;
  const check = `${quote(file.text.slice(at.start, at.end))} ${place}`;
  return `${check} does not catch it${harm.isThenUsed ? ", and that code goes on to dereference the nil" : ""}`;
}
