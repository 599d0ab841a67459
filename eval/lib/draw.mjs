/** Seeded samples of findings. */
import { createHash } from "node:crypto";
import { keyOf } from "./labels.mjs";

/** It tells a labeller nothing, and is the same in every sample. */
export function idOf(finding) {
  return digest(keyOf(finding)).slice(0, 12);
}

/** It keeps one sample from replacing the worksheets of another that is still being labelled. */
export function nameOfSample(findings) {
  return digest(findings.map(keyOf).join()).slice(0, 6);
}

/** Up to `count` findings of each confidence, mixed. */
export function draw(findings, { confidence: confidences, count, seed }) {
  const distinct = [...new Map(findings.map((finding) => [keyOf(finding), finding])).values()];
  const drawn = confidences.flatMap((wanted) => {
    const pool = distinct.filter(({ confidence }) => confidence === wanted);
    return shuffled(pool, `draw ${seed}`).slice(0, count);
  });
  // In the order of the draw, those from the larger pool would come first and so give away their confidence.
  return shuffled(drawn, `mix ${seed}`);
}

/** The sizes of the parts differ by at most one, and none is empty. */
export function split(items, parts) {
  return Array.from({ length: Math.min(parts, items.length) }, (_, part) => items.filter((_, i) => i % parts === part));
}

/** Ordering by a hash makes the result independent of the order of the input. */
function shuffled(findings, seed) {
  return findings
    .map((finding) => ({ finding, rank: digest(`${seed} ${keyOf(finding)}`) }))
    .sort((a, b) => (a.rank < b.rank ? -1 : 1))
    .map(({ finding }) => finding);
}

function digest(text) {
  return createHash("sha256").update(text).digest("hex");
}
