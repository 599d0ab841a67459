import { z } from "zod";
import { idOf } from "../lib/draw.mjs";
import { printTable, share } from "../lib/figures.mjs";
import { readJsonLines, writeJsonLines } from "../lib/json-files.mjs";
import { placeOf, placeSchema } from "../lib/labels.mjs";
import { fileOfSet } from "../lib/sets.mjs";
import { storedFindings } from "../lib/work-folder.mjs";

const CHANGES = ["commit", "clumsy", "worse"];
const judgement = { clear: z.boolean(), change: z.enum(CHANGES).optional(), reason: z.string().optional() };
const answerSchema = z.object({ id: z.string(), ...judgement });
const readingSchema = placeSchema.extend({ offer: z.enum(["change", "sketch", "words"]), ...judgement });

/** Answers replace all earlier ones, since a reading is of one release's words. */
export function commentFigures(files, options) {
  const stored = fileOfSet(options, "comments.jsonl");
  if (files.length > 0) writeJsonLines(stored, readingsFrom(files, options));
  const readings = readJsonLines(stored, readingSchema);
  const changes = readings.filter(({ offer }) => offer === "change");
  const shareOf = (all, matches) => share(all.filter(matches).length, all.length);
  printTable([
    ["comments", "share"],
    ["clear and accurate", shareOf(readings, ({ clear }) => clear)],
    ["with a change or sketch", shareOf(readings, ({ offer }) => offer !== "words")],
    ["changes to commit as they are", shareOf(changes, ({ change }) => change === "commit")],
    ["changes for the worse", shareOf(changes, ({ change }) => change === "worse")],
  ]);
}

function readingsFrom(files, options) {
  const findings = new Map(storedFindings(options).map((finding) => [idOf(finding), finding]));
  const answers = new Map(files.flatMap((file) => readJsonLines(file, answerSchema)).map((it) => [it.id, it]));
  return [...answers.values()].map(({ id, ...answer }) => {
    const finding = findings.get(id);
    if (!finding) throw new Error(`no stored finding has the id ${id}`);
    if (!finding.fix !== !answer.change) throw new Error(`${id} must have a "change" exactly if it has a patch`);
    const offer = finding.fix ? "change" : finding.sketch ? "sketch" : "words";
    return { ...placeOf(finding), offer, ...answer, labeller: "model" };
  });
}
