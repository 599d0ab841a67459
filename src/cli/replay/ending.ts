/** Tells why a finding of a commit's parent is gone in the commit. In doubt it never says that it was fixed. */
import { directivesIn } from "../../analysis/directive.js";
import type { Finding } from "../../analysis/finding.js";
import type { LineRange } from "../../analysis/request.js";
import { parseFile } from "../../go/syntax/parser.js";
import type { Place } from "../../review/change.js";
import type { ChangedFiles } from "../../review/changed-files.js";
import { type Block, blockDeleting } from "../../review/diff.js";

/** `vanished`: its code is as it was, and a change elsewhere hides it or nilbot cannot read it any more. */
export type Ending = "fixed" | "deleted" | "silenced" | "vanished";

interface Declared extends LineRange {
  readonly name: string;
}

const WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;
const TOO_COMMON = new Set("case defer else for func go if nil range return switch var _".split(" "));

export function endingOf(finding: Finding, files: ChangedFiles): Ending {
  const places = [finding, ...finding.trace];
  if (places.some(({ path }) => addsDirective(finding.rule, files.headPathOf(path), files))) return "silenced";
  const replacing = blockDeleting(files.blocks(files.headPathOf(finding.path)), finding.line);
  if (replacing) return isRewritten(finding, replacing, files) ? "fixed" : "deleted";
  if (!files.text(files.headPathOf(finding.path))) return "deleted";
  // A step after the use only shows the harm. Any edit there can hide that from nilbot, and leave the nil as it was.
  const use = finding.trace.findIndex(({ path, line }) => path === finding.path && line === finding.line);
  const causes = [finding, ...finding.trace.slice(0, use < 0 ? undefined : use)];
  const touched = causes.flatMap((place) => touchedDeclaration(place, files) ?? []);
  if (touched.length === 0) return "vanished";
  return touched.some(({ survives }) => survives) ? "fixed" : "deleted";
}

function addsDirective(rule: string, path: string, files: ChangedFiles): boolean {
  const count = (text: string): number =>
    (text.match(/\/\/.*/g) ?? []).flatMap(directivesIn).filter(({ rules }) => rules.includes(rule)).length;
  return count(files.text(path)) > count(files.baseText(files.basePathOf(path)));
}

/** The finding's own line is gone. Its function must be left, with a new line that still does the same work. */
function isRewritten(finding: Finding, block: Block, files: ChangedFiles): boolean {
  const path = files.headPathOf(finding.path);
  const now = declarationsIn(path, files.text(path)).filter(({ name }) => name === finding.declaration);
  const addedBy = ({ newStart, added }: Block): string[] =>
    files
      .lines(path)
      .slice(newStart - 1, newStart - 1 + added)
      .filter((_, index) => now.some(({ from, to }) => from <= newStart + index && newStart + index <= to))
      .map((line) => line.replace(/\/\/.*/, ""));
  const old = (files.baseText(finding.path).split("\n")[finding.line - 1] ?? "").replace(/\/\/.*/, "");
  const firstWord = (line: string): string | undefined => line.match(WORD)?.[0];
  // As where `return e` becomes `return nil`.
  if (block.deleted <= 2 && addedBy(block).some((line) => firstWord(line) === firstWord(old))) return true;
  const names = [...new Set(old.match(WORD))].filter((word) => !TOO_COMMON.has(word));
  const added = new Set(files.blocks(path).flatMap(addedBy).join("\n").match(WORD));
  return names.filter((name) => added.has(name)).length > names.length / 2;
}

/** Undefined where the commit leaves the declaration around this place of its parent alone. */
function touchedDeclaration({ path: basePath, line }: Place, files: ChangedFiles): { survives: boolean } | undefined {
  const path = files.headPathOf(basePath);
  const blocks = files.blocks(path);
  const before = blocks.length > 0 ? declarationsIn(basePath, files.baseText(basePath)) : [];
  const own = before.find(({ from, to }) => from <= line && line <= to);
  if (!own || !blocks.some(({ oldStart, deleted }) => oldStart <= own.to && own.from < oldStart + deleted))
    return undefined;
  const keepsFirstOrLast = [own.from, own.to].some((kept) => !blockDeleting(blocks, kept));
  const keepsName = declarationsIn(path, files.text(path)).some(({ name }) => name === own.name);
  return { survives: keepsName || (keepsFirstOrLast && !blockDeleting(blocks, line)) };
}

function declarationsIn(path: string, text: string): Declared[] {
  const file = parseFile(path, Buffer.from(text));
  return file.outline.map(({ receiver, names, start, end }) => ({
    name: [receiver, names[0]].filter(Boolean).join("."),
    from: file.positionOf(start).line,
    to: file.positionOf(end).line,
  }));
}
