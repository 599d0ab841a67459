import { share } from "../lib/figures.mjs";
import { isAtSite, outcomeOfBug } from "../lib/found.mjs";
import { findingsAt } from "../lib/nilbot.mjs";
import { replay } from "../lib/replay.mjs";
import { readBugs, requireSome } from "../lib/sets.mjs";

export async function bugs(options) {
  const listed = requireSome(readBugs(options), "labelled bugs", options);
  const byDefault = { build: options.build, preset: "default" };
  const results = await replay(listed, options, async (bug, checkout) => {
    const paths = bug.sites.map(({ path }) => path);
    const before = await findingsAt(checkout, bug.parent, paths, byDefault);
    const isReported = before.some((finding) => isAtSite(bug, finding));
    const after = isReported ? await findingsAt(checkout, bug.fix, paths, byDefault) : [];
    const outcome = outcomeOfBug(bug, before, after);
    console.log(`${outcome.padEnd(6)} ${bug.id} ${bug.kind} (${bug.evidence}, ${bug.reach})`);
    return { ...bug, outcome };
  });
  const strong = results.filter(({ evidence }) => evidence === "strong");
  console.log(`found of those with strong evidence: ${shareFound(strong)}`);
  console.log(`found of the typed nils among them: ${shareFound(strong.filter(({ kind }) => kind === "typed-nil"))}`);
  console.log(`found of all: ${shareFound(results)}`);
}

function shareFound(results) {
  return share(results.filter(({ outcome }) => outcome === "found").length, results.length);
}
