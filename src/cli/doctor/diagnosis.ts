export interface Diagnosis {
  /** With a `problem` nilbot cannot work as it should. A `warning` costs a feature, or may be intended. */
  readonly level: "ok" | "warning" | "problem" | "skipped";
  /** What was found and, where it is wrong, how to mend it. It holds no secret. */
  readonly text: string;
}

export const ok = (text: string): Diagnosis => ({ level: "ok", text });
export const warning = (text: string): Diagnosis => ({ level: "warning", text });
export const problem = (text: string): Diagnosis => ({ level: "problem", text });
export const skipped = (text: string): Diagnosis => ({ level: "skipped", text });

export function orElse(faults: readonly (Diagnosis | false | undefined)[], allWell: string): Diagnosis[] {
  const found = faults.filter((fault) => typeof fault === "object");
  return found.length > 0 ? found : [ok(allWell)];
}
