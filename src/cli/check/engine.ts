import type { Report } from "../../analysis/finding.js";
import type { AnalysisRequest } from "../../analysis/request.js";

const missing = (): Promise<never> => Promise.reject(new Error("this build has no analysis yet"));

export const analyze: (request: AnalysisRequest) => Promise<Report> = missing;
export const filesAffectedBy: (request: AnalysisRequest, changed: readonly string[]) => Promise<string[]> = missing;
