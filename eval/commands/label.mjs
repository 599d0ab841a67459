import { z } from "zod";
import { readJsonLines } from "../lib/json-files.mjs";
import { keyOf, placeOf, readLabels, VERDICTS, writeLabels } from "../lib/labels.mjs";
import { readSampled } from "../lib/work-folder.mjs";

const answerSchema = z.object({ id: z.string(), verdict: z.enum(VERDICTS), reason: z.string().optional() });

/** One mistake in any file leaves the labels as they were. */
export function label(files, options) {
  const sampled = readSampled(options);
  const answers = new Map();
  for (const file of files) {
    for (const answer of readJsonLines(file, answerSchema)) {
      const { id, verdict } = answer;
      if (!sampled.has(id)) throw new Error(`${file}: no ${options.set} sample in ${options.work} has the id ${id}`);
      const earlier = answers.get(id)?.verdict ?? verdict;
      if (earlier !== verdict) throw new Error(`${file}: ${id} is answered both ${earlier} and ${verdict}`);
      answers.set(id, answer);
    }
  }
  const labels = readLabels(options);
  const known = labels.size;
  for (const { id, verdict, reason } of answers.values()) {
    const place = placeOf(sampled.get(id));
    labels.set(keyOf(place), { ...place, verdict, labeller: "model", reason });
  }
  writeLabels(labels, options);
  const added = labels.size - known;
  console.log(`${added} added, ${answers.size - added} replaced, ${labels.size} labels in all`);
}
