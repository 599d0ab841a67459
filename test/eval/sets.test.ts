import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { readLabels } from "../../eval/lib/labels.mjs";
import { readBugs, readFixes, readPins } from "../../eval/lib/sets.mjs";
import { ROOT } from "../cli/command.js";

const data = path.join(ROOT, "eval");
const SETS = ["tuning", "validation"];
const reposOf = (set) => readPins({ data, set }).map(({ repo }) => repo);

test.each(SETS)("every commit and label of the %s set belongs to one of its repositories", (set) => {
  const entries = [readFixes, readBugs, readLabels].flatMap((read) => [...read({ data, set }).values()]);
  const repos = reposOf(set);
  expect(entries.filter(({ repo }) => !repos.includes(repo))).toEqual([]);
});

test("no repository is in both sets, or reserved", () => {
  const repos = SETS.flatMap(reposOf).map((repo) => repo.toLowerCase());
  expect(new Set(repos).size).toBe(repos.length);
  const [section] = fs.readFileSync(path.join(data, "README.md"), "utf8").match(/^### Reserved.*?(?=^#)/ms);
  const reserved = section.match(/(?<=`)[\w./-]+(?=`)/g);
  expect(repos.filter((repo) => reserved.includes(repo) || reserved.includes(repo.split("/")[0]))).toEqual([]);
});
