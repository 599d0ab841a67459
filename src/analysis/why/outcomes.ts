/** Sets the candidates of a declaration beside the findings that `check` has there. */

import type { Flow } from "../../go/records/flow.js";
import type { Declaration } from "../../go/types/model.js";
import { type Explanation, explanationsOf } from "../explain.js";
import type { Finding, TraceStep } from "../finding.js";
import { Inspector } from "../inspector.js";
import type { RatedProblem } from "../levels.js";
import type { Settings } from "../settings.js";
import { suppressionsOf } from "../suppressions.js";
import { toFindings } from "../to-finding.js";
import type { Outcome } from "./answer.js";
import { fileObstacles, ruleObstacles, SUPERSEDED } from "./obstacles.js";

type Verdict = Explanation | Finding;

export interface Outcomes {
  readonly candidates: readonly (Explanation & Outcome)[];
  /** Those that no candidate stands for, also where the settings or a comment hide them. */
  readonly findings: readonly (Finding & Outcome)[];
  readonly isCutShort: boolean;
}

/** What counts as printed comes from a run of the rules with the real settings, so it cannot disagree with `check`. */
export function outcomesOf(declaration: Declaration, flow: Flow, settings: Settings): Outcomes {
  const { file } = declaration;
  const configured = new Inspector(flow, settings);
  const widest = new Inspector(flow, { ...settings, preset: "strict", rules: {} });
  const withoutFixes = (problems: readonly RatedProblem[]): Finding[] =>
    toFindings(declaration, { problems: [], heldBack: problems }, (other) => configured.isInTree(other)).heldBack;
  const reported = withoutFixes(configured.inspect(declaration).problems);
  const { problems, silenced, isCutShort } = widest.inspect(declaration);
  const hidden = withoutFixes([...problems, ...silenced]).filter(
    (it) => !reported.some((other) => isSameUse(it, other)),
  );
  const findings = [...reported, ...hidden].sort((a, b) => a.line - b.line || a.column - b.column);
  const candidates = explanationsOf(widest, declaration);
  const findingOf = new Map(findings.map((finding) => [candidateBehind(finding, candidates), finding]));

  const silences = suppressionsOf(file);
  const quiet = withoutFixes(silenced);
  const ofFile = fileObstacles(file, settings);
  const outcomeOf = (verdict: Verdict, finding: Finding | undefined): Outcome => {
    if (finding && reported.includes(finding)) return { obstacles: ofFile };
    // A directive also works on the lines of a finding's trace and fix.
    const isSilenced = silences(verdict.rule, verdict.line) || quiet.some((other) => isSameUse(other, verdict));
    const ofRule = ruleObstacles(verdict, settings, isSilenced);
    const isExplained = finding ? ofRule.length > 0 : verdict.confidence === "none";
    if (isExplained) return { obstacles: [...ofFile, ...ofRule] };
    // No flag would print it, so none is recommended.
    return { obstacles: [...ofFile, ...ofRule.filter(({ kind }) => kind !== "confidence"), SUPERSEDED] };
  };
  return {
    candidates: candidates.map((candidate) => ({ ...candidate, ...outcomeOf(candidate, findingOf.get(candidate)) })),
    findings: findings
      .filter((finding) => !candidateBehind(finding, candidates))
      .map((finding) => ({ ...finding, ...outcomeOf(finding, finding) })),
    isCutShort,
  };
}

/** Of several equally strong candidates for one use, the one that shares most of the finding's trace. */
function candidateBehind(finding: Finding, candidates: readonly Explanation[]): Explanation | undefined {
  const isInFinding = ({ path, line }: TraceStep): boolean =>
    finding.trace.some((step) => step.path === path && step.line === line);
  const sharedSteps = ({ trace }: Explanation): number => trace.filter(isInFinding).length;
  return candidates
    .filter((candidate) => isSameUse(candidate, finding) && candidate.confidence === finding.confidence)
    .sort((a, b) => sharedSteps(b) - sharedSteps(a))[0];
}

function isSameUse(a: Verdict, b: Verdict): boolean {
  return (["rule", "line", "column", "endLine", "endColumn"] as const).every((key) => a[key] === b[key]);
}
