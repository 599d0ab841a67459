import type { Problem } from "./rule.js";

/** The verdict for a pattern that is mostly a mistake, but is also written on purpose. */
export const LIKELY = { level: "note", confidence: "medium" } as const satisfies Partial<Problem>;
