import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test } from "vitest";
import { together } from "../../src/github/together.js";
import { func, goFile } from "../review/scripted-engine.js";
import { places, startBot } from "./support/bot.js";

const BUG = { "save.go": goFile(func("Save", "bad(x)")) };

test.each([
  [[/^GET \/commits\/\w+\/check-runs/, /^GET \/pulls\/1$/]],
  [[/^POST \/check-runs/, /^GET \/contents/, /^GET \/compare/, /^GET \/pulls\/1\/files/]],
  [[/^GET \/pulls\/1\/reviews/, /^GET \/pulls\/1\/comments/]],
])("none of %s waits for the answer to another", async (patterns) => {
  const bot = await startBot();
  const unasked = new Set(patterns);
  let open = () => {};
  const allAsked = new Promise<void>((resolve) => {
    open = resolve;
  });
  bot.github.intercept = async ({ line }, answer) => {
    const pattern = patterns.find((it) => it.test(line));
    if (pattern && unasked.delete(pattern) && unasked.size === 0) open();
    if (pattern) await allAsked;
    return answer();
  };
  expect(places((await bot.open(BUG)).pull)).toEqual(["save.go:4"]);
  expect(unasked.size).toBe(0);
});

test("the change of a draft that gets no review is not read", async () => {
  const bot = await startBot();
  expect((await bot.open(BUG, { draft: true })).check.conclusion).toBe("skipped");
  expect(bot.repository.requests.filter((line) => /compare|files|trees/.test(line))).toEqual([]);
});

test("overlapping requests all end before one fails the attempt, and the first in the list says why", async () => {
  const write = nextTurn().then(() => Promise.reject(new Error("write")));
  let hasEnded = false;
  const slow = nextTurn().then(async () => {
    hasEnded = await nextTurn(true);
  });
  await expect(together(write, Promise.reject(new Error("read")), slow)).rejects.toThrow("write");
  expect(hasEnded).toBe(true);
});
