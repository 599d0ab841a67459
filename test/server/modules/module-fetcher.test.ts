import { truncateSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { BlobCache, blobHash } from "../../../src/github/blob-cache.js";
import { createFetch } from "../../../src/http/client.js";
import { cachedModules } from "../../../src/server/modules/cached-modules.js";
import { cacheName } from "../../../src/server/modules/module.js";
import { ModuleFetcher } from "../../../src/server/modules/module-fetcher.js";
import { ModuleProxy } from "../../../src/server/modules/module-proxy.js";
import { recordingLog } from "../support/app.js";
import { goModule, startProxy } from "../support/module-proxy.js";
import { listenOnLoopback, scratchFolder } from "../support/scratch.js";

/** Each module's file `next.go` names the module that it imports. */
const [first, second, unused] = await Promise.all([
  goModule("example.com/first", { "next.go": "example.com/second" }),
  goModule("example.com/second", { "next.go": "" }),
  goModule("example.com/unused", { "next.go": "" }),
]);

async function setUp(url, { limits = {}, goPrivate = "", pinned = [first, second, unused] } = {}) {
  const cache = await BlobCache.open(scratchFolder(), 2 ** 30);
  const fetcher = new ModuleFetcher(new ModuleProxy(url, goPrivate, createFetch({})), limits);
  const goSum = Buffer.from(pinned.map(({ sum }) => sum).join(""));
  const { log, lines } = recordingLog();

  /** Resolves to the modules that an analysis could read, following imports from the first. */
  async function review({ installation = 1, signal = new AbortController().signal } = {}) {
    const store = await cache.storeOf(installation);
    await store.write(blobHash(goSum), goSum);
    const input = { blobFolder: store.folder, head: new Map([["api/go.sum", blobHash(goSum)]]), baseOverrides: [] };
    const analyze = async () => {
      const { source, use } = cachedModules(input);
      for (let next = first.path; next; ) next = Buffer.from(source(next, "v1.2.3")?.read("next.go") ?? "").toString();
      return { use };
    };
    const { use } = await fetcher.analyzeWithModules(analyze, { store, signal, log });
    return use.found.map(({ path }) => path);
  }
  return { review, lines, cache };
}

describe("fetching modules", () => {
  it("takes what the analysis asks for and nothing else, once for each installation", async () => {
    const { url, requests } = await startProxy(first, second, unused);
    const { review } = await setUp(url);
    expect(await review()).toEqual([first.path, second.path]);
    expect(await review()).toEqual([first.path, second.path]);
    expect(requests).toHaveLength(2);
    await review({ installation: 2 });
    expect(requests).toHaveLength(4);
  });

  it.each([
    ["go.sum does not pin", { pinned: [first] }],
    ["is private", { goPrivate: second.path }],
    ["is past the limit of rounds", { limits: { rounds: 1 } }],
    ["is past the limit of modules", { limits: { modules: 1 } }],
    ["is past the limit of bytes", { limits: { bytes: 1 } }],
  ])("does without a module that %s", async (_, options) => {
    const { url, requests } = await startProxy(first, second);
    expect(await (await setUp(url, options)).review()).toEqual([first.path]);
    expect(requests).toHaveLength(1);
  });

  it("does without a module that the proxy lacks, says so, and does not ask again at once", async () => {
    const { url, requests } = await startProxy(first);
    const { review, lines } = await setUp(url);
    expect([await review(), await review()]).toEqual([[first.path], [first.path]]);
    expect(requests).toHaveLength(2);
    expect(lines).toMatchObject([{ module: "example.com/second@v1.2.3", err: { message: "the proxy answered 404" } }]);
  });

  it("does without a proxy that hangs", async () => {
    const { review } = await setUp(await listenOnLoopback(() => {}), { limits: { milliseconds: 50 } });
    expect(await review()).toEqual([]);
  });

  it("stops when the job is cancelled", async () => {
    const cancel = new AbortController();
    const { review, lines } = await setUp(await listenOnLoopback(() => cancel.abort(new Error("replaced"))));
    await expect(review({ signal: cancel.signal })).rejects.toThrow("replaced");
    expect(lines).toEqual([]);
  });

  it("fetches a module again whose cache entry was cut short", async () => {
    const { url, requests } = await startProxy(first, second);
    const { review, cache } = await setUp(url);
    await review();
    truncateSync(path.join((await cache.storeOf(1)).folder, cacheName(first)), 70);
    expect(await review()).toEqual([first.path, second.path]);
    expect(requests).toHaveLength(3);
  });
});
