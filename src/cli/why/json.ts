import type { Answer, Candidate, Outcome } from "../../analysis/why/answer.js";
import { publicFinding, publicPlace, publicSteps } from "../formats/json.js";
import { printableJson } from "../terminal.js";

type Shown = (path: string) => string;

/** Fields are listed one by one because they are public, and the engine's own are not. */
export function answerAsJson(answer: Answer, shown: Shown): string {
  const { path, line, column, declaration, nearestLines, remarks } = answer;
  const candidates = answer.candidates.map((candidate) => publicCandidate(candidate, shown));
  const findings = answer.findings.map((finding) => ({ ...publicFinding(finding, shown), ...publicOutcome(finding) }));
  const fields = { path: shown(path), line, column, declaration, candidates, findings, nearestLines, remarks };
  return `${printableJson(JSON.stringify(fields, null, 2))}\n`;
}

function publicCandidate(candidate: Candidate, shown: Shown): object {
  const { rule, role, source, signals, row, reason, confidence } = candidate;
  return {
    rule,
    role,
    ...publicPlace(candidate, shown),
    source,
    class: candidate.class,
    trace: publicSteps(candidate.trace, shown),
    doubts: publicSteps(candidate.doubts, shown),
    signals: signals.map(({ name, meaning, holds }) => ({ name, meaning, holds })),
    row,
    reason,
    confidence,
    ...publicOutcome(candidate),
  };
}

function publicOutcome({ obstacles }: Outcome): object {
  return { printed: obstacles.length === 0, obstacles };
}
