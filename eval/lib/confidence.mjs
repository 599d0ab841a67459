/** The confidences that a finding can have, strongest first. */
export const REPORTED = ["high", "medium", "low"];

/** Lower is stronger. The judge gives `none` to candidates that it never reports. */
export function rankOf(confidence) {
  return [...REPORTED, "none"].indexOf(confidence);
}

export function isAtLeast(confidence, least) {
  return rankOf(confidence) <= rankOf(least);
}

/** Builds that give no confidence can be measured too. */
export function confidenceOf(finding) {
  return finding.confidence ?? (finding.level === "note" ? "low" : "high");
}
