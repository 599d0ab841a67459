/** The parts from which the message about a nil use is put together. */
import type { ObservedUse, UseKind } from "../../../go/engine.js";
import type { Span } from "../../../go/syntax/ast.js";
import type { CauseId } from "../../causes.js";
import { type Code, isQuotable, quote } from "../../code.js";
import type { TraceEntry } from "../../rule.js";

/** A use, in words. */
export interface Scene {
  readonly use: ObservedUse;
  /** What is nil, quoted. */
  readonly name: string;
  /** It is nil whenever the use runs. */
  readonly isCertain: boolean;
  /** "is nil" or "can be nil". */
  readonly isNil: string;
  /** A clause, such as "`user.Name` panics". */
  readonly harm: string;
}

export interface Telling {
  readonly cause: CauseId;
  /** What was overlooked. */
  readonly title: string;
  /** What follows from it. */
  readonly detail: string;
  /** The steps before the use, where those of the source do not tell the story. */
  readonly trace?: readonly TraceEntry[];
  /** Where a check for nil is not what is missing. */
  readonly advice?: string;
}

const OWN_HARM: Readonly<Record<UseKind, (use: string) => string>> = {
  field: (use) => `${use} panics`,
  star: (use) => `${use} panics`,
  index: (use) => `${use} panics, as a nil slice has no elements`,
  method: (use) => `calling ${use} panics`,
  "foreign-method": (use) => `calling ${use} panics, unless that method accepts a nil receiver`,
  receiver: (use) => `calling ${use} panics, as that method has a value receiver`,
  call: () => "calling it panics",
  "map-write": () => "writing an entry to the nil map panics",
  send: () => "the send blocks forever",
  receive: () => "the receive blocks forever",
  close: () => "closing it panics",
};

const CALLEE_HARM: Readonly<Record<UseKind, readonly [action: string, outcome: string]>> = {
  field: ["dereferences", "panic"],
  star: ["dereferences", "panic"],
  receiver: ["dereferences", "panic"],
  index: ["indexes", "panic"],
  method: ["calls a method on", "panic"],
  "foreign-method": ["calls a method on", "panic"],
  call: ["calls", "panic"],
  "map-write": ["writes an entry to", "panic"],
  send: ["sends to", "block"],
  receive: ["receives from", "block"],
  close: ["closes", "panic"],
};

export function harmOf(code: Code, use: ObservedUse): string {
  const { kind, node, callee } = use;
  const isCalled = kind === "field" && code.all("CallExpr").some((call) => call.callee === node);
  if (!callee) return OWN_HARM[isCalled ? "method" : kind](code.quote(node));
  const [action, outcome] = CALLEE_HARM[kind];
  const verb = callee.use.isSure && kind !== "foreign-method" ? `${outcome}s` : `can ${outcome}`;
  const object = isReceiver(use) ? "its receiver" : callee.use.input.includes(".") ? "that field" : "that argument";
  const reason = `${isReceiver(use) ? "that method" : "it"} ${action} ${object} without a check`;
  return `the call of ${calleeOf(code, use)} ${verb}${outcome === "block" ? " forever" : ""}, as ${reason}`;
}

export function isReceiver({ callee }: ObservedUse): boolean {
  return callee?.call.hasReceiver === true && callee.use.input === "0";
}

export function calleeOf(code: Code, { callee }: ObservedUse): string {
  return callee ? quote(callee.call.callee.name || code.text(callee.call.node.callee)) : "";
}

/** What is nil, also where the source does not spell it out: an embedded field, or one that only a callee reaches. */
export function pathOf(code: Code, { expr, slot, callee }: ObservedUse): string {
  const text = code.text(expr);
  const embedded = slot.symbol?.embedded && !text.endsWith(slot.symbol.name) ? [slot.symbol.name] : [];
  const fields = callee?.use.input.split(".").slice(1) ?? [];
  const isLiteral = fields.length > 0 && text.endsWith("}");
  return [...(isLiteral ? [] : [text]), ...embedded, ...fields].join(".");
}

/** "`p != nil` on line 12", or for a long condition "the condition on line 12". */
export function conditionAt(code: Code, condition: Span): string {
  return `${isQuotable(code.text(condition)) ? code.quote(condition) : "the condition"} on line ${code.lineOf(condition)}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The usual detail. */
export function consequence({ isCertain, harm }: Scene): string {
  return isCertain ? `So ${harm}.` : `In that case ${harm}.`;
}
