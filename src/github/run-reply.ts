/** The job for a command in a comment's thread. */
import { z } from "zod";
import { readKind, withDismissal } from "../review/dismissal.js";
import { answerTo, dismissalIn, lastDecision } from "../review/replies.js";
import type { Api } from "./api.js";
import { Conversation } from "./conversation.js";
import { isAnswer, isLasting } from "./failure.js";
import { follow, type Work } from "./fan-out.js";
import type { JobResult, Target } from "./job.js";
import { readPullRequest } from "./pull-request.js";

type Reply = Extract<Target, { kind: "reply" }>;

/**
 * Its answer in the thread is the only record of a command, and shows another attempt or a redelivery that it was
 * carried out. The review that follows writes the check run, and mends the comment if two jobs edited it at once.
 */
export async function runReply(work: Work, reply: Reply): Promise<JobResult["outcome"]> {
  const { api, log } = work;
  const { number, threadId, commentId, author, command } = reply;
  const pull = await readPullRequest(api, number);
  const conversation = new Conversation(api, pull, () => loginOfApp(api));
  const comment = (await conversation.comments()).find(({ id }) => id === threadId);
  if (!comment) return "skipped";

  const answers = [...comment.answers];
  const isOutdated = commentId < (lastDecision(answers)?.commandId ?? 0);
  if (isOutdated) return "skipped";
  if (!answers.some(({ commandId }) => commandId === commentId)) {
    if (!(await mayWrite(api, author))) {
      log.info({ author }, "a command is ignored, since its author has no write access");
      return "skipped";
    }
    const answer = answerTo(command, commentId, author);
    await conversation.reply(threadId, answer.body);
    if (command.verb === "dismiss" && !dismissalIn(answers)) work.onDismissal(readKind(comment.body));
    answers.push(answer);
  }
  if (command.verb === "help") return "answered";

  const body = withDismissal(comment.body, dismissalIn(answers));
  if (body !== comment.body) {
    await conversation.edit({ id: threadId, kind: "marked", body }).catch((err: unknown) => {
      if (!isLasting(err)) throw err;
      log.warn({ err }, "a comment cannot be marked");
    });
  }
  if (pull.state === "open") await follow(work, pull.head.sha, { kind: "pull-request", number });
  return "answered";
}

/** The event's `author_association` would not do: members and collaborators may have read access only. */
async function mayWrite(api: Api, username: string): Promise<boolean> {
  try {
    const route = "GET /repos/{owner}/{repo}/collaborators/{username}/permission";
    const { permission } = await api.json(route, { username }, z.object({ permission: z.string() }));
    // GitHub reports the role "maintain" as "write".
    return permission === "write" || permission === "admin";
  } catch (error) {
    // The repository has just been read, so it is the account that does not exist.
    if (isAnswer(error, "not-found")) return false;
    throw error;
  }
}

async function loginOfApp(api: Api): Promise<string> {
  const { slug } = await api.json("GET /app", {}, z.object({ slug: z.string() }));
  return `${slug}[bot]`;
}
