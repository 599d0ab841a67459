/** The commands that people write in a comment's thread, and nilbot's answers, which are the record of them. */
import { clip, code, paragraphs, prose } from "./markdown.js";
import { type AnswerMarker, writeAnswerMarker } from "./marker.js";

export type Command =
  | { readonly verb: "dismiss"; readonly reason: string }
  | { readonly verb: "restore" }
  /** Addressed to nilbot, and neither of the above. */
  | { readonly verb: "help" };

/** What nilbot has answered to one command. */
export interface Answer extends AnswerMarker {
  readonly body: string;
}

const MAX_REASON_BYTES = 500;
/** "Quote reply" puts quoted lines first. A command anywhere else is only being talked about. */
const QUOTED_LINES = /^(?:\s*>.*\n)*/;
const COMMAND = /^\/nilbot(?:\s+([a-z]*)[:,.]?|$)(.*)$/is;
const OUTCOMES = { dismiss: "dismissed", restore: "restored", help: "explained" } as const;

export function readCommand(body: string): Command | undefined {
  const match = COMMAND.exec(body.replaceAll("\r", "").replace(QUOTED_LINES, "").trim());
  if (!match) return undefined;
  const [verb, reason] = [match[1]?.toLowerCase(), match[2]?.replace(/\s+/g, " ").trim()];
  if (verb === "dismiss" && reason) return { verb, reason: clip(reason, MAX_REASON_BYTES) };
  return { verb: verb === "restore" ? verb : "help" };
}

export function answerTo(command: Command, commandId: number, author: string): Answer {
  const marker = { outcome: OUTCOMES[command.verb], commandId };
  return { ...marker, body: paragraphs(writeAnswerMarker(marker), ...sentencesOn(command, author)) };
}

/** The answer that decides a thread. Webhooks come in any order, but the ids of comments rise. */
export function lastDecision(answers: readonly Answer[]): Answer | undefined {
  const decisions = answers.filter(({ outcome }) => outcome !== "explained");
  return decisions.toSorted((a, b) => a.commandId - b.commandId).at(-1);
}

/** One line of Markdown that says who dismissed a thread's finding and why. Undefined where the finding counts. */
export function dismissalIn(answers: readonly Answer[]): string | undefined {
  const decision = lastDecision(answers);
  if (decision?.outcome !== "dismissed") return undefined;
  return /^\*\*Dismissed\*\*.*$/m.exec(decision.body)?.[0] ?? "**Dismissed**";
}

function sentencesOn(command: Command, author: string): string[] {
  switch (command.verb) {
    case "dismiss":
      return [
        `**Dismissed** by ${code(author)}: ${prose(command.reason)}`,
        "The finding no longer counts in this pull request. Reply `/nilbot restore` to undo that.",
      ];
    case "restore":
      return [`**Restored** by ${code(author)}. The finding counts in this pull request again.`];
    case "help":
      return ["Nothing has changed. Reply `/nilbot dismiss REASON`, with a reason, or `/nilbot restore`."];
  }
}
