import type { Evidence } from "../../go/flow/facts/evidence.js";
import { kindOf } from "../../go/flow/facts/kinds.js";
import { fateOf, type Harm } from "../../go/flow/module/fate.js";
import { isTestFile } from "../../go/flow/module/relations.js";
import type { BoxSighting } from "../../go/flow/run/observations.js";
import { onlyLogs } from "../../go/flow/summary/known-functions.js";
import type { VarSymbol } from "../../go/types/model.js";
import { isErrorType } from "../../go/types/predicates.js";
import { quote } from "../code.js";
import type { Check, Problem, RuleContext, TraceEntry } from "../rule.js";
import { traceOf, traceOfMove } from "../trace.js";
import { seemsRuledOut } from "./nil-result.js";
import { optionalField, whyOptional } from "./optional-field.js";
import { firmEvidence, isAlwaysNil } from "./suspicion.js";
import { fixTypedNil } from "./typed-nil-fix.js";

const RULE = "typed-nil";

/** The weaker the reason to expect nil, the nearer its harm must be. */
const MAX_COLLECTION_MOVES = 2;
const MAX_FIELD_MOVES = 3;

export const typedNil: Check = {
  rules: [RULE],
  *run(context) {
    for (const box of context.own.seen.boxes.values()) {
      const problem = box.conversion.site === "comparison" ? undefined : examine(context, box);
      if (problem) yield problem;
    }
  },
};

function examine(context: RuleContext, box: BoxSighting): Problem | undefined {
  const { own, flow } = context;
  const { conversion } = box;
  const all = firmEvidence(box).filter((candidate) => counts(context, box, candidate));
  const evidence = all.find(({ origin }) => origin.cause !== "failure") ?? all[0];
  const field = evidence || isTestFile(context.code.file) ? undefined : optionalField(box);
  if ((!evidence && !field) || isOnlyShown(context, box)) return undefined;
  const isFailure = evidence?.origin.cause === "failure";
  const isError = standsForFailure(context, box, evidence);
  // Nil slices and maps are everyday values, unless the function itself has just left one nil.
  const isCollection = kindOf(conversion.from) === "slice" || kindOf(conversion.from) === "map";
  const isPlainCollection = isCollection && conversion.from.kind !== "named";
  if (!isError && isCollection && (field || (isPlainCollection && evidence?.origin.cause !== "zero"))) return undefined;
  const cause = field ? whyOptional(flow, field) : traceOf(evidence?.step);
  if (!cause || (field && isUsedHere(context, field))) return undefined;
  const harm = fateOf(flow, own, conversion, conversion.from, isFailure);
  const reach = isCollection ? MAX_COLLECTION_MOVES : field ? MAX_FIELD_MOVES : Infinity;
  const isHarmful = harm && harm.moves.length <= reach && (harm.kind === "test" || !field);
  if (isPlainCollection && !isError && !isHarmful) return undefined;
  if (!isHarmful && !isError && (conversion.site !== "return" || !evidence)) return undefined;
  const isSure = evidence && !isFailure && evidence.origin.cause !== "lookup";
  const level = !isHarmful && !isError ? "note" : isSure ? "error" : "warning";
  return describe(context, box, level, cause, evidence, isHarmful ? harm : undefined);
}

/** An `error` means failure to whoever gets it, unless it only names a type or goes to code that we can read. */
function standsForFailure(
  { own, code }: RuleContext,
  { conversion }: BoxSighting,
  evidence: Evidence | undefined,
): boolean {
  if (!isErrorType(conversion.to)) return false;
  if (evidence?.origin.cause === "token") return conversion.site === "return" && !isTestFile(code.file);
  return own.seen.handlingsOf(conversion).every(({ action }) => {
    const callee = action.kind === "argument" ? action.call.callee : undefined;
    return !callee?.symbol || callee.qualified === "errors.Join" || conversion.site !== "argument";
  });
}

/** A function that dereferences the field itself knows it to be set. */
function isUsedHere({ own }: RuleContext, field: VarSymbol): boolean {
  return own.seen.handlingsOf(field).some(({ action }) => action.kind === "use");
}

function counts(context: RuleContext, box: BoxSighting, evidence: Evidence): boolean {
  const { code } = context;
  const isError = isErrorType(box.conversion.to);
  if (evidence.origin.cause === "token") return isError;
  // A copier hands back the very nil that it has just taken out of an interface.
  const isUnpacked = code.all("CaseClause").some((clause) => code.info.bindingOf(clause) === box.slot.symbol);
  if (box.slot.symbol && isUnpacked && isAlwaysNil(box)) return false;
  // A test knows what its helpers return.
  if (isTestFile(code.file) && evidence.origin.call && !isError) return false;
  return isError || !seemsRuledOut(context, box, evidence);
}

/** Printing and logging cope with a typed nil. */
function isOnlyShown({ own }: RuleContext, { conversion }: BoxSighting): boolean {
  const handlings = own.seen.handlingsOf(conversion);
  return (
    handlings.length > 0 &&
    handlings.every(
      ({ action }) =>
        action.kind === "argument" && action.index >= action.call.packedFrom && onlyLogs(action.call.callee),
    )
  );
}

function describe(
  { code, own }: RuleContext,
  box: BoxSighting,
  level: Problem["level"],
  cause: readonly TraceEntry[],
  evidence: Evidence | undefined,
  harm: Harm | undefined,
): Problem {
  const { conversion } = box;
  const { expr, site } = conversion;
  const [from, to] = [code.quoteType(conversion.from), code.quoteType(conversion.to)];
  const isFailure = evidence?.origin.cause === "failure";
  const isReturned = site === "return" && box.place.run === own.main;
  const subject = expr.kind === "CallExpr" ? `${code.quote(expr.callee)} returns` : `${code.quote(expr)} is`;
  const isError = isErrorType(conversion.to);
  const title = isReturned
    ? `${quote(own.main.name)} returns a non-nil ${isError ? "error" : to} that holds a nil ${from}.`
    : `A nil ${from} becomes a non-nil ${to}.`;
  const when = isFailure ? "when that call fails, the result is nil, but" : "when that is nil,";
  const moves = harm?.moves.filter((move, index) => index > 0 || move.kind !== "return") ?? [];
  return {
    rule: RULE,
    level,
    at: expr,
    title,
    detail: `${subject} a ${from}; ${when} the ${to} holding it is still not nil, so ${consequence(harm, isError)}.`,
    trace: [
      ...cause,
      { file: code.file, at: expr, message: `the nil ${from} is put into ${to}` },
      ...moves.map(traceOfMove),
    ],
    fix: () => fixTypedNil(code, { conversion, isCertain: isAlwaysNil(box), origin: evidence?.origin }),
    advice: `Put the value into the ${to} only where it is not nil, and use a literal \`nil\` otherwise.`,
  };
}

function consequence(harm: Harm | undefined, isError: boolean): string {
  if (isError) return "callers take success for failure";
  const last = harm?.moves.at(-1);
  if (!last) return "a caller's test for nil would not catch it";
  if (harm?.kind === "call") return "the nil inside is dereferenced, which panics";
  if (last.kind === "store") return `${quote(last.name)} does not fall back to its default`;
  if (last.kind === "argument") return `the test for nil in ${quote(last.name)} does not catch it`;
  return `${quote(last.file.text.slice(last.at.start, last.at.end))} does not catch it`;
}
