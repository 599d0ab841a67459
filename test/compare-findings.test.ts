import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";

const scratch = mkdtempSync(join(tmpdir(), "nilbot-compare-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function write(path, text) {
  mkdirSync(dirname(join(scratch, path)), { recursive: true });
  writeFileSync(join(scratch, path), text);
}

/** A build that answers every check with these findings. */
function buildFinding(name, findings) {
  write(`${name}/dist/cli/main.js`, `console.log(${JSON.stringify(JSON.stringify({ findings, skipped: [] }))})`);
  return join(scratch, name);
}

function compare(oldBuild, newBuild) {
  const args = ["scripts/compare-findings.mjs", oldBuild, newBuild, join(scratch, "repositories")];
  return spawnSync(process.execPath, args, { encoding: "utf8" });
}

write("repositories/shop/a.go", "package a\n\nfunc f() int {\n\tvar p *int\n\treturn *p\n}\n");

test("a build agrees with itself", () => {
  const { status, stdout } = compare(".", ".");
  expect(stdout).toMatch(/^shop: 1 findings .* now 1 /);
  expect(status).toBe(0);
});

test("tells gained, lost and changed findings apart", () => {
  const at = (line, message) => ({ rule: "nil-deref", path: "a.go", line, column: 1, message });
  const before = buildFinding("before", [at(1, "same"), at(2, "gone"), at(3, "old words")]);
  const after = buildFinding("after", [at(1, "same"), at(3, "new words"), at(4, "fresh")]);
  const { status, stdout } = compare(before, after);
  expect(stdout.match(/^ {2}\w.*/gm)).toEqual([
    "  lost    shop/a.go:2:1 nil-deref: gone",
    "  changed shop/a.go:3:1 nil-deref: new words",
    "  gained  shop/a.go:4:1 nil-deref: fresh",
  ]);
  expect(status).toBe(1);
});

test("a checkout that is not built is an error", () => {
  const { status, stderr } = compare(".", scratch);
  expect(stderr).toContain("npm run build");
  expect(status).toBe(2);
});
