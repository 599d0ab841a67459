/** Whatever a cache has seen before, the report is the one that a run without it gives. */

import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { analyze } from "../../src/analysis/analyze.js";
import { Inspector } from "../../src/analysis/inspector.js";
import { DEFAULT_SETTINGS } from "../../src/analysis/settings.js";
import { memoryTree } from "../../src/go/packages/memory-tree.js";
import { readArchives } from "../rules/archive.js";
import { damaged } from "./damage.js";
import { STATEMENT_CHOICES, type Version, versionOf } from "./edited-module.js";

const SEED = Number(process.env.SEED ?? 20_262);
const RUNS = Number(process.env.RUNS ?? 30);

const inspections = vi.spyOn(Inspector.prototype, "inspect");

/** `skipped` is the number of a file that is not checked, so that its results come about only as others need them. */
type Step = Version & { readonly skipped: number };

async function reportOn({ files, modules, settings, skipped }: Step, folder?: string) {
  const paths = Object.keys(files).filter((file, index) => file.endsWith(".go") && index !== skipped);
  inspections.mockClear();
  const report = await analyze({
    tree: memoryTree(files),
    files: paths.sort(),
    modules: (_, version) => modules[version] && memoryTree(modules[version]),
    settings,
    cache: folder === undefined ? undefined : { folder, maxBytes: 2 ** 30, namespace: "" },
  });
  return { report, inspected: inspections.mock.calls.length };
}

async function compareOver(histories: fc.Arbitrary<Step[]>) {
  const totals = { findings: 0, warm: 0, cold: 0 };
  const property = fc.asyncProperty(histories, async (steps) => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "nilbot-cache-"));
    try {
      for (const step of steps) {
        const [warm, cold] = [await reportOn(step, folder), await reportOn(step)];
        expect(warm.report).toEqual(cold.report);
        totals.findings += cold.report.findings.length;
        totals.warm += warm.inspected;
        totals.cold += cold.inspected;
      }
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS });
  // The test would also pass with nothing to find, or with a cache that is never used.
  expect(totals.findings).toBeGreaterThan(3 * RUNS);
  expect(totals.warm).toBeLessThan(0.7 * totals.cold);
}

/** Unlike `fc.nat`, it does not favour small numbers. */
const anyNumber = fc.noBias(fc.nat(10_000));

test("under edits of bodies, signatures, fields, files, go.mod, modules and settings", async () => {
  const statements = fc.array(anyNumber, { minLength: STATEMENT_CHOICES, maxLength: STATEMENT_CHOICES });
  const edits = fc.array(fc.tuple(anyNumber, anyNumber, fc.noBias(fc.nat(12))), { minLength: 10, maxLength: 14 });
  const histories = fc.tuple(statements, edits).map(([first, changes]) => {
    const choices = [...first];
    return changes.map(([where, choice, skipped]) => {
      let count = 0;
      const version = versionOf((options) => options[(choices[count++] ?? 0) % options.length]);
      choices[where % count] = choice;
      return { ...version, skipped };
    });
  });
  await compareOver(histories);
});

test("under damage to the fixtures of all rules", async () => {
  const settings = { ...DEFAULT_SETTINGS, preset: "strict" } as const;
  const fixture = fc.noBias(fc.constantFrom(...readArchives()));
  const damages = fc.array(fc.tuple(anyNumber, anyNumber, anyNumber), { minLength: 5, maxLength: 5 });
  const histories = fc.tuple(fixture, damages).map(([{ files }, edits]) => {
    const versions = edits.map((edit) => damaged(files, edit));
    return [...versions.slice(0, 2), files, ...versions.slice(2)].map((it) => ({
      files: it,
      modules: {},
      settings,
      skipped: -1,
    }));
  });
  await compareOver(histories);
});
