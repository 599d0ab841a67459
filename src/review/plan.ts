import { type Anchor, Anchors } from "./anchor.js";
import type { ChangeReport, FileChange, Introduced } from "./change.js";
import { type CommentOptions, commentBody, findingItem, goneCommentBody, type Position } from "./comment.js";
import { withDismissal, writeKind } from "./dismissal.js";
import { type EarlierComment, type History, type News, newsSince } from "./history.js";
import { type Commit, counted, listWithin, paragraphs } from "./markdown.js";
import { fingerprintOf, writeReviewMarker } from "./marker.js";
import { dismissalIn } from "./replies.js";
import { worstFirst } from "./severity.js";

const MAX_LIST_BYTES = 25_000;

export interface Situation {
  readonly report: ChangeReport;
  readonly changes: readonly FileChange[];
  readonly head: Commit;
  readonly mergeBase: string;
  readonly maxComments: number;
  /** Without one, the review itself must list what gets no comment. */
  readonly hasCheckRun: boolean;
  readonly commentOptions?: CommentOptions;
}

export interface NewComment {
  readonly anchor: Anchor;
  readonly body: string;
}

export interface NewReview {
  readonly body: string;
  readonly comments: readonly NewComment[];
  /** Takes the place of both where GitHub refuses the comments. */
  readonly summary: string;
}

export interface CommentEdit {
  readonly id: number;
  /** `marked` shows a dismissal or takes it back, and leaves the thread as it is. */
  readonly kind: "gone" | "back" | "marked";
  readonly body: string;
}

export interface Plan {
  readonly review: NewReview | undefined;
  readonly edits: readonly CommentEdit[];
}

/** What to post. Once it is posted, the same situation gives an empty plan. */
export function planReview(situation: Situation, history: History): Plan {
  const { report, changes, head, mergeBase } = situation;
  const news = newsSince(history, report);
  const isReviewed = history.reviews.some(({ commit, base }) => commit === head.sha && base === mergeBase);
  return {
    review: isReviewed ? undefined : newReview(worstFirst(news.fresh), new Anchors(changes), situation),
    edits: history.comments.flatMap((comment) => editOf(comment, news, situation) ?? []),
  };
}

function editOf(comment: EarlierComment, { gone, back }: News, situation: Situation): CommentEdit | undefined {
  const { id, fingerprint } = comment;
  if (gone.includes(comment)) {
    const body = goneCommentBody(withDismissal(comment.body, undefined), fingerprint, situation.head);
    return { id, kind: "gone", body };
  }
  const returned = back.find((item) => item.comment === comment)?.introduced;
  // An edit cannot move a comment to the lines of the fix.
  const position = comment.path === returned?.finding.path ? "on-finding" : "on-cause";
  const dismissal = dismissalIn(comment.answers);
  const body = withDismissal(returned ? bodyOf(returned, position, situation) : comment.body, dismissal);
  return body === comment.body ? undefined : { id, kind: returned && !dismissal ? "back" : "marked", body };
}

/** Only the App gives options, and only its comments can be dismissed. */
function bodyOf(item: Introduced, position: Position, { head, commentOptions }: Situation): string {
  return paragraphs(commentBody(item, position, head, commentOptions), commentOptions && writeKind(item.finding));
}

function newReview(fresh: readonly Introduced[], anchors: Anchors, situation: Situation): NewReview | undefined {
  const { head, mergeBase, maxComments, hasCheckRun } = situation;
  const comments: NewComment[] = [];
  const others: Introduced[] = [];
  for (const item of fresh) {
    const plain = comments.length < maxComments ? anchors.plain(item) : undefined;
    const anchor = (plain?.position === "on-finding" && anchors.suggesting(item)) || plain;
    if (anchor) comments.push({ anchor, body: bodyOf(item, anchor.position, situation) });
    else others.push(item);
  }
  if (fresh.length === 0 || (comments.length === 0 && hasCheckRun)) return undefined;

  const list = (items: readonly Introduced[]): string =>
    listWithin(
      MAX_LIST_BYTES,
      items.map(({ finding }) => findingItem(finding, head)),
    );
  const marker = writeReviewMarker({
    base: mergeBase,
    fingerprints: fresh.map(({ finding }) => fingerprintOf(finding)),
  });
  const opening = paragraphs(marker, `nilbot found ${counted(fresh.length, "new problem")}.`);
  const rest = hasCheckRun
    ? `The \`nilbot\` check run has the ${others.length} without a comment.`
    : paragraphs("Without a comment:", list(others));
  return { body: paragraphs(opening, others.length > 0 && rest), comments, summary: paragraphs(opening, list(fresh)) };
}
