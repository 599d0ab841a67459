import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { requireTool } from "../tools.js";

function compare(...args: string[]) {
  const { status, stdout, stderr } = spawnSync("node", ["scripts/compare-types.mjs", "--json", ...args], {
    encoding: "utf8",
  });
  expect(stderr).toBe("");
  return { status, ...JSON.parse(stdout) };
}

test("agrees with go/types on every corner of the language", (context) => {
  requireTool("go", context);
  const result = compare("fixtures/language");
  expect(result.differences).toEqual([]);
  expect(result.files).toBe(6);
  expect(result.conversions.agree).toBeGreaterThan(25);
});

test("agrees with go/types on a slice of the standard library", (context) => {
  requireTool("go", context);
  const result = compare("std", "encoding/json", "slices", "maps", "log/slog", "text/template");
  expect(result.types.agree).toBeGreaterThan(50_000);
  expect(result.status, JSON.stringify(result.differences, null, 1)).toBe(0);
});
