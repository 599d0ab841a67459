/** One look at every use of a value serves four rules, which differ in what is nil and why. */
import type { Evidence, ObservedUse, Origin, UseKind } from "../../go/engine.js";
import { isTestFile } from "../../go/models/files.js";
import { kindOf } from "../../go/types/kinds.js";
import { lookupMember } from "../../go/types/members.js";
import { isExported } from "../../go/types/predicates.js";
import { NIL_ERROR_FAQ } from "../catalog.js";
import { type Code, encloses, quote } from "../code.js";
import type { Check, Problem, RuleContext, TraceEntry } from "../rule.js";
import { traceOf } from "../trace.js";
import { lateChecks } from "./late-check.js";
import { fixNilChannel, fixNilDeref, fixNilMap, moveBelowCheck } from "./nil-use-fix.js";
import { levelOfUse } from "./nil-use-level.js";
import { firmEvidence, isAlwaysNil } from "./suspicion.js";
import { leftOutOfConstructor, madeLazily, neverSet, whyUnset } from "./unset-field.js";
import { walkCallbacks } from "./walk-callback.js";

const HARM: Readonly<Record<UseKind, string>> = {
  field: "reaching a field through it panics",
  star: "dereferencing it panics",
  method: "calling a method on a nil interface panics",
  receiver: "calling a method with a value receiver dereferences it, which panics",
  call: "calling it panics",
  "map-write": "writing an entry to a nil map panics",
  send: "a send on a nil channel blocks for ever",
  receive: "a receive from a nil channel blocks for ever",
  close: "closing a nil channel panics",
};

export const nilUse: Check = {
  rules: ["nil-deref", "use-before-error-check", "nil-map-write", "nil-channel"],
  run(context) {
    const reported = new Set<Origin["at"]>();
    const uses = [...context.own.seen.uses.values()].filter(isSuspect).sort((a, b) => a.node.end - b.node.end);
    const problems = uses.flatMap(
      (use) => fromEvidence(context, use, reported) ?? fromField(context, use, reported) ?? [],
    );
    const isTold = (late: Problem): boolean =>
      problems.some(({ at, level }) => level !== "note" && encloses(at, late.at));
    const all = [...problems, ...lateChecks(context).filter((late) => !isTold(late))];
    if (!isTestFile(context.code.file)) all.push(...walkCallbacks(context));
    return all.length > 0 && expectsPanic(context.code) ? [] : all;
  },
};

function isSuspect({ values, slot, callee }: ObservedUse): boolean {
  if (callee && !callee.use.isSure) return false;
  return values.some(
    ({ evidence, nil }) => evidence || (nil === undefined && (slot.kind === "field" || slot.symbol?.role === "global")),
  );
}

/** A test that always panics would not have been committed, unless something recovers. */
function expectsPanic(code: Code): boolean {
  if (!isTestFile(code.file)) return false;
  const defersHelper = code
    .all("DeferStmt")
    .some(({ call }) => call.kind === "CallExpr" && call.callee.kind === "Ident" && call.args.length > 0);
  return defersHelper || /recover\(\)|[pP]anic(?:s|ked)|\wPanic/.test(code.text(code.root));
}

function fromEvidence(context: RuleContext, use: ObservedUse, reported: Set<Origin["at"]>): Problem | undefined {
  for (const evidence of firmEvidence(use)) {
    const level = reported.has(evidence.origin.at) ? undefined : levelOfUse(context, use, evidence);
    if (!level || isToldInCallee(context, use)) continue;
    reported.add(evidence.origin.at);
    return describe(context, use, level, traceOf(evidence.step), evidence);
  }
  return undefined;
}

function fromField(context: RuleContext, use: ObservedUse, reported: Set<Origin["at"]>): Problem | undefined {
  const cause = whyUnset(context, use);
  if (!cause || reported.has(cause.at)) return undefined;
  reported.add(cause.at);
  return describe(context, use, "warning", [cause], undefined);
}

