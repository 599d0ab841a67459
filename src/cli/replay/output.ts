import type { Skipped } from "../../analysis/finding.js";
import { publicFinding } from "../formats/json.js";
import { formatText } from "../formats/text.js";
import { count, type Paint, printable, printableJson } from "../terminal.js";
import type { Commit } from "./commits.js";
import type { Fate } from "./follower.js";
import type { ReplayedComment } from "./review-commit.js";

export interface Replay {
  readonly commits: number;
  /** Oldest first. */
  readonly comments: readonly (ReplayedComment & { readonly fate: Fate })[];
  readonly uncommented: number;
  readonly skipped: readonly (Skipped & { readonly commit: Commit })[];
}

const DAY_MS = 86_400_000;
const ENDINGS = { fixed: "fixed", deleted: "code deleted", silenced: "silenced", vanished: "no longer found" };

const asIs = (path: string): string => path;

export function replayAsText({ comments }: Replay, paint: Paint): string {
  const pieces = comments.map(({ commit, finding, source, fate }, index) => {
    const heading = `${paint("yellow", shortSha(commit))} ${dayOf(commit)} ${paint("bold", printable(commit.subject))}`;
    const report = { findings: [finding], heldBack: [], skipped: [], unresolvedImports: [] };
    const context = { fromCurrentFolder: asIs, fromRepository: asIs, textOf: () => source, paint };
    const later = printable(fateInWords(commit, fate));
    const lines = [
      ...(commit === comments[index - 1]?.commit ? [] : [heading]),
      formatText(report, context).trimEnd(),
      `  ${paint("bold", "Since then:")} ${fate.kind === "fixed" ? paint("green", later) : later}`,
    ];
    return `${lines.join("\n")}\n\n`;
  });
  return pieces.join("");
}

export function replayAsJson(replay: Replay): string {
  const comments = replay.comments.map(({ commit, finding, anchor, fate }) => {
    const end = fate.kind === "open" ? undefined : fate.commit;
    return {
      commit: publicCommit(commit),
      path: anchor.path,
      line: anchor.to,
      finding: publicFinding(finding, asIs),
      outcome: { kind: fate.kind, commit: end && publicCommit(end), days: end && daysBetween(commit, end) },
    };
  });
  const skipped = replay.skipped.map(({ commit, path, reason }) => ({ commit: commit.sha, path, reason }));
  return printableJson(`${JSON.stringify({ comments, skipped, summary: totalsOf(replay) }, null, 2)}\n`);
}

export function closingLines(replay: Replay): string[] {
  const { commits, commitsWithComments, comments, fixedLater, findingsWithoutComment } = totalsOf(replay);
  const firstGaps = new Map(replay.skipped.toReversed().map((gap) => [gap.path, gap]));
  const parts = [
    comments > 0 ? `${count(comments, "comment")} on ${commitsWithComments} of them` : "no comments",
    comments > 0 && `${fixedLater} fixed later`,
    findingsWithoutComment > 0 && `${count(findingsWithoutComment, "more finding")} only in check runs`,
  ];
  return [
    ...[...firstGaps.values()].map((gap) => `${gap.path}: not fully checked in ${shortSha(gap.commit)}: ${gap.reason}`),
    `Replayed ${count(commits, "commit")}: ${parts.filter(Boolean).join(", ")}.`,
  ];
}

function totalsOf({ commits, comments, uncommented }: Replay) {
  return {
    commits,
    commitsWithComments: new Set(comments.map(({ commit }) => commit)).size,
    comments: comments.length,
    fixedLater: comments.filter(({ fate }) => fate.kind === "fixed").length,
    findingsWithoutComment: uncommented,
  };
}

function fateInWords(start: Commit, fate: Fate): string {
  if (fate.kind === "open") return "not fixed";
  if (!fate.commit) return ENDINGS[fate.kind];
  const days = daysBetween(start, fate.commit);
  const when = days > 0 ? `${count(days, "day")} later` : "within a day";
  return `${ENDINGS[fate.kind]} ${when} in ${shortSha(fate.commit)} (${fate.commit.subject})`;
}

/** Whole days. A rebase or a wrong clock can date a later commit earlier. */
function daysBetween(start: Commit, end: Commit): number {
  return Math.max(0, Math.floor((end.date.getTime() - start.date.getTime()) / DAY_MS));
}

function publicCommit({ sha, date, subject }: Commit): object {
  return { sha, date: date.toISOString(), subject };
}

function shortSha({ sha }: Commit): string {
  return sha.slice(0, 7);
}

function dayOf({ date }: Commit): string {
  return date.toISOString().slice(0, 10);
}
