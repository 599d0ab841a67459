/** What one command leaves in the work folder for the next. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { readJson, readJsonLines, writeJson, writeJsonLines } from "./json-files.mjs";
import { placeSchema } from "./labels.mjs";
import { readPins, requireSome } from "./sets.mjs";

const reportSchema = z.object({ commit: z.string(), findings: z.array(z.looseObject({})) });
const sampledSchema = placeSchema.extend({ id: z.string() });

export function checkoutFolder(repo, { work, set }) {
  return join(work, set, "checkouts", repo);
}

export function worksheetFolder({ work, set }) {
  return join(work, set, "worksheets");
}

export function casesFile({ work, set }) {
  return join(work, set, "cases.jsonl");
}

export function storeReport(report, options) {
  writeJson(reportFile(report.repo, options), report);
}

/** The findings of the last run on each chosen repository, each with its `repo` and `commit`. */
export function storedFindings(options) {
  return requireSome(readPins(options), "repositories", options).flatMap(({ repo, commit }) => {
    const file = reportFile(repo, options);
    const report = existsSync(file) ? readJson(file, reportSchema) : undefined;
    if (report?.commit === commit) return report.findings.map((finding) => ({ repo, commit, ...finding }));
    throw new Error(`${options.work} has no findings for the pinned commit of ${repo}: run the command findings`);
  });
}

/** The place behind each id on a worksheet. It is kept so that answers still count after nilbot has changed. */
export function readSampled(options) {
  const file = sampledFile(options);
  const entries = existsSync(file) ? readJsonLines(file, sampledSchema) : [];
  return new Map(entries.map((entry) => [entry.id, entry]));
}

export function addSampled(entries, options) {
  const sampled = readSampled(options);
  for (const entry of entries) sampled.set(entry.id, entry);
  writeJsonLines(sampledFile(options), [...sampled.values()]);
}

function reportFile(repo, { work, set }) {
  return join(work, set, "findings", `${repo}.json`);
}

function sampledFile({ work, set }) {
  return join(work, set, "sampled.jsonl");
}
