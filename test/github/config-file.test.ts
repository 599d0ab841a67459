import { expect, test } from "vitest";
import { func, goFile } from "../review/scripted-engine.js";
import { failOnce, places, refusal, startBot } from "./support/bot.js";

const BUG = { "save.go": goFile(func("Save", "bad(x)")) };
const YML = ".github/nilbot.yml";
const OFF = "rules:\n  typed-nil: off\n";

test.each([
  ["its own file", { [YML]: OFF }, {}, 0],
  ["a .yaml file from Windows", { ".github/nilbot.yaml": "\uFEFFRules:\r\n  typed-nil: False\r\n" }, {}, 0],
  ["the owner's file", {}, { [YML]: OFF }, 0],
  ["its own empty file before the owner's", { [YML]: "" }, { [YML]: OFF }, 1],
  ["the file that it extends", { [YML]: "_extends: .github:go.yml" }, { "go.yml": OFF }, 0],
  ["its own level over an extended one", { [YML]: "_extends: .github\nrules: {typed-nil: error}" }, { [YML]: OFF }, 1],
  ["both lists", { [YML]: "_extends: acme/.github\nexclude: [a.go]" }, { [YML]: "exclude: [save.go]" }, 0],
])("a repository follows %s", async (_, own, owners, comments) => {
  const bot = await startBot(own);
  bot.github.addRepository(".github", owners);
  const { pull, check } = await bot.open(BUG);
  expect(pull.comments).toHaveLength(comments);
  expect(check.output.summary).not.toContain("Notes");
});

test("the pull request's own file does not count", async () => {
  const { pull } = await (await startBot()).open({ ...BUG, [YML]: OFF });
  expect(places(pull)).toEqual(["save.go:4"]);
});

test.each([
  ["rules:\n  typed-nill: off", "Unknown rule `typed-nill`. Did you mean `typed-nil`?"],
  ["_extends: missing", "`missing` does not exist"],
  ["_extends: shop", "leads in a circle"],
  ["_extends: shop:../../other/x.yml", "is not of the form"],
])("%j is named in the check run, and the rest applies", async (mistake, note) => {
  const { pull, check } = await (await startBot({ [YML]: `drafts: true\n${mistake}` })).open(BUG, { draft: true });
  expect(check.output.summary).toContain(note);
  expect(places(pull)).toEqual(["save.go:4"]);
});

test("a file that GitHub fails to send is not taken for a missing one", async () => {
  const bot = await startBot({ [YML]: OFF });
  failOnce(bot.github, /contents/, () => refusal(500));
  await expect(bot.open(BUG)).rejects.toMatchObject({ recovery: { kind: "retry" } });
});
