import { expect, test } from "vitest";
import type { Finding } from "../../src/analysis/finding.js";
import { analyzeFiles, type Mark, marksOf, readArchives } from "./archive.js";

function matches(mark: Mark, { path, line, rule, confidence }: Finding) {
  return mark.path === path && mark.line === line && mark.rule === rule && mark.confidence === confidence;
}

function differences(marks: Mark[], findings: readonly Finding[]) {
  const unmarked = [...findings];
  const unmet = marks.flatMap((mark) => {
    const place = `${mark.path}:${mark.line}`;
    const index = unmarked.findIndex((finding) => matches(mark, finding));
    if (index < 0) return [`${place}: missing ${mark.confidence} ${mark.rule}`];
    const [{ fix, sketch }] = unmarked.splice(index, 1);
    const hasFix = fix !== undefined;
    if (mark.hasSketch && !hasFix && !sketch) return [`${place}: missing sketch for ${mark.rule}`];
    return mark.hasFix === !hasFix ? [`${place}: ${hasFix ? "surplus" : "missing"} fix for ${mark.rule}`] : [];
  });
  // Advice applies to much correct code, so an archive answers only for that of the rules that it marks.
  const surplus = unmarked.filter(
    ({ confidence, rule }) => confidence !== "low" || marks.some((mark) => mark.rule === rule),
  );
  return [...unmet, ...surplus.map((it) => `${it.path}:${it.line}: surplus ${it.confidence} ${it.rule}: ${it.title}`)];
}

test.each(readArchives().map((archive) => [archive.name, archive.files]))("%s", async (_, files) => {
  const marks = marksOf(files);
  const strict = await analyzeFiles(files, { preset: "strict" });
  expect(strict.skipped).toEqual([]);
  expect(differences(marks, strict.findings)).toEqual([]);

  const { findings } = await analyzeFiles(files);
  const wanted = marks.filter(({ isNote }) => !isNote);
  expect(differences(wanted, findings)).toEqual([]);
  expect(findings.filter(({ level }) => level === "note")).toEqual([]);
});
