import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BlobCache, blobHash } from "../../src/github/blob-cache.js";
import { func, goFile, times } from "../review/scripted-engine.js";
import { scratchFolder } from "../server/support/scratch.js";
import { cutOff, failOnce, places, startBot } from "./support/bot.js";

const CALLER = { "use.go": goFile(func("Use", "use(p)")) };
const MAKER = { "make.go": goFile(func("Make", "yield(p)")) };
const files = (count: number, version = "A") =>
  Object.fromEntries(times(count, (i) => [`p${i % 3}/q/f${i}.go`, goFile(func(`${version}${i}`))]));
const downloads = (requests: string[]) => requests.flatMap((line) => /blobs|trees|tarball/.exec(line) ?? []);

test("ten changed files take at most 20 requests, and no download once the cache is warm", async () => {
  const bot = await startBot({ ...files(300), ...MAKER });
  let requests = 0;
  bot.github.intercept = (_, answer) => {
    requests++;
    return answer();
  };
  const cold = await bot.open({ ...files(9, "B"), ...CALLER });
  expect(requests).toBeLessThanOrEqual(20);
  expect(downloads(bot.repository.requests.splice(0))).toEqual(["trees", "tarball"]);
  const warm = await bot.open({ ...files(9, "C"), ...CALLER });
  expect(downloads(bot.repository.requests)).toEqual([]);
  expect([cold.pull, warm.pull].map(places)).toEqual([["use.go:4"], ["use.go:4"]]);
});

test.each([
  ["a byte-order mark and CRLF", (text: string) => `\uFEFF${text.replaceAll("\n", "\r\n")}`, 1],
  ["no last line end", (text: string) => text.trimEnd(), 1],
  ["bytes that are not UTF-8", (text: string) => Buffer.from(`${text}// \xE9\n`, "latin1"), 2],
])("a changed file with %s is read exactly", async (_, encode, blobs) => {
  const path = "注文 #2/save.go";
  const bot = await startBot({ "go.mod": null, [path]: encode(goFile(func("Save", "good(x)"))) });
  const { pull } = await bot.open({ [path]: encode(goFile(func("Save", "bad(x)"))) });
  expect(places(pull)).toEqual([`${path}:4`]);
  expect(pull.comments[0].body).toContain("```suggestion\n\tgood(x)\n```");
  expect(downloads(bot.repository.requests)).toEqual(["trees", ...times(blobs, () => "blobs")]);
});

test("a truncated tree is walked", async () => {
  const bot = await startBot({ ...files(30), "z/y/old.go": goFile(func("Old", "bad(x)")), ...MAKER });
  bot.repository.treeLimit = 5;
  const { pull } = await bot.open({ ...CALLER, "z/y/old.go": goFile(func("Old", "bad(x)"), func("New")) });
  expect(places(pull)).toEqual(["use.go:4"]);
});

test.each([false, true])("what an archive lacks or rewrites is fetched as blobs (cut off: %s)", async (isCutOff) => {
  const bot = await startBot({ ...files(9), ...MAKER });
  const { repository } = bot;
  const other = repository.commit(repository.main, { "make.go": goFile(), "p0/q/f0.go": null });
  const redirect = { status: 302, headers: { location: `https://api.github.com/repos/acme/shop/archive/${other}` } };
  if (isCutOff) failOnce(bot.github, /archive/, cutOff);
  else failOnce(bot.github, /tarball/, () => redirect);
  expect(places((await bot.open(CALLER)).pull)).toEqual(["use.go:4"]);
  expect(downloads(repository.requests)).toContain("blobs");
});

test("a blob that does not match its hash is refused", async () => {
  const bot = await startBot(MAKER);
  failOnce(bot.github, /blobs/, cutOff);
  await expect(bot.open(CALLER)).rejects.toThrow("was incomplete");
});

test.each([
  ["is empty", () => []],
  ["is of another commit", (listed) => listed.map((file) => ({ ...file, sha: "0".repeat(40) }))],
])("a list of files that %s is not a clean pull request", async (_, spoil) => {
  const bot = await startBot(MAKER);
  failOnce(bot.github, /files/, async (answer) => ({ body: spoil((await answer()).body) }));
  expect((await bot.open(CALLER)).check.annotations).toMatchObject([{ path: "use.go" }]);
});

test("files beyond GitHub's cap are read for types and named", async () => {
  const bot = await startBot();
  const texts = Object.fromEntries(times(2999, (i) => [`a/${i}.txt`, ""]));
  const { pull, check } = await bot.open({ ...texts, "b.go": CALLER["use.go"], ...MAKER });
  expect(places(pull)).toEqual(["b.go:4"]);
  expect(check.output.summary).toContain("- `make.go`: beyond the 3,000 files");
});

test("a file that is too large is named", async () => {
  const bot = await startBot(MAKER);
  bot.repository.withoutPatch.add("big.go");
  const { pull, check } = await bot.open({ ...CALLER, "big.go": Buffer.alloc(17 * 2 ** 20) });
  expect(places(pull)).toEqual(["use.go:4"]);
  expect(check.output.summary).toContain("- `big.go`: larger than 16 MB");
});

test.each([
  ["removed", (file: string) => rmSync(file)],
  ["damaged", (file: string) => writeFileSync(file, "pack")],
])("a cache whose files were %s is filled again", async (_, spoil) => {
  const bot = await startBot(MAKER);
  await bot.open(CALLER);
  const folder = join(bot.cacheFolder, "v1/1");
  for (const name of readdirSync(folder)) spoil(join(folder, name));
  expect(places((await bot.open(CALLER)).pull)).toEqual(["use.go:4"]);
});

test("the cache keeps installations apart, outlasts a restart, and evicts only what no job holds", async () => {
  const folder = scratchFolder();
  const contents = ["a", "b", "c"].map((text) => Buffer.from(text));
  const hashes = contents.map(blobHash);
  const cache = await BlobCache.open(folder, 10_000);
  const store = await cache.storeOf(1);
  for (const content of contents) await store.write(blobHash(content), content);
  const other = await cache.storeOf(2);
  expect(await other.read(hashes[0])).toBeUndefined();
  await other.release();
  expect(hashes.map(store.has)).toEqual([true, true, true]);
  await expect(store.write("../x", contents[0])).rejects.toThrow("Not a name");
  await store.release();
  const reopened = await (await BlobCache.open(folder, 10_000)).storeOf(1);
  expect(hashes.map(reopened.has)).toEqual([false, true, true]);
});
