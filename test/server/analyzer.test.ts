import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
// Its threads load compiled files.
import { Analyzer } from "../../dist/server/analyzer.js";
import { DEFAULT_SETTINGS } from "../../src/analysis/settings.js";
import { BlobCache, blobHash } from "../../src/github/blob-cache.js";
import { SHOP } from "../cli/shop.js";
import { scratchFolder } from "./support/scratch.js";

test("results outlast a restart, and no installation is given another's", async () => {
  const dataDir = scratchFolder();
  const blobs = await BlobCache.open(path.join(dataDir, "cache"), 2 ** 30);
  const limits = { threads: 1, analysisSeconds: 100, analysisMegabytes: 512, resultsMegabytes: 100 };
  const results = path.join(dataDir, "results");
  const stored = () => fs.readdirSync(results).map((name) => `${name} ${fs.statSync(path.join(results, name)).size}`);

  async function reviewInNewProcess(installationId: number) {
    const analyzer = new Analyzer({ ...limits, dataDir }, blobs, () => {});
    onTestFinished(() => analyzer.close());
    const store = await blobs.storeOf(installationId);
    const head = new Map(Object.entries(SHOP).map(([name, text]) => [name, blobHash(Buffer.from(text))]));
    for (const [name, hash] of head) await store.write(hash, Buffer.from(SHOP[name]));
    const change = { head, baseOverrides: new Map([["save.go", undefined]]), changes: [{ path: "save.go" }] };
    const input = { ...change, blobFolder: store.folder, settings: DEFAULT_SETTINGS };
    const { report } = await analyzer.analyze(input, { installationId, signal: new AbortController().signal });
    expect(report.introduced.map(({ finding }) => finding.rule)).toEqual(["typed-nil"]);
    return stored().filter((entry) => entry.includes(".cache"));
  }

  const first = await reviewInNewProcess(1);
  expect(first).not.toEqual([]);
  expect(await reviewInNewProcess(1)).toEqual(first);
  const withOther = await reviewInNewProcess(2);
  expect(withOther).toEqual(expect.arrayContaining(first));
  expect(withOther).toHaveLength(2 * first.length);
});
