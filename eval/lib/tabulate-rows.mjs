import { groupBy } from "./group.mjs";

/** A row with less evidence than this may only fit the habits of one project. */
export const LEAST_REPOSITORIES = 3;

/**
 * What each row of the judge decides. A case is a label, `{ repo, row, verdict }`, or a known bug, `{ repo, row, fix }`.
 * Its `row` is undefined where the judge saw no candidate, and such cases are counted as `undecided`.
 */
export function tabulateRows(rows, cases) {
  const stray = cases.find(({ row }) => row !== undefined && !rows.some(({ id }) => id === row));
  if (stray) throw new Error(`an explanation names the row ${stray.row}, which the judge does not list`);
  const labels = cases.filter(({ verdict }) => verdict);
  const byRow = groupBy([...labels, ...distinctBugs(cases)], ({ row }) => row);
  const decided = rows.map(({ id, confidence }) => {
    const counts = countsOf(byRow.get(id) ?? []);
    return { id, confidence, ...counts, lacksEvidence: counts.repositories < LEAST_REPOSITORIES };
  });
  return { decided, undecided: countsOf(byRow.get(undefined) ?? []) };
}

/** A commit that is in both lists counts once, by the first of its cases that has a row. */
function distinctBugs(cases) {
  const bugs = cases.filter(({ fix }) => fix);
  return [...groupBy(bugs, ({ fix }) => fix).values()].map((same) => same.find(({ row }) => row) ?? same[0]);
}

function countsOf(cases) {
  return {
    right: cases.filter(({ verdict }) => verdict === "right").length,
    notRight: cases.filter(({ verdict }) => verdict && verdict !== "right").length,
    bugs: cases.filter(({ fix }) => fix).length,
    repositories: new Set(cases.map(({ repo }) => repo)).size,
  };
}
