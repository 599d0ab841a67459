/** A GitHub on a bad day. */
import { createHash } from "node:crypto";

const SERVER_ERRORS = 0.02;
const RATE_LIMITS = 0.003;
const LIMIT_SECONDS = 2;

export class Faults {
  serverErrors = 0;
  rateLimits = 0;
  #draws = 0;
  /** By installation, in seconds since 1970. */
  #limitedUntil = new Map();

  /** Takes the place of the stand-in's `intercept`. */
  async intercept({ repository }, answer) {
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
    if (this.#random() >= SERVER_ERRORS) return answer();
    // Every other failure comes after the request was carried out, as a 502 can.
    if (this.serverErrors++ % 2 === 0) return { status: 500, body: { message: "Server Error" } };
    await answer();
    return { status: 502, body: { message: "Bad Gateway" } };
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
