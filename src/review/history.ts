import { posix } from "node:path";
import type { Finding } from "../analysis/finding.js";
import type { ChangeReport, Introduced } from "./change.js";
import { code } from "./markdown.js";
import {
  type CommentMarker,
  type Fingerprint,
  fileHash,
  fingerprintOf,
  mistakeAtEachRank,
  type ReviewMarker,
  writeFingerprint,
} from "./marker.js";
import { type Likeness, pairUp } from "./pair-up.js";
import { type Answer, dismissalIn } from "./replies.js";

export interface EarlierComment extends CommentMarker {
  readonly id: number;
  readonly path: string;
  /** Where GitHub shows it now. Undefined once its line has changed. */
  readonly line: number | undefined;
  readonly body: string;
  /** What nilbot has answered to commands in its thread. */
  readonly answers: readonly Answer[];
}

export interface EarlierReview extends ReviewMarker {
  readonly commit: string;
}

/** What nilbot itself has posted on a pull request, whether or not someone has resolved or dismissed it since. */
export interface History {
  readonly comments: readonly EarlierComment[];
  readonly reviews: readonly EarlierReview[];
}

export interface News {
  /** Never mentioned before. */
  readonly fresh: readonly Introduced[];
  /** Comments whose finding has gone since the last look. */
  readonly gone: readonly EarlierComment[];
  /** Findings whose comment says that they are gone. */
  readonly back: readonly { readonly comment: EarlierComment; readonly introduced: Introduced }[];
}

interface Sighting extends Mention {
  readonly finding: Finding;
  readonly introduced: Introduced | undefined;
}

interface Mention {
  readonly fingerprint: Fingerprint;
  readonly line: number | undefined;
  readonly comment?: EarlierComment;
}

const LIKENESSES: readonly Likeness<Mention>[] = [
  ({ fingerprint }) => writeFingerprint(fingerprint),
  // The file was renamed, or the declaration moved.
  ({ fingerprint }) => fingerprint.mistake + fingerprint.declaration,
  // The declaration was renamed around a line that GitHub has followed.
  ({ fingerprint, line }) => (line === undefined ? undefined : fingerprint.mistake + fingerprint.file + line),
];

export function newsSince(history: History, report: ChangeReport): News {
  const now = sightingsIn(report);
  const pairs = pairInPullRequest(now, history);
  const stillFound = new Set([...pairs.values()].map(({ comment }) => comment));
  return {
    fresh: now.flatMap((item) => (pairs.has(item) ? [] : (item.introduced ?? []))),
    gone: history.comments.filter((comment) => !comment.gone && !stillFound.has(comment) && wasSought(comment, report)),
    back: [...pairs].flatMap(([{ introduced }, { comment }]) =>
      introduced && comment?.gone ? [{ comment, introduced }] : [],
    ),
  };
}

/** The findings of a pull request whose comment someone has dismissed. */
export function dismissedFindings(history: History, report: ChangeReport): Finding[] {
  return dismissedAmong(pairInPullRequest(sightingsIn(report), history), report);
}

/** The same for a merge group, whose lines need not be those of its pull request. */
export function dismissedInMergeGroup(history: History, report: ChangeReport): Finding[] {
  // The pull request's last review saw the finding of each comment that is not gone, perhaps in a renamed declaration.
  const stillStands: Likeness<Mention> = ({ fingerprint, comment }) =>
    comment?.gone ? undefined : fingerprint.mistake + fingerprint.file;
  const now = sightingsIn(report);
  const likenesses = [...amongEquals(now, history).stillOpen, ...LIKENESSES, stillStands];
  return dismissedAmong(pairUp(now, mentionsIn(history), likenesses), report);
}

function pairInPullRequest(now: readonly Sighting[], history: History): Map<Sighting, Mention> {
  const { onItsLine, stillOpen } = amongEquals(now, history);
  return pairUp(now, mentionsIn(history), [onItsLine, ...stillOpen, ...LIKENESSES]);
}

/**
 * Equal findings of one declaration differ only in their rank. By fingerprints alone, the second would take over the
 * first one's comment, and its dismissal, when the first is removed.
 */
function amongEquals(
  now: readonly Sighting[],
  { comments }: History,
): { onItsLine: Likeness<Mention>; stillOpen: Likeness<Mention>[] } {
  const commented = new Set(comments.map(({ fingerprint }) => fingerprint.declaration));
  const unranked = new Map<string, string>();
  for (const { finding } of now.filter(({ fingerprint }) => commented.has(fingerprint.declaration))) {
    const [first = "", ...others] = mistakeAtEachRank(finding);
    for (const mistake of [first, ...others]) unranked.set(mistake, first);
  }
  const atAnyRank = ({ fingerprint }: Mention): string | undefined => {
    const mistake = unranked.get(fingerprint.mistake);
    return mistake && writeFingerprint({ ...fingerprint, mistake });
  };
  const isOpen = (item: Mention): boolean => "finding" in item || item.comment?.gone === false;
  return {
    onItsLine: (item) => (item.line === undefined ? undefined : atAnyRank(item)?.concat(`:${item.line}`)),
    stillOpen: [
      (item) => (isOpen(item) ? writeFingerprint(item.fingerprint) : undefined),
      (item) => (isOpen(item) ? atAnyRank(item) : undefined),
    ],
  };
}

function dismissedAmong(pairs: ReadonlyMap<Sighting, Mention>, { heldBack }: ChangeReport): Finding[] {
  return [...pairs].flatMap(([{ finding, introduced }, { comment }]) =>
    comment && dismissalIn(comment.answers) && (introduced || heldBack.includes(finding)) ? finding : [],
  );
}

function sightingsIn(report: ChangeReport): Sighting[] {
  const sight = (finding: Finding, introduced?: Introduced): Sighting => ({
    fingerprint: fingerprintOf(finding),
    line: introduced?.replacement?.to ?? finding.line,
    finding,
    introduced,
  });
  const others = [...report.inherited, ...report.heldBack, ...report.unmentioned];
  return [...report.introduced.map((item) => sight(item.finding, item)), ...others.map((it) => sight(it))];
}

/** A review also names the findings whose comment is beyond the cap, or was deleted. */
function mentionsIn({ comments, reviews }: History): Mention[] {
  const mentions = new Map<string, Mention>();
  for (const fingerprint of reviews.flatMap(({ fingerprints }) => fingerprints)) {
    mentions.set(writeFingerprint(fingerprint), { fingerprint, line: undefined });
  }
  for (const { fingerprint } of comments) mentions.delete(writeFingerprint(fingerprint));
  return [...comments.map((comment) => ({ ...comment, comment })), ...mentions.values()];
}

/** A finding also vanishes when its file is not analysed, or a file of its trace or its package cannot be. */
function wasSought({ fingerprint, path, body }: EarlierComment, { skipped, leftOut }: ChangeReport): boolean {
  const isItsFile = (file: string): boolean => fileHash(file) === fingerprint.file;
  const isNeeded = (file: string): boolean =>
    posix.dirname(file) === posix.dirname(path) || body.includes(code(`${file}:`).slice(0, -1));
  return !leftOut.some((file) => isItsFile(file.path)) && !skipped.some((s) => isItsFile(s.path) || isNeeded(s.path));
}
