import { REPORTED } from "../lib/confidence.mjs";
import { interval, printTable, share } from "../lib/figures.mjs";
import { groupBy } from "../lib/group.mjs";
import { keyOf, readLabels, VERDICTS } from "../lib/labels.mjs";
import { storedFindings } from "../lib/work-folder.mjs";

const HEADING = ["confidence and rule", "right", "95% interval", "pointless", "wrong", "unlabelled"];

/** There is no total over all confidences, since they are sampled at different rates. */
export function precision(options) {
  const labels = readLabels(options);
  const findings = storedFindings(options).map((it) => ({ ...it, verdict: labels.get(keyOf(it))?.verdict }));
  const lines = REPORTED.flatMap((wanted) => {
    const own = findings.filter(({ confidence }) => confidence === wanted);
    const byRule = groupBy(own, ({ rule }) => rule);
    return [lineOf(wanted, own), ...[...byRule.keys()].sort().map((rule) => lineOf(`  ${rule}`, byRule.get(rule)))];
  });
  printTable([HEADING, ...lines]);
}

function lineOf(name, findings) {
  const [right, pointless, wrong] = VERDICTS.map((wanted) => findings.filter((it) => it.verdict === wanted).length);
  const labelled = right + pointless + wrong;
  return [name, share(right, labelled), intervalText(right, labelled), pointless, wrong, findings.length - labelled];
}

function intervalText(right, labelled) {
  if (labelled === 0) return "-";
  const [low, high] = interval(right, labelled).map((bound) => Math.round(100 * bound));
  return `${low}-${high}%`;
}
