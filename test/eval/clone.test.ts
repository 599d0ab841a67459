import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { commit, git } from "../cli/scratch.js";
import { BUGGY, cellsOf, project, REPO } from "./support.js";

test("clones a set, leaves a complete clone alone, and fetches a commit that it lacks", () => {
  const shop = project([{ "a.go": BUGGY }]);
  const clones = ["--repos", path.join(shop.root, "clones")];
  const clone = () => shop.run("clone", ...clones, "--remote", pathToFileURL(shop.repos).href).stdout;
  expect(clone()).toBe(`${REPO}: cloned\n`);
  expect(clone()).toBe(`${REPO}: present\n`);

  commit(shop.clone, { "b.go": "package shop\n" });
  shop.pin(git(shop.clone, "rev-parse", "HEAD").trim());
  expect(shop.run("findings", ...clones).stderr).toMatch(/lacks the commit \w+: run the command clone/);
  expect(clone()).toBe(`${REPO}: fetched\n`);
  expect(cellsOf(shop.run("findings", ...clones).stdout, REPO)[0]).toBe("7");
});

test("a remote without the repository is an error", () => {
  const shop = project([{}]);
  const { status, stderr } = shop.run("clone", "--repos", path.join(shop.root, "clones"), "--remote", shop.work);
  expect(stderr).toContain("does not exist");
  expect(status).toBe(2);
});
