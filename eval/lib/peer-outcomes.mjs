/** What became of each fix commit that the peers were tried on, in a set's peers.jsonl. */
import { existsSync } from "node:fs";
import { z } from "zod";
import { OBSTACLES } from "./go-build.mjs";
import { readJsonLines, writeJsonLines } from "./json-files.mjs";
import { PEERS } from "./peer-tools.mjs";
import { fileOfSet } from "./sets.mjs";

const variant = (outcome, fields) =>
  z.object({ id: z.string(), outcome: z.literal(outcome), ...fields, versions: z.record(z.string(), z.string()) });
const outcomeSchema = z.discriminatedUnion("outcome", [
  variant("measured", { found: z.record(z.enum(Object.keys(PEERS)), z.boolean()) }),
  variant("does-not-build", { obstacle: z.enum(Object.keys(OBSTACLES)) }),
  variant("over-time", { timeLimit: z.number() }),
]);

/** By the commit's id. */
export function readOutcomes(options) {
  const file = fileOfSet(options, "peers.jsonl");
  return new Map((existsSync(file) ? readJsonLines(file, outcomeSchema) : []).map((it) => [it.id, it]));
}

export function storeOutcome(outcome, options) {
  const outcomes = readOutcomes(options).set(outcome.id, outcome);
  const sorted = [...outcomes.keys()].sort().map((id) => outcomes.get(id));
  writeJsonLines(fileOfSet(options, "peers.jsonl"), sorted);
}
