import { execFileSync, execSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./command.js";
import { scratch } from "./scratch.js";
import { SHOP } from "./shop.js";

const { scripts: _, ...MANIFEST } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));

/** Packs a copy without scripts, since packing the checkout would rebuild dist/ under the other tests. */
function pack() {
  const copy = scratch();
  const filter = (file) => !["node_modules", ".git"].includes(path.relative(ROOT, file));
  fs.cpSync(ROOT, copy, { recursive: true, filter });
  fs.writeFileSync(path.join(copy, "package.json"), JSON.stringify(MANIFEST));
  const [{ filename, files }] = JSON.parse(execSync("npm pack --json --offline", { cwd: copy, encoding: "utf8" }));
  return { tarball: path.join(copy, filename), files: files.map((file) => file.path) };
}

/** Offline: the declared dependencies are links into the checkout. scripts/check-install.sh does real installs. */
function install(tarball) {
  const folder = scratch();
  execFileSync("tar", ["-xzf", tarball, "-C", folder]);
  for (const name of Object.keys(MANIFEST.dependencies)) {
    const link = path.join(folder, "node_modules", name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(path.join(ROOT, "node_modules", name), link, "junction");
  }
  return path.join(folder, "package", MANIFEST.bin.nilbot);
}

test("the package holds only what runs, and finds its grammar, data and pages outside the checkout", () => {
  const { tarball, files } = pack();
  const needed =
    /^(?:dist\/.*\.js|dist\/index\.d\.ts|dist\/analysis\/(?:engine\.\w+|build-id)|data\/.*|docs\/rules\/.*|docs\/faq\.md|app\.yml|nilbot\.schema\.json|package\.json|README\.md|LICENSE)$/;
  expect(files.filter((file) => !needed.test(file))).toEqual([]);

  const main = install(tarball);
  const fetchGo = `package shop

import "net/http"

func Fetch(url string) error {
	response, err := http.Get(url)
	defer response.Body.Close()
	return err
}
`;
  const cwd = scratch({ ...SHOP, "fetch.go": fetchGo });
  const env = { NILBOT_CACHE_DIR: scratch() };
  const run = (...args) => spawnSync(process.execPath, [main, ...args], { cwd, env, encoding: "utf8" });
  const rules = run("check").stdout.match(/\[[a-z-]+\]$/gm);
  expect(rules).toEqual(["[use-before-error-check]", "[typed-nil]"]);
  expect(fs.readdirSync(env.NILBOT_CACHE_DIR)).toEqual(["results"]);
  expect(run("explain", "typed-nil").stdout).toContain("Why is my error not nil");
  expect(run("serve").stderr).toContain("APP_ID");
});
