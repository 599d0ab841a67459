import type { Engine } from "../review/analyze-change.js";

const missing = (): Promise<never> => Promise.reject(new Error("this build has no analysis yet"));

export const { analyze, filesAffectedBy }: Engine = { analyze: missing, filesAffectedBy: missing };
