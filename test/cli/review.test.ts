import { expect, onTestFinished, test } from "vitest";
import { StandInGitHub } from "../../demo/stand-in/github.mjs";
import { expectError, nilbot } from "./command.js";
import { scratch } from "./scratch.js";
import { CLEAN_SHOP, SHOP } from "./shop.js";

async function serve(github) {
  const { host, close } = await github.listen();
  onTestFinished(close);
  return host;
}

/** A pull request that adds a typed nil, and a way to review it. */
async function pullRequest(files = {}) {
  const github = new StandInGitHub();
  github.users.set("ghp_right", { login: "reviewer", type: "User" });
  const repo = github.addRepository("shop", { ...CLEAN_SHOP, ...files });
  const pull = repo.openPull({ "save.go": SHOP["save.go"] });
  const host = await serve(github);
  const settings = { GHE_HOST: host, GHE_PROTOCOL: "http", GITHUB_TOKEN: "ghp_right" };
  function review({ url = `http://${host}/acme/shop/pull/1/files`, flags = [], ...env } = {}) {
    return nilbot(scratch(), ["review", url, ...flags], { ...settings, ...env });
  }
  return { github, repo, pull, host, review };
}

test("posts one review without a check run, never repeats it, and marks what was mended", async () => {
  const { repo, pull, review } = await pullRequest();
  expect(await review()).toEqual({
    stdout: expect.stringMatching(/^save\.go:4:9: error: .* \[typed-nil\]\n$/),
    stderr: "1 error in 1 file; posted a review with 1 comment.\n",
    code: 0,
  });
  expect(pull.comments).toMatchObject([{ path: "save.go", body: expect.stringContaining("```suggestion") }]);
  expect(repo.checkRuns).toEqual([]);

  expect((await review()).stderr).toContain("nothing new to post");
  expect(pull.reviews).toHaveLength(1);

  repo.push(pull, { "save.go": "package shop\n" });
  expect((await review()).stderr).toContain("edited 1 earlier comment");
});

test("--dry-run prints the comment that a real run posts, and only reads", async () => {
  const { repo, pull, review } = await pullRequest();
  const { stdout, stderr } = await review({ flags: ["--dry-run"] });
  expect(stderr).toContain("would post a review with 1 comment");
  expect(repo.requests.filter((line) => !line.startsWith("GET "))).toEqual([]);

  await review();
  expect(stdout).toContain(`--- comment on save.go:4\n${pull.comments[0].body.replace(/^<!--.*\s+/, "")}\n`);
});

test("fail-on decides the exit code, and a mistake in the configuration is named", async () => {
  const { review } = await pullRequest({ ".github/nilbot.yml": "fail-on: error\ndraft: true\n" });
  expect(await review()).toMatchObject({ stderr: expect.stringContaining("Did you mean `drafts`?"), code: 1 });
});

test("a URL on another host is refused before any request", async () => {
  const { repo, review } = await pullRequest();
  const other = new StandInGitHub();
  const otherRepo = other.addRepository("shop", CLEAN_SHOP);
  expectError(await review({ url: `http://${await serve(other)}/acme/shop/pull/1` }), "but GITHUB_TOKEN is for");
  expect([...repo.requests, ...otherRepo.requests]).toEqual([]);
});

test("a wrong URL or token is named, and the token is never shown", async () => {
  const { host, review } = await pullRequest();
  expectError(await review({ url: `http://${host}/acme/shop/issues/1` }), "not a pull request's URL");
  expectError(await review({ url: `http://${host}/acme/shop/pull/2` }), "acme/shop#2 does not exist");
  expectError(await review({ GITHUB_TOKEN: "" }), "GITHUB_TOKEN is not set");
  const pasted = await review({ GITHUB_TOKEN: "ghp_right\nghp_right" });
  expectError(pasted, "GITHUB_TOKEN holds");
  expect(pasted.stderr).not.toContain("ghp_right");
});

test("a token that may only read, here in GH_TOKEN, still has the findings printed", async () => {
  const { github, review } = await pullRequest();
  const refusal = { status: 403, body: { message: "Resource not accessible by integration" } };
  github.intercept = ({ line }, answer) => (line.startsWith("POST /pulls") ? refusal : answer());
  expect(await review({ GITHUB_TOKEN: "", GH_TOKEN: "ghp_right" })).toEqual({
    stdout: expect.stringMatching(/^save\.go:4:9: error: /),
    stderr: expect.stringMatching(/needs `pull-requests: write`.*\n1 error in 1 file; nothing was posted/),
    code: 0,
  });
});

test.each([
  ["GET /pulls/1", 401, "GITHUB_TOKEN is wrong or has expired"],
  ["GET /pulls/1/files", 403, "GITHUB_TOKEN lacks a permission for acme/shop"],
])("%s answered with %i names the cause", async (line, status, cause) => {
  const { github, review } = await pullRequest();
  github.intercept = (request, answer) =>
    request.line === line ? { status, body: { message: "Resource not accessible by integration" } } : answer();
  expectError(await review(), cause);
});

test("a changed file that does not parse fails a gate, and a directive that cannot work is named", async () => {
  const { repo, pull, review } = await pullRequest({ ".github/nilbot.yml": "fail-on: error\n" });
  const mistyped = "package shop\n\nvar limit = 1 //nilbot:ignore typed-nli reason\n";
  repo.push(pull, { "save.go": mistyped, "broken.go": "package shop\n\nfunc Broken( {\n" });
  const { code, stderr } = await review();
  expect(code).toBe(2);
  expect(stderr).toMatch(/save\.go:3: .*typed-nli/);
});
