import type { Finding, Skipped } from "../../analysis/finding.js";
import type { AnalysisRequest } from "../../analysis/request.js";
import { analyzeChange, type Engine } from "../../review/analyze-change.js";
import type { Anchor } from "../../review/anchor.js";
import { fingerprintOf, readCommentMarker, writeFingerprint } from "../../review/marker.js";
import { planReview } from "../../review/plan.js";
import { worstFirst } from "../../review/severity.js";
import { decodeSource } from "../check/source-bytes.js";
import type { CommitChange } from "./commit-reader.js";
import type { Commit } from "./commits.js";

/** What all commits of a replay are analysed with. */
export interface Reviewer extends Pick<AnalysisRequest, "settings" | "modules" | "parseCache" | "cache"> {
  readonly engine: Engine;
  readonly maxComments: number;
}

export interface ReplayedComment {
  readonly commit: Commit;
  readonly finding: Finding;
  /** Where the comment would have stood. */
  readonly anchor: Anchor;
  /** The finding's file, as the commit has it. */
  readonly source: string;
}

export interface CommitReview {
  readonly comments: readonly ReplayedComment[];
  /** Findings that only the check run would have had: past `max-comments`, or outside the diff. */
  readonly uncommented: number;
  readonly skipped: readonly Skipped[];
  readonly unresolvedImports: readonly string[];
}

/** The App's review of a new pull request that makes this change. */
export async function reviewCommit(commit: Commit, change: CommitChange, reviewer: Reviewer): Promise<CommitReview> {
  const { engine, maxComments, ...request } = reviewer;
  const report = await analyzeChange({ ...request, ...change }, engine);
  const head = { repositoryUrl: "", sha: commit.sha };
  const situation = { report, changes: change.changes, head, mergeBase: "", maxComments, hasCheckRun: true };
  const planned = planReview(situation, { comments: [], reviews: [] }).review?.comments ?? [];

  // A planned comment names its finding only in its marker.
  const waiting = worstFirst(report.introduced).map(({ finding }) => finding);
  const comments = planned.flatMap(({ anchor, body }) => {
    const marker = readCommentMarker(body);
    const wanted = marker && writeFingerprint(marker.fingerprint);
    const index = waiting.findIndex((finding) => writeFingerprint(fingerprintOf(finding)) === wanted);
    return waiting.splice(index, Number(index >= 0)).map((finding) => {
      return { commit, finding, anchor, source: decodeSource(change.tree.read(finding.path) ?? new Uint8Array()) };
    });
  });
  return {
    comments,
    uncommented: waiting.length,
    skipped: report.skipped,
    unresolvedImports: report.unresolvedImports,
  };
}
