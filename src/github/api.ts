import type { Octokit } from "@octokit/rest";
import { z } from "zod";
import { damagedAnswer, failureOf } from "./failure.js";
import { JobFailure } from "./job.js";

/** What Probot's client and @octokit/rest have in common. */
export type GitHubClient = Pick<Octokit, "request" | "graphql" | "auth">;

export interface Repository {
  readonly owner: string;
  readonly name: string;
}

type Parameters = Readonly<Record<string, unknown>>;
type Body = AsyncIterable<Uint8Array>;

const TIMEOUT_MS = 60_000;
const STREAM_TIMEOUT_MS = 600_000;
const MAX_JSON_BYTES = 128 * 2 ** 20;
const PAGE_SIZE = 100;

/**
 * Calls to GitHub about one repository. Each has a time limit, is made once, and rejects with a `GitHubFailure` or the
 * signal's reason. Bodies are read here, because Octokit turns one that is cut off into an empty one.
 */
export class Api {
  readonly repository: Repository;
  readonly #octokit: GitHubClient;
  readonly #signal: AbortSignal | undefined;

  constructor(octokit: GitHubClient, repository: Repository, signal?: AbortSignal) {
    this.#octokit = octokit;
    this.repository = repository;
    this.#signal = signal;
  }

  json<Value>(route: string, parameters: Parameters, schema: z.ZodType<Value>): Promise<Value> {
    return this.#request(route, parameters, TIMEOUT_MS, (body) => readJson(body, schema, route));
  }

  async send(route: string, parameters: Parameters): Promise<void> {
    await this.json(route, parameters, z.unknown());
  }

  /** `schema` gives the items of one page. */
  async pages<Item>(route: string, parameters: Parameters, schema: z.ZodType<Item[]>): Promise<Item[]> {
    const items: Item[] = [];
    for (let page = 1, hasNext = true; hasNext; page++) {
      await this.#request(route, { ...parameters, per_page: PAGE_SIZE, page }, TIMEOUT_MS, async (body, link) => {
        const found = await readJson(body, schema, route);
        items.push(...found);
        hasNext = found.length > 0 && link.includes('rel="next"');
      });
    }
    return items;
  }

  /** A file's content, or undefined where it is larger than `maxBytes`. */
  raw(route: string, parameters: Parameters, maxBytes: number): Promise<Buffer | undefined> {
    const headers = { accept: "application/vnd.github.raw+json" };
    return this.#request(route, { ...parameters, headers }, TIMEOUT_MS, (body) => readAtMost(body, maxBytes));
  }

  stream(route: string, parameters: Parameters, consume: (body: Body) => Promise<void>): Promise<void> {
    return this.#request(route, parameters, STREAM_TIMEOUT_MS, consume);
  }

  graphql<Value>(query: string, variables: Parameters, schema: z.ZodType<Value>): Promise<Value> {
    const route = "POST /graphql";
    return this.#guard(route, TIMEOUT_MS, async (signal) => {
      const answer = schema.safeParse(await this.#octokit.graphql(query, { ...variables, request: { signal } }));
      if (!answer.success) throw damagedAnswer(route);
      return answer.data;
    });
  }

  #request<Value>(
    route: string,
    parameters: Parameters,
    timeoutMs: number,
    consume: (body: Body, link: string) => Promise<Value>,
  ): Promise<Value> {
    const { owner, name: repo } = this.repository;
    return this.#guard(route, timeoutMs, async (signal) => {
      const { data, headers } = await this.#octokit.request(route, {
        ...(route.includes("{repo}") && { owner, repo }),
        ...parameters,
        request: { signal, parseSuccessResponseBody: false },
      });
      return consume(data, headers.link ?? "");
    });
  }

  /** A write is never aborted once it has begun: the next job must find it either done or not done. */
  async #guard<Value>(route: string, timeoutMs: number, call: (signal: AbortSignal) => Promise<Value>): Promise<Value> {
    this.#signal?.throwIfAborted();
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const timer = setTimeout(() => controller.abort(new Error(`timed out after ${timeoutMs / 1000} s`)), timeoutMs);
    if (route.startsWith("GET ")) this.#signal?.addEventListener("abort", abort);
    try {
      return await call(controller.signal);
    } catch (error) {
      this.#signal?.throwIfAborted();
      const isOfTheDisk = error instanceof Error && "syscall" in error && "path" in error;
      throw error instanceof JobFailure || isOfTheDisk ? error : failureOf(error, route);
    } finally {
      clearTimeout(timer);
      this.#signal?.removeEventListener("abort", abort);
    }
  }
}

async function readAtMost(body: Body, maxBytes: number): Promise<Buffer | undefined> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of body) {
    length += chunk.length;
    if (length > maxBytes) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function readJson<Value>(body: Body, schema: z.ZodType<Value>, route: string): Promise<Value> {
  const text = (await readAtMost(body, MAX_JSON_BYTES))?.toString() ?? "";
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    // The parser's own message would quote the answer, which can hold source.
    throw damagedAnswer(route);
  }
}
