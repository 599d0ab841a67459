/** The verdicts on findings, in each set's findings.jsonl. */
import { z } from "zod";
import { readJsonLines, writeJsonLines } from "./json-files.mjs";
import { commitSchema, fileOfSet, repoSchema } from "./sets.mjs";

export const VERDICTS = ["right", "pointless", "wrong"];

/** What a label is about. It holds no message or confidence, so the label outlives changes to both. */
export const placeSchema = z.object({
  repo: repoSchema,
  commit: commitSchema,
  path: z.string(),
  line: z.int().positive(),
  column: z.int().positive(),
  rule: z.string(),
});

const labelSchema = placeSchema
  .extend({ verdict: z.enum(VERDICTS), labeller: z.string(), reason: z.string().optional() })
  .loose();

export function placeOf({ repo, commit, path, line, column, rule }) {
  return { repo, commit, path, line, column, rule };
}

export function keyOf(finding) {
  return JSON.stringify(Object.values(placeOf(finding)));
}

/** By key. Of several lines for one place the last counts, so a label can be corrected by appending. */
export function readLabels(options) {
  const labels = readJsonLines(fileOfSet(options, "findings.jsonl"), labelSchema);
  return new Map(labels.map((label) => [keyOf(label), label]));
}

/** Sorted, so that the file does not depend on the order in which answers came. */
export function writeLabels(labels, options) {
  const sorted = [...labels.keys()].sort().map((key) => labels.get(key));
  writeJsonLines(fileOfSet(options, "findings.jsonl"), sorted);
}
