import { z } from "zod";
import type { EarlierComment, EarlierReview, History } from "../review/history.js";
import { readAnswerMarker, readCommentMarker, readReviewMarker } from "../review/marker.js";
import type { CommentEdit, NewComment, NewReview } from "../review/plan.js";
import type { Api } from "./api.js";
import { isAnswer } from "./failure.js";
import type { PullRequest } from "./pull-request.js";
import { together } from "./together.js";

const REVIEWS = "/repos/{owner}/{repo}/pulls/{pull_number}/reviews";
const COMMENTS = "/repos/{owner}/{repo}/pulls/{pull_number}/comments";

const postSchema = z.object({ body: z.string().nullish(), user: z.object({ login: z.string() }).nullish() });
const reviewsSchema = z.array(postSchema.extend({ commit_id: z.string().nullish() }));
const commentsSchema = z.array(
  postSchema.extend({
    id: z.number(),
    path: z.string(),
    line: z.number().nullish(),
    in_reply_to_id: z.number().nullish(),
  }),
);

/** nilbot's side of one pull request. Markers count only in what was posted under its own login. */
export class Conversation {
  readonly #api: Api;
  readonly #pull: PullRequest;
  readonly #findLogin: () => Promise<string>;
  #login: Promise<string> | undefined;

  constructor(api: Api, pull: PullRequest, findLogin: () => Promise<string>) {
    this.#api = api;
    this.#pull = pull;
    this.#findLogin = findLogin;
  }

  async history(): Promise<History> {
    const [reviews, comments] = await together(this.#reviews(), this.comments());
    return { comments, reviews };
  }

  /** nilbot's comments on findings, each with its answers to the commands in that thread. */
  async comments(): Promise<EarlierComment[]> {
    const all = await this.#api.pages(`GET ${COMMENTS}`, { pull_number: this.#pull.number }, commentsSchema);
    const replies = await this.#ownMarked(all, readAnswerMarker);
    const own = await this.#ownMarked(all, readCommentMarker);
    return own.map(([{ id, path, line, body }, marker]) => {
      const inThread = replies.filter(([reply]) => reply.in_reply_to_id === id);
      const answers = inThread.map(([reply, answer]) => ({ ...answer, body: reply.body ?? "" }));
      return { ...marker, id, path, line: line ?? undefined, body: body ?? "", answers };
    });
  }

  async reply(threadId: number, body: string): Promise<void> {
    const parameters = { pull_number: this.#pull.number, comment_id: threadId, body };
    await this.#api.send(`POST ${COMMENTS}/{comment_id}/replies`, parameters);
  }

  /** GitHub refuses all comments where it dislikes one, and does not say which. The summary then stands for them. */
  async post({ body, comments, summary }: NewReview, mayFallBack: boolean): Promise<"comments" | "summary"> {
    const review = { pull_number: this.#pull.number, commit_id: this.#pull.head.sha, event: "COMMENT" };
    try {
      await this.#api.send(`POST ${REVIEWS}`, { ...review, body, comments: comments.map(commentFields) });
      return "comments";
    } catch (error) {
      // After a server error the review may yet appear, with its comments.
      const mayDropComments = mayFallBack && isAnswer(error, "too-quick", "no-diff") && (error.status ?? 500) < 500;
      if (!isAnswer(error, "comments-refused") && !mayDropComments) throw error;
    }
    // The body has been seen to survive a refusal.
    const base = readReviewMarker(body)?.base;
    const survivor = (await this.#reviews()).find((other) => other.commit === review.commit_id && other.base === base);
    if (!survivor) await this.#api.send(`POST ${REVIEWS}`, { ...review, body: summary });
    return "summary";
  }

  async edit({ id, body }: CommentEdit): Promise<void> {
    try {
      await this.#api.send("PATCH /repos/{owner}/{repo}/pulls/comments/{comment_id}", { comment_id: id, body });
    } catch (error) {
      // Someone has just deleted it.
      if (!isAnswer(error, "not-found")) throw error;
    }
  }

  async #reviews(): Promise<EarlierReview[]> {
    const all = await this.#api.pages(`GET ${REVIEWS}`, { pull_number: this.#pull.number }, reviewsSchema);
    const own = await this.#ownMarked(all, readReviewMarker);
    return own.map(([review, marker]) => ({ ...marker, commit: review.commit_id ?? "" }));
  }

  async #ownMarked<Post extends z.infer<typeof postSchema>, Marker>(
    posts: readonly Post[],
    readMarker: (body: string) => Marker | undefined,
  ): Promise<[Post, Marker][]> {
    const own: [Post, Marker][] = [];
    for (const post of posts) {
      const marker = readMarker(post.body ?? "");
      if (!marker) continue;
      this.#login ??= this.#findLogin();
      if (post.user?.login === (await this.#login)) own.push([post, marker]);
    }
    return own;
  }
}

function commentFields({ anchor: { path, from, to }, body }: NewComment): object {
  return { path, body, line: to, side: "RIGHT", ...(from < to && { start_line: from, start_side: "RIGHT" }) };
}
