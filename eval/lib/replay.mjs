import { rm } from "node:fs/promises";
import pMap from "p-map";
import { Checkout } from "./checkout.mjs";
import { findClone, requireClones } from "./clones.mjs";
import { groupBy } from "./group.mjs";
import { scratchFolder } from "./scratch.mjs";

/**
 * Gives `measure(entry, checkout)` for each entry. The entries of a repository take turns with one temporary checkout,
 * since moving it to another commit is much cheaper than writing a new one.
 */
export async function replay(entries, options, measure) {
  const byRepository = groupBy(entries, ({ repo }) => repo);
  requireClones([...byRepository.keys()], options);
  let done = 0;
  const replayRepository = async ([repo, own]) => {
    const checkout = await Checkout.open(findClone(repo, options), scratchFolder());
    const results = await pMap(own, (entry) => measure(entry, checkout), { concurrency: 1 });
    await rm(checkout.folder, { recursive: true });
    console.error(`${++done}/${byRepository.size} ${repo}`);
    return results;
  };
  return (await pMap(byRepository, replayRepository, { concurrency: options.jobs })).flat();
}