/** A field that a callee uses is reported there, where the module shows it to be unset for every caller. */
function isToldInCallee({ flow }: RuleContext, { callee, slot }: ObservedUse): boolean {
  const [position, name, ...deeper] = callee?.use.input.split(".") ?? [];
  const isReceiver = position === "0" && callee?.call.hasReceiver && deeper.length === 0;
  const field =
    isReceiver && name ? lookupMember(slot.type, name, callee.call.callee.symbol?.package)?.symbol : undefined;
  if (field?.kind !== "var" || field.package?.origin !== "tree" || field.tag !== undefined) return false;
  if (neverSet(flow, field)) return true;
  if (callee?.use.kind !== "map-write") return false;
  return Boolean(leftOutOfConstructor(flow, field) ?? (isExported(callee.call.callee.name) && madeLazily(flow, field)));
}

function describe(
  { code }: RuleContext,
  use: ObservedUse,
  level: Problem["level"],
  cause: readonly TraceEntry[],
  evidence: Evidence | undefined,
): Problem {
  const { kind, callee, node } = use;
  const name = quote(pathOf(code, use));
  const harm = callee ? `${quote(callee.call.callee.name)} uses it without a test, and ${HARM[kind]}` : HARM[kind];
  const last = callee ? `${name} is passed to ${quote(callee.call.callee.name)}` : `${name} is used`;
  const trace = [...cause, { file: code.file, at: node, message: last }, ...traceOf(callee?.use.step)];
  const common = { level, at: node, trace };
  const title =
    callee && name === quote("nil")
      ? `${quote(callee.call.callee.name)} cannot take \`nil\` here.`
      : `${name} ${isAlwaysNil(use) ? "is" : "can be"} nil here.`;
  const detail = `${reasonOf(code, evidence)}${callee ? "." : ", and"} ${harm}.`;
  const call = evidence?.origin.cause === "failure" ? evidence.origin.call : undefined;
  if (call) {
    return {
      ...common,
      rule: "use-before-error-check",
      title: `${name} is used although ${code.quote(call.node.callee)} ${isAlwaysNil(use) ? "has" : "may have"} failed.`,
      detail: `When that call returns an error, ${name} is nil${callee ? "." : ", and"} ${harm}.`,
      fix: () => moveBelowCheck(code, use, call),
      advice: `Test the error first, and use ${name} only where it is nil.`,
    };
  }
  if (kind === "map-write") {
    const advice = `Make the map before the first write to ${name}.`;
    return { ...common, rule: "nil-map-write", title, detail, advice, fix: () => fixNilMap(code, use, cause[0]) };
  }
  if (kind === "send" || kind === "receive" || kind === "close") {
    const advice = `Create ${name} with \`make\`.`;
    return { ...common, rule: "nil-channel", title, detail, advice, fix: () => fixNilChannel(code, use, cause[0]) };
  }
  return {
    ...common,
    rule: "nil-deref",
    title,
    detail,
    link: kindOf(use.slot.type) === "interface" ? NIL_ERROR_FAQ : undefined,
    fix: () => fixNilDeref(code, use, evidence?.origin.cause ?? "omitted"),
    advice: `Handle the case where ${name} is nil before this point.`,
  };
}

/** What is nil, also where the source does not spell it out: an embedded field, or one that only a callee reaches. */
function pathOf(code: Code, { expr, slot, callee }: ObservedUse): string {
  const text = code.text(expr);
  const embedded = slot.symbol?.embedded && !text.endsWith(slot.symbol.name) ? [slot.symbol.name] : [];
  const fields = callee?.use.input.split(".").slice(1) ?? [];
  const isLiteral = fields.length > 0 && text.endsWith("}");
  return [...(isLiteral ? [] : [text]), ...embedded, ...fields].join(".");
}

function reasonOf(code: Code, evidence: Evidence | undefined): string {
  const origin = evidence?.origin;
  switch (origin?.cause) {
    case "checked":
      return `It gets here on a path where ${code.quote(origin.at)} has not ruled out nil`;
    case "result":
      return `${code.quote(origin.call?.node.callee ?? origin.at)} can return nil`;
    case "missing":
    case "lookup":
      return "A missing map entry is nil";
    case "closed":
      return "A closed channel gives nil";
    case "mismatch":
      return "A failed assertion gives nil";
    case "literal":
    case "token":
      return "It is given as nil";
    default:
      return "Nothing has set it on this path";
  }
}
