import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { StandInGitHub } from "../../demo/stand-in/github.mjs";
import { createProgram } from "../../src/cli/program.js";
import { ROOT } from "./command.js";
import { commit, git, repository, scratch } from "./scratch.js";
import { buggy, CLEAN_SHOP, SHOP } from "./shop.js";

const readYaml = (name) => parse(fs.readFileSync(path.join(ROOT, name), "utf8"));
const ACTION = readYaml("action.yml");

/** Runs the last step of action.yml as a runner would, with its inputs filled in. */
function runAction(cwd, event, given = {}, variables = {}) {
  const step = ACTION.runs.steps.at(-1);
  const inputs = { token: "ghp_right", ...given };
  const filledIn = (expression) => {
    const [, name] = /^\$\{\{ inputs\.([\w-]+) \}\}$/.exec(expression);
    return inputs[name] ?? ACTION.inputs[name].default;
  };
  const env = {
    ...{ PATH: process.env.PATH, HOME: cwd, GITHUB_ACTION_PATH: ROOT, ...variables },
    GITHUB_EVENT_PATH: path.join(scratch({ "event.json": JSON.stringify(event) }), "event.json"),
    ...Object.fromEntries(Object.entries(step.env).map(([name, expression]) => [name, filledIn(expression)])),
  };
  return new Promise((resolve) => {
    execFile("sh", ["-c", step.run], { cwd, env }, (error, stdout) => resolve({ code: error?.code ?? 0, stdout }));
  });
}

async function pullRequest(files = {}) {
  const github = new StandInGitHub();
  github.users.set("ghp_right", { login: "reviewer", type: "User" });
  const pull = github.addRepository("shop", { ...CLEAN_SHOP, ...files }).openPull({ "save.go": SHOP["save.go"] });
  const { host, close } = await github.listen();
  onTestFinished(close);
  const event = { pull_request: { html_url: `http://${host}/acme/shop/pull/1` } };
  const run = (inputs) => runAction(scratch(), event, inputs, { GITHUB_API_URL: `http://${host}/api/v3` });
  return { github, pull, run };
}

const ANNOTATION = expect.stringMatching(/^::error file=save\.go,line=4,.*\n$/);
const REFUSAL = { status: 403, body: { message: "Resource not accessible by integration" } };

test("it reviews a pull request without a checkout", async () => {
  const { pull, run } = await pullRequest();
  expect(await run()).toEqual({ code: 0, stdout: expect.stringMatching(/^save\.go:4:9: error: .*\n$/) });
  expect(pull.comments).toMatchObject([{ path: "save.go", line: 4 }]);
});

test("with a token that may only read it annotates, and fails as the configuration says", async () => {
  const { github, run } = await pullRequest({ ".github/nilbot.yml": "fail-on: error\n" });
  github.intercept = ({ line }, answer) => (line.startsWith("POST /pulls") ? REFUSAL : answer());
  expect(await run()).toEqual({ code: 1, stdout: ANNOTATION });
});

test("in the mode `annotations` it posts nothing", async () => {
  const { pull, run } = await pullRequest();
  expect(await run({ mode: "annotations", "fail-on": "warning" })).toEqual({ code: 1, stdout: ANNOTATION });
  expect(pull.reviews).toEqual([]);
});

test("a wrong input and a missing permission are annotated", async () => {
  const { github, run } = await pullRequest();
  expect(await run({ mode: "comment" })).toEqual({ code: 2, stdout: expect.stringMatching(/^::error .*`mode` must/) });
  github.intercept = () => REFUSAL;
  expect(await run()).toEqual({ code: 2, stdout: expect.stringContaining("`pull-requests: read`") });
});

test("it checks the change of a merge group, and all of a push", async () => {
  const root = repository({ ...CLEAN_SHOP, "old.go": `package shop\n${buggy("Old")}` });
  commit(root, SHOP);
  const [base_sha, head_sha] = git(root, "rev-parse", "main", "topic").split("\n");
  const merged = await runAction(root, { merge_group: { base_sha, head_sha } }, { "fail-on": "error" });
  expect(merged).toEqual({ code: 1, stdout: ANNOTATION });
  const { code, stdout } = await runAction(root, { ref: "refs/heads/topic" });
  expect([code, stdout.match(/(?<=file=)\w+/g)]).toEqual([0, ["old", "save"]]);
});

test.each(readYaml(".pre-commit-hooks.yaml"))("the hook $id names a command and flags that exist", ({ entry }) => {
  const [program, name, ...flags] = entry.split(" ");
  const command = createProgram().commands.find((it) => it.name() === name);
  expect([program, command.parseOptions(flags)]).toEqual(["nilbot", { operands: [], unknown: [] }]);
});
