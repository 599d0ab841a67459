/** A GitHub on a bad day. */
import { createHash } from "node:crypto";
import { PASSING_ANSWERS } from "../../demo/stand-in/answers.mjs";

const BAD_ANSWERS = 0.02;
const KINDS = Object.values(PASSING_ANSWERS);
/** Of all commits: those that GitHub does not know at first, and those that it never manages to compare. */
const LATE_COMMITS = 0.1;
const MISSING_DIFFS = 0.02;
const LATE_MS = 2_000;
const RATE_LIMITS = 0.003;
const LIMIT_SECONDS = 2;

export class Faults {
  badAnswers = 0;
  lateCommits = 0;
  missingDiffs = 0;
  rateLimits = 0;
  #draws = 0;
  /** By installation, in seconds since 1970. */
  #limitedUntil = new Map();
  /** By hash, each `{ knownFrom, lacksDiff }`. */
  #commits = new Map();

  /** Takes the place of the stand-in's `intercept`. */
  async intercept({ repository, line }, answer) {
    if (!repository) return answer();
    const { installationId } = repository;
    const now = Date.now() / 1000;
    if (this.#random() < RATE_LIMITS) {
      this.rateLimits++;
      this.#limitedUntil.set(installationId, Math.ceil(now) + LIMIT_SECONDS);
    }
    const until = this.#limitedUntil.get(installationId) ?? 0;
    if (now < until) {
      const primary = { "x-ratelimit-remaining": 0, "x-ratelimit-reset": until };
      const secondary = { "retry-after": Math.ceil(until - now) };
      return { status: 403, headers: until % 2 ? primary : secondary, body: { message: "API rate limit exceeded" } };
    }
    const [, route, sha] = /^GET \/(commits|compare)\/(?:\w+\.\.\.)?(\w+)/.exec(line) ?? [];
    const commit = sha && this.#fateOf(sha);
    if (commit && Date.now() < commit.knownFrom) return PASSING_ANSWERS.unknownCommit();
    if (commit?.lacksDiff && route === "compare") return PASSING_ANSWERS.slowDiff();
    return this.#random() < BAD_ANSWERS ? KINDS[this.badAnswers++ % KINDS.length](answer) : answer();
  }

  #fateOf(sha) {
    if (!this.#commits.has(sha)) {
      const [isLate, lacksDiff] = [this.#random() < LATE_COMMITS, this.#random() < MISSING_DIFFS];
      if (isLate) this.lateCommits++;
      if (lacksDiff) this.missingDiffs++;
      this.#commits.set(sha, { knownFrom: isLate ? Date.now() + LATE_MS : 0, lacksDiff });
    }
    return this.#commits.get(sha);
  }

  /** The same sequence in every run. */
  #random() {
    return (
      createHash("sha1")
        .update(`${this.#draws++}`)
        .digest()
        .readUInt32BE() /
      2 ** 32
    );
  }
}
