import pMap from "p-map";
import { rowAtPlace } from "../lib/deciding-row.mjs";
import { draw, idOf } from "../lib/draw.mjs";
import { groupBy } from "../lib/group.mjs";
import { explainRegions, loadRows, regionOf } from "../lib/judge.mjs";
import { keyOf, placeOf, readLabels } from "../lib/labels.mjs";
import { addSampled, checkoutFolder, storedFindings } from "../lib/work-folder.mjs";
import { writeWorksheets } from "../lib/worksheets.mjs";

export async function sample(options) {
  if (options.row && options.set !== "tuning") throw new Error("--row is only for the tuning set");
  const labels = readLabels(options);
  const unlabelled = storedFindings(options).filter(
    (finding) => options.confidence.includes(finding.confidence) && !labels.has(keyOf(finding)),
  );
  const pool = options.row ? await decidedByRow(unlabelled, options) : unlabelled;
  if (pool.length === 0) throw new Error("no stored finding of that kind is without a label");
  const drawn = draw(pool, options);
  const places = drawn.map((finding) => ({ id: idOf(finding), ...placeOf(finding) }));
  addSampled(places, options);
  console.log(`drew ${drawn.length} of ${pool.length} findings that have no label`);
  writeWorksheets("sheet", drawn, (finding) => questionOf(finding, options), options);
}

/** A finding does not name its row, so the judge is asked again. */
async function decidedByRow(findings, options) {
  const rows = await loadRows(options.build);
  if (!rows.some(({ id }) => id === options.row)) throw new Error(`the judge has no row ${options.row}`);
  const decidedIn = async ([repo, own]) => {
    const explanations = await explainRegions(options.build, checkoutFolder(repo, options), own.map(regionOf));
    return own.filter((finding) => rowAtPlace(rows, explanations, finding) === options.row);
  };
  const byRepository = groupBy(findings, ({ repo }) => repo);
  return (await pMap(byRepository, decidedIn, { concurrency: options.jobs })).flat();
}

/** Fields are named one by one, so that nothing which shows nilbot's own confidence reaches a labeller. */
function questionOf(finding, options) {
  const { repo, path, line, column, message, trace } = finding;
  return { id: idOf(finding), checkout: checkoutFolder(repo, options), path, line, column, message, trace };
}
