/** When a known bug counts as found, given the findings before and after its fix. */
import { isAtLeast } from "./confidence.mjs";

/** A labelled site and a finding may name different lines of one statement. */
const SITE_MARGIN = 2;

/**
 * A finding of at least this confidence that the fix removes. Findings are counted by rule and file, because a fix
 * moves lines and can change the words of a message. Messages only help to tell which of several has gone.
 */
export function removedFinding(before, after, least) {
  const [earlier, later] = [before, after].map((all) => all.filter(({ confidence }) => isAtLeast(confidence, least)));
  const fewer = earlier.filter(({ rule, path }) =>
    isRarer(earlier, later, (it) => it.rule === rule && it.path === path),
  );
  return fewer.find(({ message }) => later.every((it) => it.message !== message)) ?? fewer[0];
}

export function widenedSites({ sites }) {
  return sites.map(({ path, from, to }) => ({ path, from: from - SITE_MARGIN, to: to + SITE_MARGIN }));
}

export function isAtSite(bug, { path, line }) {
  return widenedSites(bug).some((site) => site.path === path && site.from <= line && line <= site.to);
}

/** `stays` means that nilbot reports the site, but still does so after the fix, so it saw something else. */
export function outcomeOfBug(bug, before, after) {
  const atSite = before.filter((finding) => isAtSite(bug, finding));
  if (atSite.length === 0) return "missed";
  const isRemoved = atSite.some(({ rule }) => isRarer(before, after, (it) => it.rule === rule));
  return isRemoved || bug.fixKeepsSite ? "found" : "stays";
}

function isRarer(before, after, matches) {
  return after.filter(matches).length < before.filter(matches).length;
}
