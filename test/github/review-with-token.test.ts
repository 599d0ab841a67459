import { Octokit } from "@octokit/rest";
import { expect, test } from "vitest";
import { AUTHOR } from "../../demo/stand-in/repository.mjs";
import { reviewWithToken } from "../../src/github/review-with-token.js";
import { func, goFile, scriptedEngine } from "../review/scripted-engine.js";
import { cutOff, failOnce, mockGitHub, places } from "./support/bot.js";

function setUp(user = AUTHOR) {
  const github = mockGitHub();
  github.users.set("token", user);
  const repository = github.addRepository("shop", {});
  const pull = repository.openPull({ "save.go": goFile(func("Save", "bad(x)")) });
  const octokit = new Octokit({ auth: "token", log: { debug() {}, info() {}, warn() {}, error() {} } });
  const request = { octokit, owner: "acme", repo: "shop", number: 1, dryRun: false, engine: scriptedEngine };
  return { github, repository, pull, review: (fields = {}) => reviewWithToken({ ...request, ...fields }) };
}

test.each([AUTHOR, { login: "github-actions[bot]", id: 5, type: "Bot" }])("$login posts once", async (user) => {
  const { repository, pull, review } = setUp(user);
  expect((await review()).posted).toBe("comments");
  repository.push(pull, { "README.md": "shop" });
  expect(await review()).toMatchObject({ posted: undefined, report: { introduced: [{}] } });
  expect([places(pull), repository.checkRuns]).toEqual([["save.go:4"], []]);
});

test("a dry run only reads, also a closed pull request", async () => {
  const { repository, pull, review } = setUp();
  pull.state = "closed";
  expect((await review({ dryRun: true })).plan.review?.comments).toHaveLength(1);
  await expect(review()).rejects.toThrow("is closed");
  expect(repository.requests.filter((line) => !line.startsWith("GET "))).toEqual([]);
});

test("without a check run, the review lists what has no line in the diff", async () => {
  const { repository, pull, review } = setUp();
  repository.withoutPatch.add("save.go");
  await review();
  expect(pull.reviews).toMatchObject([{ body: expect.stringContaining("[`save.go:4`]") }]);
});

test("a passing fault is tried again, and a wrong number is not", async () => {
  const { github, repository, pull, review } = setUp();
  failOnce(github, /files/, cutOff);
  await review();
  expect(places(pull)).toEqual(["save.go:4"]);
  await expect(review({ number: 2 })).rejects.toMatchObject({ status: 404 });
  expect(repository.requests.filter((line) => line === "GET /pulls/2")).toHaveLength(1);
});
