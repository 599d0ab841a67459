/** Every signal by its name. Each source and each class of evidence is a signal too. */

import type { EvidenceClass } from "../sources/source.js";
import { SOURCES, type SourceId } from "../sources/sources.js";
import { CALL_SIGNALS } from "./call.js";
import type { Case, Signals } from "./case.js";
import { CONVERSION_SIGNALS } from "./conversion.js";
import { FUNCTION_SIGNALS } from "./function.js";
import { FIELD_SIGNALS, MODULE_SIGNALS } from "./module.js";
import { SITE_SIGNALS } from "./site.js";
import { TRIGGER_SIGNALS } from "./trigger.js";

const NAMED = {
  ...SITE_SIGNALS,
  ...FUNCTION_SIGNALS,
  ...CALL_SIGNALS,
  ...FIELD_SIGNALS,
  ...MODULE_SIGNALS,
  ...CONVERSION_SIGNALS,
  ...TRIGGER_SIGNALS,
};

export const SIGNALS: Signals = NAMED;

export type SignalName = keyof typeof NAMED | EvidenceClass | `from-${SourceId}`;

const SEARCHING: ReadonlySet<string> = new Set([
  ...Object.keys(MODULE_SIGNALS),
  ...Object.keys(TRIGGER_SIGNALS),
  ...(["nil-arrives", "always-set", "fails-with-nil", "fails-with-result"] satisfies SignalName[]),
  ...(["harm-is-test", "harm-panics", "harm-is-near", "harm-is-stored", "fatal-anyway"] satisfies SignalName[]),
  ...(["nil-safe-type", "nil-safe-methods"] satisfies SignalName[]),
]);

/** Whether working a signal out takes other declarations. It decides when that is done, and no verdict. */
export function needsSearch(name: string): boolean {
  return SEARCHING.has(name);
}

export function holds(it: Case, name: string): boolean {
  const signal = SIGNALS[name];
  if (!signal) return name === SOURCES[it.source].class || name === `from-${it.source}`;
  const answer = it.answers.get(name) ?? Boolean(signal[1](it));
  it.answers.set(name, answer);
  return answer;
}
