import type { Call, Evidence, ObservedConversion, Slot } from "../../go/engine.js";
import { expectsNil, type Harm, harmOf, onlyLogsAny } from "../../go/engine.js";
import { isTestFile, servesTests } from "../../go/models/files.js";
import type { Expr } from "../../go/syntax/ast.js";
import { holdsAny, kindOf } from "../../go/types/kinds.js";
import type { VarSymbol } from "../../go/types/model.js";
import { isErrorType } from "../../go/types/predicates.js";
import type { Conversion } from "../../go/types/type-info.js";
import { quote } from "../code.js";
import type { Check, Problem, RuleContext, TraceEntry } from "../rule.js";
import { traceOf, traceOfMove } from "../trace.js";
import { isMostlyIgnored, seemsRuledOut } from "./nil-result.js";
import { isMostlyTrusted, optionalField, whyOptional } from "./optional-field.js";
import { firmEvidence, isAlwaysNil } from "./suspicion.js";
import { fixTypedNil } from "./typed-nil-fix.js";

const RULE = "typed-nil";

/** The weaker the reason to expect nil, the nearer its harm must be. */
const MAX_COLLECTION_MOVES = 2;
const MAX_FIELD_MOVES = 3;
const MAX_FAILURE_MOVES = 4;

const MIN_TABLE_ROWS = 4;

export const typedNil: Check = {
  rules: [RULE],
  *run(context) {
    // An optional field that is passed again and again is one mistake.
    const toldFields = new Set<Slot>();
    for (const box of context.own.seen.boxes.values()) {
      const isSkipped = box.conversion.site === "comparison" || toldFields.has(box.slot);
      const problem = isSkipped ? undefined : examine(context, box);
      if (!problem) continue;
      if (box.conversion.site === "argument" && problem.level !== "note" && optionalField(box))
        toldFields.add(box.slot);
      yield problem;
    }
  },
};

function examine(context: RuleContext, box: ObservedConversion): Problem | undefined {
  const { own, flow } = context;
  const { conversion } = box;
  const all = firmEvidence(box).filter((candidate) => counts(context, box, candidate));
  const evidence = all.find(({ origin }) => origin.cause !== "failure") ?? all[0];
  const field = evidence || servesTests(context.code.file) ? undefined : optionalField(box);
  const late = evidence || field ? undefined : whySetLate(context, box);
  if ((!evidence && !field && !late) || isOnlyShown(context, box)) return undefined;
  const isFailure = evidence?.origin.cause === "failure";
  const isError = standsForFailure(context, box, evidence);
  // Nil slices and maps are everyday values, unless the function itself has just left one nil.
  const isCollection = kindOf(conversion.from) === "slice" || kindOf(conversion.from) === "map";
  const isPlainCollection = isCollection && conversion.from.kind !== "named";
  const isEveryday = isPlainCollection || (kindOf(conversion.from) === "slice" && evidence?.origin.cause === "result");
  if (!isError && isCollection && (field || (isEveryday && evidence?.origin.cause !== "zero"))) return undefined;
  if (field && !isError && isNilByDesign(context, box)) return undefined;
  if (field && isUsedHere(context, field)) return undefined;
  // Whatever led here may have picked the value for having an error.
  const { run, block } = box.place;
  if (field && isError && (run !== own.main || !run.paths.isSurelyReached(block))) return undefined;
  const occasion = isFailure ? "failure" : evidence ? "evidence" : "any";
  const harm = harmOf(
    flow,
    own,
    conversion,
    conversion.from,
    occasion,
    reachOf(isCollection, field !== undefined, isFailure),
  );
  const isHarmful =
    harm &&
    (!field || (harm.kind === "test" && !harm.isFatal)) &&
    !(isFailure && harm.kind === "call" && harm.moves.some(({ kind }) => kind === "store")) &&
    !isLostInAny(context, conversion, harm);
  if (isPlainCollection && !isError && !isHarmful) return undefined;
  if (!isHarmful && !isError && (conversion.site !== "return" || !evidence)) return undefined;
  // The searches for a field go through the whole module, so they come last.
  const cause =
    late ?? (field ? whyOptional(flow, field, own.info.declaration, box.slot, isError) : traceOf(evidence?.step));
  if (!cause || (field && isMostlyTrusted(flow, field))) return undefined;
  const isSure = evidence && !isFailure && evidence.origin.cause !== "lookup";
  const level = !isHarmful && !isError ? "note" : isSure ? "error" : "warning";
  return describe(context, box, level, cause, evidence, isHarmful ? harm : undefined);
}

function reachOf(isCollection: boolean, isField: boolean, isFailure: boolean): number {
  if (isCollection) return MAX_COLLECTION_MOVES;
  if (isField) return MAX_FIELD_MOVES;
  return isFailure ? MAX_FAILURE_MOVES : Infinity;
}

/** A field or container of type `any` holds values for many purposes, so what is copied out of it is hardly this one. */
function isLostInAny({ own }: RuleContext, conversion: Conversion, { moves }: Harm): boolean {
  const { to } = conversion;
  const isEntry = own.seen.handlingsOf(conversion).some(({ action }) => action.kind === "put");
  const homes = moves.filter(({ kind }) => kind === "store").length + (isEntry ? 1 : 0);
  return to.kind === "interface" && to.methods.length === 0 && homes > 1;
}

