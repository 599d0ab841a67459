import { readFileSync } from "node:fs";
import { join } from "node:path";
import pMap from "p-map";
import { Checkout } from "../lib/checkout.mjs";
import { findClone, requireClones } from "../lib/clones.mjs";
import { REPORTED } from "../lib/confidence.mjs";
import { printTable } from "../lib/figures.mjs";
import { check } from "../lib/nilbot.mjs";
import { readPins, requireSome } from "../lib/sets.mjs";
import { checkoutFolder, storeReport } from "../lib/work-folder.mjs";

const NOT_OWN_CODE = /(?:^|\/)(?:vendor|testdata)\//;

export async function findings(options) {
  const pins = requireSome(readPins(options), "repositories", options);
  const names = pins.map(({ repo }) => repo);
  requireClones(names, options);
  let done = 0;
  const checkPin = async ({ repo, commit }) => {
    const checkout = await Checkout.open(findClone(repo, options), checkoutFolder(repo, options));
    await checkout.switchTo(commit);
    const result = await check(options.build, checkout.folder, "strict", ["./..."]);
    const report = { repo, commit, lines: linesOfGo(checkout), ...result };
    storeReport(report, options);
    console.error(`${++done}/${pins.length} ${repo}`);
    return report;
  };
  printCounts(await pMap(pins, checkPin, { concurrency: options.jobs }));
}

function linesOfGo({ folder, paths }) {
  return paths
    .filter((path) => path.endsWith(".go") && !NOT_OWN_CODE.test(path))
    .reduce((sum, path) => sum + readFileSync(join(folder, path), "latin1").split("\n").length - 1, 0);
}

function printCounts(reports) {
  const all = {
    repo: "all",
    lines: reports.reduce((sum, { lines }) => sum + lines, 0),
    findings: reports.flatMap((report) => report.findings),
    skipped: reports.flatMap((report) => report.skipped),
  };
  console.log("Findings, and in brackets their rate per 10,000 lines:");
  printTable([["repository", "lines", ...REPORTED, "skipped files"], ...[...reports, all].map(countsOf)]);
}

function countsOf({ repo, lines, findings: found, skipped }) {
  const counts = REPORTED.map((wanted) => found.filter(({ confidence }) => confidence === wanted).length);
  const withRate = (count) => `${count} (${(count && (10_000 * count) / lines).toFixed(2)})`;
  return [repo, lines, ...counts.map(withRate), skipped.length];
}
