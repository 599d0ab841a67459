import path from "node:path";
import { expect, test } from "vitest";
import { write } from "../cli/scratch.js";
import { SHOP } from "../cli/shop.js";
import { BUGGY, cellsOf, jsonLines, project, readLines } from "./support.js";

test("readers get each comment with its change, and their answers give the figures", () => {
  const shop = project([{ ...SHOP, "price.go": BUGGY.replace("var p *int", "var p *int\n\tprintln()") }]);
  shop.run("findings");
  const [sheet] = shop.run("comments", "--count", "9", "--seed", "1").stdout.match(/^.*\.jsonl/m);
  const questions = readLines(sheet);
  const [save, price] = ["save.go", "price.go"].map((name) => questions.find((it) => it.path === name));
  expect(save.patch).toContain("+\treturn nil");
  expect(price.patch).toBeUndefined();

  const answer = (answers) => {
    write(shop.root, { "answers.jsonl": jsonLines(answers) });
    return shop.run("comment-figures", path.join(shop.root, "answers.jsonl"));
  };
  answer([
    { id: save.id, clear: true, change: "worse" },
    { id: price.id, clear: false },
  ]);
  expect(answer([{ id: save.id, clear: true }])).toMatchObject({ status: 2, stderr: expect.stringContaining("patch") });
  const { stdout } = shop.run("comment-figures");
  expect(cellsOf(stdout, "clear and accurate")).toEqual(["1/2 (50.0%)"]);
  expect(cellsOf(stdout, "changes to commit as they are")).toEqual(["0/1 (0.0%)"]);
  expect(cellsOf(stdout, "changes for the worse")).toEqual(["1/1 (100.0%)"]);
});
