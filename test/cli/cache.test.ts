import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { expectError, nilbot } from "./command.js";
import { commit, repository, scratch } from "./scratch.js";
import { CLEAN_SHOP, SHOP, VALIDATE } from "./shop.js";

const FINDING = /^save\.go:4:9: .*\[typed-nil\]\n$/;

const check = (root, env, ...flags) => nilbot(root, ["check", "--format", "line", ...flags], env);
const entriesIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".cache") && name.includes("results"))
    .map((name) => path.join(folder, name));
const contentsOf = (folder) => entriesIn(folder).map((file) => fs.readFileSync(file, "latin1"));

test("a second check gives the same output, and adds nothing to the cache", async () => {
  const [root, env] = [scratch(SHOP), { NILBOT_CACHE_DIR: scratch() }];
  const first = await check(root, env);
  const stored = contentsOf(env.NILBOT_CACHE_DIR);
  expect([first.stdout, stored.length > 0]).toEqual([expect.stringMatching(FINDING), true]);
  expect(await check(root, env)).toEqual(first);
  expect(contentsOf(env.NILBOT_CACHE_DIR)).toEqual(stored);
});

test("the cache is in the user's cache folder, unless it is turned off", async () => {
  const [root, HOME] = [scratch(SHOP), scratch()];
  expect((await check(root, { HOME }, "--no-cache")).stdout).toMatch(FINDING);
  expect((await check(root, { HOME, NILBOT_RESULTS_MB: "0" })).stdout).toMatch(FINDING);
  expect(fs.readdirSync(HOME)).toEqual([]);
  await check(root, { HOME });
  const usual = process.platform === "darwin" ? "Library/Caches/nilbot" : ".cache/nilbot";
  expect(entriesIn(path.join(HOME, usual))).not.toEqual([]);
  expectError(await check(root, { NILBOT_RESULTS_MB: "1G" }), "NILBOT_RESULTS_MB must be a whole number");
  expectError(await check(root, { NILBOT_CACHE_DIR: "off" }), "NILBOT_CACHE_DIR must be an absolute path");
});

test("replay uses the cache, unless it is turned off", async () => {
  const [root, env] = [repository(CLEAN_SHOP), { NILBOT_CACHE_DIR: scratch() }];
  commit(root, SHOP);
  const plain = await nilbot(root, ["replay", "--no-cache"], env);
  expect([plain.stdout, entriesIn(env.NILBOT_CACHE_DIR)]).toEqual([expect.stringContaining("save.go"), []]);
  for (let run = 0; run < 2; run++) expect(await nilbot(root, ["replay"], env)).toEqual(plain);
  expect(entriesIn(env.NILBOT_CACHE_DIR)).not.toEqual([]);
});

test("an edit that keeps a file's size and modification time is seen", async () => {
  const [root, env] = [scratch(SHOP), { NILBOT_CACHE_DIR: scratch() }];
  const file = path.join(root, "validate.go");
  const write = async (text) => {
    fs.writeFileSync(file, text);
    fs.utimesSync(file, 1e9, 1e9);
    // Only then is a file's record in the file system trusted.
    await sleep(2100);
  };
  const neverNil = VALIDATE.replace("return nil", "panic(nil)");
  expect(neverNil).toHaveLength(VALIDATE.length);
  await write(neverNil);
  expect((await check(root, env)).stdout).toBe("");
  await write(VALIDATE);
  expect((await check(root, env)).stdout).toMatch(FINDING);
});

test("runs at the same time, a cut-off cache and one that cannot be written all give the finding", async () => {
  const [root, env] = [scratch(SHOP), { NILBOT_CACHE_DIR: scratch() }];
  const runs = await Promise.all([1, 2, 3].map(() => check(root, env)));
  for (const file of entriesIn(env.NILBOT_CACHE_DIR)) fs.truncateSync(file, fs.statSync(file).size >> 3);
  runs.push(await check(root, env), await check(root, { NILBOT_CACHE_DIR: path.join(root, "go.mod") }));
  expect(runs[0].stdout).toMatch(FINDING);
  for (const run of runs) expect(run).toEqual(runs[0]);
});
