import { join } from "node:path";
import { nameOfSample, split } from "./draw.mjs";
import { writeJsonLines } from "./json-files.mjs";
import { worksheetFolder } from "./work-folder.mjs";

/** One file for each labeller, with a line for each finding. */
export function writeWorksheets(kind, findings, questionOf, options) {
  const name = `${kind}-${nameOfSample(findings)}`;
  for (const [index, part] of split(findings.map(questionOf), options.parts).entries()) {
    const file = join(options.out ?? worksheetFolder(options), `${name}-${index + 1}.jsonl`);
    writeJsonLines(file, part);
    console.log(`${file}: ${part.length}`);
  }
}