/** An error pointer that only closures set, each under a condition, and that nothing tests outside them. */
function whySetLate({ code }: RuleContext, { conversion, slot, values }: ObservedConversion): TraceEntry[] | undefined {
  const { symbol } = slot;
  if (!symbol?.ident || symbol.role !== "local" || !isErrorType(conversion.to)) return undefined;
  const spec = code.parentOf(symbol.ident);
  if (spec?.kind !== "ValueSpec" || spec.values.length > 0 || values.some(({ nil }) => nil !== undefined))
    return undefined;
  const others = code.mentionsOf(symbol).filter((name) => name !== conversion.expr);
  const isConditional = (name: Expr): boolean => {
    const inside = code.around(name).filter(({ start }) => start > spec.start);
    const closure = inside.findLastIndex(({ kind }) => kind === "FuncLit");
    return closure >= 0 && inside.slice(0, closure).some(({ kind }) => kind === "IfStmt");
  };
  const isGuarded = code.around(conversion.expr).some(({ kind, start }) => kind === "IfStmt" && start > spec.start);
  if (isGuarded || others.length === 0 || !others.every(isConditional)) return undefined;
  return [{ file: code.file, at: symbol.ident, message: `${quote(symbol.name)} is only set under a condition` }];
}

/** An `error` means failure to whoever gets it, unless it only names a type or goes to code that we can read. */
function standsForFailure(
  { own, code }: RuleContext,
  { conversion }: ObservedConversion,
  evidence: Evidence | undefined,
): boolean {
  if (!isErrorType(conversion.to)) return false;
  if (evidence?.origin.cause === "token") return conversion.site === "return" && !isTestFile(code.file);
  return own.seen.handlingsOf(conversion).every(({ action }) => {
    const callee = action.kind === "argument" ? action.call.callee : undefined;
    return !callee?.symbol || callee.qualified === "errors.Join" || conversion.site !== "argument";
  });
}

/** Nothing can be asked of an `any`, a list of many optional fields is a table, and some types are made for nil. */
function isNilByDesign({ code, flow }: RuleContext, { conversion }: ObservedConversion): boolean {
  const holder = code.parentOf(conversion.expr);
  const isTable = holder?.kind === "CompositeLit" && holder.elements.length >= MIN_TABLE_ROWS;
  return holdsAny(conversion.to) || isTable || expectsNil(flow, conversion);
}

/** A function that dereferences the field itself knows it to be set. */
function isUsedHere({ own }: RuleContext, field: VarSymbol): boolean {
  const isReceiver = ({ hasReceiver, args }: Call): boolean => hasReceiver && args[0]?.slot.symbol === field;
  return (
    own.seen.handlingsOf(field).some(({ action }) => action.kind === "use") ||
    [...own.seen.calls.keys()].some(isReceiver)
  );
}

function counts(context: RuleContext, box: ObservedConversion, evidence: Evidence): boolean {
  const { code } = context;
  const isError = isErrorType(box.conversion.to);
  if (evidence.origin.cause === "token") return isError;
  // A test further down is the one that mends it.
  if (evidence.origin.cause === "checked" && evidence.origin.at.start > box.expr.end) return false;
  // A copier hands back the very nil that it has just taken out of an interface.
  const isUnpacked = code.all("CaseClause").some((clause) => code.info.bindingOf(clause) === box.slot.symbol);
  if (box.slot.symbol && isUnpacked && isAlwaysNil(box)) return false;
  if (servesTests(code.file) && isMeantInTest(box, evidence)) return false;
  if (evidence.origin.cause === "checked" && isPassedKnowingly(context, box)) return false;
  return isError || !(seemsRuledOut(context, box, evidence) || isMostlyIgnored(context, evidence));
}

/** A test knows its cases and what its helpers return, and passes a plain nil on purpose. */
function isMeantInTest(box: ObservedConversion, { origin }: Evidence): boolean {
  const { site, to } = box.conversion;
  if (site === "return" && isErrorType(to)) return false;
  return isAlwaysNil(box) || (site === "return" ? origin.call !== undefined : origin.cause !== "zero");
}

/** In the very branch where it is nil, or beside an argument that says whether it is. */
function isPassedKnowingly({ code }: RuleContext, box: ObservedConversion): boolean {
  if (box.conversion.site !== "argument" || !holdsAny(box.conversion.to)) return false;
  const call = code.spelling(code.parentOf(box.expr) ?? box.expr);
  return isAlwaysNil(box) || ["==nil", "!=nil"].some((test) => call.includes(code.spelling(box.expr) + test));
}

/** Printing, logging and the assertions of a test library cope with a typed nil. */
function isOnlyShown({ own }: RuleContext, { conversion }: ObservedConversion): boolean {
  const handlings = own.seen.handlingsOf(conversion);
  return (
    handlings.length > 0 &&
    handlings.every(
      ({ action }) =>
        action.kind === "argument" && (onlyLogsAny(action.call, action.index) || action.call.callee.model.isAssertion),
    )
  );
}

function describe(
  { code, own }: RuleContext,
  box: ObservedConversion,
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
