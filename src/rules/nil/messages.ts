/** Puts a candidate that is reported into words. */
import { type Harm, isAlwaysNil, type ObservedConversion, type ObservedUse, type UseKind } from "../../go/engine.js";
import { kindOf } from "../../go/types/kinds.js";
import { isErrorType } from "../../go/types/predicates.js";
import { NIL_ERROR_FAQ } from "../catalog.js";
import { type Code, quote } from "../code.js";
import type { Problem } from "../rule.js";
import { traceOf, traceOfMove } from "../trace.js";
import { moveBelowCheck } from "./fixes/error-check.js";
import { fixNilChannel, fixNilMap } from "./fixes/make.js";
import { fixNilDeref } from "./fixes/nil-deref.js";
import { fixTypedNil } from "./fixes/typed-nil.js";
import { WORDING } from "./messages/sources.js";
import type { Case } from "./signals/case.js";
import { harmFor } from "./signals/conversion.js";
import { isUse } from "./sources/source.js";

const HARM: Readonly<Record<UseKind, string>> = {
  field: "reaching a field through it panics",
  star: "dereferencing it panics",
  index: "indexing a nil slice panics",
  method: "calling a method on a nil interface panics",
  "foreign-method": "calling a method on it panics unless the method accepts nil",
  receiver: "calling a method with a value receiver dereferences it, which panics",
  call: "calling it panics",
  "map-write": "writing an entry to a nil map panics",
  send: "a send on a nil channel blocks for ever",
  receive: "a receive from a nil channel blocks for ever",
  close: "closing a nil channel panics",
};

/** With the level that it has where its confidence is high. */
export function describe(it: Case): Problem {
  const { site } = it;
  if (!isUse(site)) return describeConversion(it, site);
  return { ...describeUse(it, site), ...WORDING[it.source].reword?.(it, site) };
}

function describeUse(it: Case, use: ObservedUse): Problem {
  const { code, call, source } = it;
  const cause = it.trace();
  const { kind, callee, node } = use;
  const name = quote(pathOf(code, use));
  const harm = callee
    ? `. ${quote(callee.call.callee.name)} uses it without a test, and ${HARM[kind]}.`
    : `, and ${HARM[kind]}.`;
  const last = callee ? `${name} is passed to ${quote(callee.call.callee.name)}` : `${name} is used`;
  const isCertain = isAlwaysNil(use);
  const common = {
    level: isCertain ? "error" : "warning",
    at: node,
    title:
      callee && name === quote("nil")
        ? `${quote(callee.call.callee.name)} cannot take \`nil\` here.`
        : `${name} ${isCertain ? "is" : "can be"} nil here.`,
    detail: WORDING[source].reason(it) + harm,
    trace: [...cause, { file: code.file, at: node, message: last }, ...traceOf(callee?.use.step)],
  } as const;
  if (source === "failure" && call) {
    return {
      ...common,
      rule: "use-before-error-check",
      title: `${name} is used although ${code.quote(call.node.callee)} ${isCertain ? "has" : "may have"} failed.`,
      detail: `When that call returns an error, ${name} is nil${harm}`,
      fix: () => moveBelowCheck(code, use, call),
      advice: `Test the error first, and use ${name} only where it is nil.`,
    };
  }
  if (kind === "map-write") {
    const advice = `Make the map before the first write to ${name}.`;
    return { ...common, rule: "nil-map-write", advice, fix: () => fixNilMap(code, use, cause[0]) };
  }
  if (kind === "send" || kind === "receive" || kind === "close") {
    const advice = `Create ${name} with \`make\`.`;
    return { ...common, rule: "nil-channel", advice, fix: () => fixNilChannel(code, use, cause[0]) };
  }
  return {
    ...common,
    rule: "nil-deref",
    link: kindOf(use.slot.type) === "interface" ? NIL_ERROR_FAQ : undefined,
    fix: () => fixNilDeref(code, use, it.evidence?.origin.cause ?? (it.call ? "result" : "omitted")),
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

function describeConversion(it: Case, box: ObservedConversion): Problem {
  const { code, own, evidence, source } = it;
  const harm = harmFor(it);
  const { conversion } = box;
  const { expr, site } = conversion;
  const [from, to] = [code.quoteType(conversion.from), code.quoteType(conversion.to)];
  const isFailure = source === "failure";
  const isReturned = site === "return" && box.place.run === own.main;
  const subject = expr.kind === "CallExpr" ? `${code.quote(expr.callee)} returns` : `${code.quote(expr)} is`;
  const isError = isErrorType(conversion.to);
  const title = isReturned
    ? `${quote(own.main.name)} returns a non-nil ${isError ? "error" : to} that holds a nil ${from}.`
    : `A nil ${from} becomes a non-nil ${to}.`;
  const when = isFailure ? "when that call fails, the result is nil, but" : "when that is nil,";
  const moves = harm?.moves.filter((move, index) => index > 0 || move.kind !== "return") ?? [];
  return {
    rule: "typed-nil",
    level: evidence && !evidence.doubts?.length && !isFailure && source !== "lookup" ? "error" : "warning",
    at: expr,
    title,
    detail: `${subject} a ${from}; ${when} the ${to} holding it is still not nil, so ${consequence(harm, isError)}.`,
    trace: [
      ...it.trace(),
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
