import { type Anchor, Anchors } from "./anchor.js";
import type { ChangeReport, FileChange, Introduced } from "./change.js";
import { type CommentOptions, commentBody, findingItem, goneCommentBody } from "./comment.js";
import { type History, newsSince } from "./history.js";
import { type Commit, counted, listWithin, paragraphs } from "./markdown.js";
import { fingerprintOf, writeReviewMarker } from "./marker.js";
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
  readonly kind: "gone" | "back";
  readonly body: string;
}

export interface Plan {
  readonly review: NewReview | undefined;
  readonly edits: readonly CommentEdit[];
}

/** What to post. Once it is posted, the same situation gives an empty plan. */
export function planReview(situation: Situation, history: History): Plan {
  const { report, changes, head, mergeBase } = situation;
  const { fresh, gone, back } = newsSince(history, report);
  const anchors = new Anchors(changes);
  const isReviewed = history.reviews.some(({ commit, base }) => commit === head.sha && base === mergeBase);
  return {
    review: isReviewed ? undefined : newReview(worstFirst(fresh), anchors, situation),
    edits: [
      ...gone.map(({ id, body, fingerprint }): CommentEdit => {
        return { id, kind: "gone", body: goneCommentBody(body, fingerprint, head) };
      }),
      ...back.map(({ comment, introduced }): CommentEdit => {
        // An edit cannot move a comment to the lines of the fix.
        const position = comment.path === introduced.finding.path ? "on-finding" : "on-cause";
        return {
          id: comment.id,
          kind: "back",
          body: commentBody(introduced, position, head, situation.commentOptions),
        };
      }),
    ],
  };
}

function newReview(fresh: readonly Introduced[], anchors: Anchors, situation: Situation): NewReview | undefined {
  const { head, mergeBase, maxComments, hasCheckRun } = situation;
  const comments: NewComment[] = [];
  const others: Introduced[] = [];
  for (const item of fresh) {
    const plain = comments.length < maxComments ? anchors.plain(item) : undefined;
    const anchor = (plain?.position === "on-finding" && anchors.suggesting(item)) || plain;
    if (anchor) comments.push({ anchor, body: commentBody(item, anchor.position, head, situation.commentOptions) });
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
