/** Chooses the commits to replay. Only first parents count, so a merged branch is one pull request. */
import type { Git } from "../git/git.js";
import { parseRange } from "../git/range.js";

export interface Commit {
  readonly sha: string;
  /** The first one. Undefined for a root, and for the oldest commit of a shallow clone. */
  readonly parent: string | undefined;
  /** When it was committed, which for a squashed or merged pull request is when that landed. */
  readonly date: Date;
  readonly subject: string;
}

/** Each list has the oldest first, and only commits that change a Go file. */
export interface Selection {
  readonly reviewed: readonly Commit[];
  /** From the end of the range to HEAD. They are only searched for fixes. */
  readonly later: readonly Commit[];
  /** The history of a shallow clone ended before the count or the range did. */
  readonly isCutOff: boolean;
}

export const DEFAULT_COUNT = 200;

export function selectCommits(git: Git, argument: string | undefined, count: number | undefined): Selection {
  const range = parseRange(argument ?? "");
  const head = git.findCommit("HEAD");
  if (argument === undefined && !head) throw git.error("this branch has no commits yet");
  const tip = git.commit(range?.to ?? argument ?? "HEAD");
  const limit = count ?? (range ? undefined : DEFAULT_COUNT);
  const listed = list(git, [
    ...(limit === undefined ? [] : [`--max-count=${limit}`]),
    tip,
    ...(range ? [`^${git.commit(range.from)}`] : []),
  ]);
  // The oldest commit of a shallow clone would seem to add every file.
  const isCutOff = listed.some(({ parent }) => !parent) && git.isShallow();
  const reviewed = isCutOff ? listed.filter(({ parent }) => parent) : listed;
  return { reviewed, later: head && leadsTo(git, tip, head) ? list(git, [head, `^${tip}`]) : [], isCutOff };
}

/** Whether the first parents of `head` come to `tip`. */
function leadsTo(git: Git, tip: string, head: string): boolean {
  const oldest = git.line("rev-list", "--first-parent", "--parents", head, `^${tip}`).split("\n").at(-1);
  return oldest?.split(" ")[1] === tip;
}

function list(git: Git, revisions: readonly string[]): Commit[] {
  const format = ["--encoding=UTF-8", "--format=%x00%H%x00%P%x00%ct%x00%s"];
  const output = git.line("rev-list", "--first-parent", ...format, ...revisions, "--", "*.go");
  return [...output.matchAll(/^\0(\w+)\0(\w*)[^\0]*\0(\d*)\0([^\n]*)/gm)]
    .map(([, sha = "", parent, seconds, subject = ""]) => ({
      sha,
      parent: parent || undefined,
      date: new Date(Number(seconds) * 1000),
      subject,
    }))
    .reverse();
}
