/** The judge's verdicts with their reasons, also for the candidates that are not reported. */

import { loadGrammar } from "../go/syntax/parser.js";
import type { Declaration } from "../go/types/model.js";
import type { Judgement } from "../rules/rule.js";
import type { Range, TraceStep } from "./finding.js";
import { flowFor } from "./flow-for.js";
import { Inspector } from "./inspector.js";
import type { AnalysisRequest } from "./request.js";
import { linesOf, nameOf, rangeOf, toSteps } from "./to-finding.js";

export interface Explanation extends Range, Omit<Judgement, "at" | "trace" | "doubts"> {
  readonly path: string;
  readonly declaration: string;
  readonly trace: readonly TraceStep[];
  readonly doubts: readonly TraceStep[];
}

/** Settings other than `noReturn`, and comments that silence a rule, change no verdict and so play no part. */
export async function explain(request: AnalysisRequest): Promise<Explanation[]> {
  const { files, picks, settings } = request;
  await loadGrammar();
  const waiting = new Set(files);
  const inspector = new Inspector(flowFor(request), settings);
  return files.flatMap((path) => {
    const opened = inspector.program.open(path);
    const explanations = (opened ? inspector.program.declarationsOf(opened) : [])
      .filter((declaration) => picks?.(path, nameOf(declaration), linesOf(declaration)) ?? true)
      .flatMap((declaration) => explanationsOf(inspector, declaration));
    waiting.delete(path);
    inspector.trimMemory(path, waiting);
    return explanations;
  });
}

export function explanationsOf(inspector: Inspector, declaration: Declaration): Explanation[] {
  const { file } = declaration;
  const isInTree = inspector.isInTree.bind(inspector);
  return inspector.explain(declaration).map(({ at, trace, doubts, ...verdict }) => ({
    path: file.path,
    ...rangeOf(file, at),
    declaration: nameOf(declaration),
    ...verdict,
    trace: toSteps(trace, isInTree),
    doubts: toSteps(doubts, isInTree),
  }));
}
