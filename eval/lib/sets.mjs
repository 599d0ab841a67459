/** The lists of repositories and commits that make up a set. */
import { join } from "node:path";
import { z } from "zod";
import { readJson, readJsonLines } from "./json-files.mjs";

export const repoSchema = z.string().regex(/^\w[\w.-]*\/\w[\w.-]*$/, "must be owner/name");
export const commitSchema = z.string().regex(/^[0-9a-f]{40}$/, "must be a full commit hash");

const pinSchema = z.object({ repo: repoSchema, commit: commitSchema });
const changeSchema = z.object({
  id: z.string(),
  repo: repoSchema,
  fix: commitSchema,
  parent: commitSchema,
  kind: z.string(),
});
const fixSchema = changeSchema.extend({ files: z.array(z.string()).min(1) });
const bugSchema = changeSchema.extend({
  sites: z.array(z.object({ path: z.string(), from: z.int(), to: z.int() })).min(1),
  reach: z.string(),
  evidence: z.enum(["strong", "weak"]),
  fixKeepsSite: z.boolean().optional(),
});

export function fileOfSet({ data, set }, name) {
  return join(data, set, name);
}

export function readPins(options) {
  return chosen(readJson(fileOfSet(options, "repositories.json"), z.array(pinSchema)), options);
}

export function readFixes(options) {
  return chosen(readJsonLines(fileOfSet(options, "fixes.jsonl"), fixSchema), options);
}

export function readBugs(options) {
  return options.set === "tuning" ? chosen(readJsonLines(fileOfSet(options, "bugs.jsonl"), bugSchema), options) : [];
}

/** A validation commit cannot be picked by its id, since the total would then tell whether it is missed. */
export function chosen(entries, { set, only }) {
  const namesOf = ({ repo, id, kind }) => (set === "tuning" && id ? [repo, id, kind] : [repo]);
  return entries.filter((entry) => !only || namesOf(entry).some((name) => only.test(name)));
}

/** A figure over nothing would look like a result. */
export function requireSome(entries, what, { set, only }) {
  if (entries.length > 0) return entries;
  throw new Error(`the ${set} set has no ${what}${only ? ` that match --only ${only.source}` : ""}`);
}
