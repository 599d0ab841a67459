import type { Settings } from "../analysis/settings.js";
import { MAX_FILE_BYTES } from "../go/syntax/limits.js";
import { type ChangeReport, EMPTY_REPORT, type FileChange } from "../review/change.js";
import type { AnalysisInput, AnalysisOutput, Listing } from "./analysis-input.js";
import type { Comparison } from "./comparison.js";
import { JobFailure } from "./job.js";
import { fetchSources, type Reader } from "./sources.js";

/** Each round finds only the lost blobs that the analysis reached without those before them. */
const MAX_ROUNDS = 5;

export interface Examiner extends Reader {
  readonly analyze: (input: AnalysisInput) => Promise<AnalysisOutput>;
  /** As in a `ChangeRequest`. */
  readonly wholeFiles?: boolean;
}

export interface Examination {
  readonly report: ChangeReport;
  readonly changes: readonly FileChange[];
  readonly mergeBase: string;
}

/** Reads a change's source from GitHub and finds what it introduces. Writes nothing there. */
export async function examine(examiner: Examiner, comparison: Comparison, settings: Settings): Promise<Examination> {
  const { changes, mergeBase, skipped } = comparison;
  const report = changes.length > 0 ? await analyzeSources(examiner, comparison, settings) : EMPTY_REPORT;
  // A file beyond GitHub's cap can still be analysed as a caller. It would then pass for an untouched one.
  const unseen = new Set(skipped.map(({ path }) => path));
  const introduced = report.introduced.filter(({ finding }) => !unseen.has(finding.path));
  const heldBack = report.heldBack.filter(({ path }) => !unseen.has(path));
  return { report: { ...report, introduced, heldBack, skipped: [...report.skipped, ...skipped] }, changes, mergeBase };
}

async function analyzeSources(examiner: Examiner, comparison: Comparison, settings: Settings): Promise<ChangeReport> {
  const { store, analyze, wholeFiles = false } = examiner;
  const { changes } = comparison;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const tooLarge = await fetchSources(examiner, comparison);
    const [base, head] = [without(tooLarge, comparison.base), without(tooLarge, comparison.head)];
    const output = await analyze({
      blobFolder: store.folder,
      head,
      baseOverrides: overrides(head, base),
      changes,
      settings,
      wholeFiles,
    });
    if (output.kind === "report") {
      const reason = `larger than ${MAX_FILE_BYTES / 2 ** 20} MB`;
      const unread = changes.filter(({ path }) => tooLarge.has(comparison.head.get(path) ?? ""));
      return { ...output.report, skipped: [...output.report.skipped, ...unread.map(({ path }) => ({ path, reason }))] };
    }
    for (const hash of output.hashes) store.forget(hash);
    await store.recount();
  }
  throw new JobFailure("Source files keep vanishing from nilbot's cache.", { kind: "retry" });
}

function without(hashes: ReadonlySet<string>, listing: Listing): Listing {
  return hashes.size === 0 ? listing : new Map([...listing].filter(([, hash]) => !hashes.has(hash)));
}

function overrides(head: Listing, base: Listing): AnalysisInput["baseOverrides"] {
  const differing = new Map<string, string | undefined>();
  for (const [path, hash] of base) if (head.get(path) !== hash) differing.set(path, hash);
  for (const path of head.keys()) if (!base.has(path)) differing.set(path, undefined);
  return differing;
}
