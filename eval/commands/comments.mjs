import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createPatch, OMIT_HEADERS } from "diff";
import { draw, idOf } from "../lib/draw.mjs";
import { builtFile } from "../lib/nilbot.mjs";
import { checkoutFolder, storedFindings } from "../lib/work-folder.mjs";
import { writeWorksheets } from "../lib/worksheets.mjs";

/** Worksheets with all that a comment says of its finding. Its links and its entry of the FAQ are left out. */
export async function comments(options) {
  const { applyEdits } = await import(pathToFileURL(builtFile(options.build, "analysis/apply-edits.js")));
  const drawn = draw(storedFindings(options), { ...options, confidence: ["high"] });
  const questionOf = (finding) => {
    const { repo, path, line, message, trace, fix, advice, sketch } = finding;
    const checkout = checkoutFolder(repo, options);
    const before = readFileSync(join(checkout, path), "utf8");
    const patch =
      fix && createPatch(path, before, applyEdits(before, fix.edits), "", "", { headerOptions: OMIT_HEADERS });
    return {
      id: idOf(finding),
      checkout,
      path,
      line,
      message,
      trace,
      advice: fix?.description ?? advice,
      patch,
      sketch,
    };
  };
  writeWorksheets("comments", drawn, questionOf, options);
}
