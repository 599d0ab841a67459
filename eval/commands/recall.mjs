import { isAtLeast, REPORTED } from "../lib/confidence.mjs";
import { share } from "../lib/figures.mjs";
import { removedFinding } from "../lib/found.mjs";
import { findingsAt } from "../lib/nilbot.mjs";
import { replay } from "../lib/replay.mjs";
import { readFixes, requireSome } from "../lib/sets.mjs";

export async function recall(options) {
  const fixes = requireSome(readFixes(options), "fix commits", options);
  const outcomes = await replayFixes(fixes, options);
  const found = (least) => countFound(outcomes, least);
  console.log(`found with high confidence: ${share(found("high"), fixes.length)}`);
  console.log(`found with high or medium confidence: ${share(found("medium"), fixes.length)}`);
  console.log(`found only with low confidence: ${share(found("low") - found("medium"), fixes.length)}`);
}

/** For each fix, the strongest confidence with which nilbot finds its bug, if any. */
export function replayFixes(fixes, options) {
  const strict = { build: options.build, preset: "strict" };
  return replay(fixes, options, async (fix, checkout) => {
    const before = await findingsAt(checkout, fix.parent, fix.files, strict);
    const after = before.length > 0 ? await findingsAt(checkout, fix.fix, fix.files, strict) : [];
    const confidence = REPORTED.find((least) => removedFinding(before, after, least));
    // Whoever knows which validation commits are missed could tune for them.
    if (options.set === "tuning")
      printOutcome(fix, confidence, confidence && removedFinding(before, after, confidence));
    return confidence;
  });
}

export function countFound(outcomes, least) {
  return outcomes.filter((confidence) => confidence && isAtLeast(confidence, least)).length;
}

function printOutcome({ id, kind }, confidence, finding) {
  const place = finding ? ` ${finding.path}:${finding.line} ${finding.rule}` : "";
  console.log(`${(confidence ?? "missed").padEnd(6)} ${id} ${kind}${place}`);
}
