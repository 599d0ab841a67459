/** The one place where a candidate gets its confidence: the first row of `ROWS` whose conditions all hold decides. */
import type { Confidence } from "../catalog.js";
import type { Judgement } from "../rule.js";
import { TABLE } from "./rows.js";
import type { Case } from "./signals/signal.js";
import { SIGNALS, type SignalName } from "./signals/signals.js";
import type { EvidenceClass } from "./sources/source.js";
import { SOURCES } from "./sources/sources.js";

/** The strongest first. `none` is never reported. */
export const STRENGTHS = ["high", "medium", "low", "none"] as const satisfies readonly (Confidence | "none")[];

/** A signal must hold, or with `!` must not. Of a list, one must be met. */
type Literal = SignalName | EvidenceClass | `!${SignalName | EvidenceClass}`;
export type Requirement = Literal | readonly Literal[];

export interface Row {
  readonly id: string;
  readonly confidence: (typeof STRENGTHS)[number];
  readonly when: readonly Requirement[];
  readonly reason: string;
}

export const ROWS: readonly Row[] = TABLE.map(([id, confidence, when, reason]) => ({ id, confidence, when, reason }));

/** Signals are worked out only as far as the rows ask for them, so a row names its cheap ones first. */
export function judge(it: Case): Row {
  const known = new Map<string, boolean>();
  return firstRow((name) => {
    const holds = known.get(name) ?? isTrue(it, name);
    known.set(name, holds);
    return holds;
  });
}

export function firstRow(holds: (name: string) => boolean): Row {
  const meets = (requirement: Requirement): boolean => {
    if (typeof requirement !== "string") return requirement.some(meets);
    return requirement.startsWith("!") ? !holds(requirement.slice(1)) : holds(requirement);
  };
  // The last row has no conditions.
  return ROWS.find(({ when }) => when.every(meets)) as Row;
}

function isTrue(it: Case, name: string): boolean {
  return name in SIGNALS ? Boolean(SIGNALS[name as SignalName][1](it)) : SOURCES[it.source].class === name;
}

/** The signals that the judge asked for on its way to the row. */
export function signalsFor(it: Case, _row: Row): Judgement["signals"] {
  const asked = new Map<string, boolean>();
  firstRow((name) => {
    asked.set(name, asked.get(name) ?? isTrue(it, name));
    return asked.get(name) === true;
  });
  return [...asked]
    .filter(([name]) => name in SIGNALS && !name.startsWith("from-"))
    .map(([name, holds]) => ({ name, meaning: SIGNALS[name as SignalName][0], holds }));
}
