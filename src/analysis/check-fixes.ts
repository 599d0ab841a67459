/** A fix is offered only if, applied in memory, it parses, removes its finding and brings no new one. */
import type { Decl } from "../go/syntax/ast.js";
import { parseFile } from "../go/syntax/parser.js";
import type { OutlineEntry, SourceFile } from "../go/syntax/source-file.js";
import type { Declaration } from "../go/types/model.js";
import { isFunction } from "../go/types/source-package.js";
import type { Problem } from "../rules/rule.js";
import { applyEdits } from "./apply-edits.js";
import type { Finding, Fix } from "./finding.js";
import type { Inspection, Inspector } from "./inspector.js";

/** Each trial costs a new look at the declaration, so one with more fixes than this keeps only the first ones. */
const MAX_TRIALS = 12;
/** Fewer for a huge declaration: the characters that all its trials may look at. */
const MAX_TRIED_LENGTH = 400_000;

/** One declaration's findings, less the fixes that fail. */
export function withCheckedFixes(inspector: Inspector, declaration: Declaration, findings: Finding[]): Finding[] {
  const { start, end } = declaration.node;
  const maxTrials = Math.min(MAX_TRIALS, MAX_TRIED_LENGTH / (end - start));
  let trials = 0;
  return findings.map((finding) => {
    const { fix, advice, ...bare } = finding;
    const after = fix && trials++ < maxTrials ? inspectAfter(fix, declaration, inspector) : undefined;
    return fix && after && !after.isCutShort && isMended(finding, findings, after.problems)
      ? { ...bare, fix }
      : { ...bare, ...(advice && { advice }) };
  });
}

function isMended({ rule }: Finding, before: readonly Finding[], after: readonly Problem[]): boolean {
  const count = (list: readonly { rule: string }[], id: string): number => list.filter((it) => it.rule === id).length;
  const change = (id: string): number => count(after, id) - count(before, id);
  return change(rule) < 0 && [...new Set(after.map((problem) => problem.rule))].every((id) => change(id) <= 0);
}

/** Undefined where the fix breaks the declaration. */
function inspectAfter(fix: Fix, declaration: Declaration, inspector: Inspector): Inspection | undefined {
  const before = declaration.file;
  const after = parseFile(before.path, Buffer.from(applyEdits(before.text, fix.edits)));
  const node = counterpart(declaration, after);
  if (!node) return undefined;
  const isLocal = withoutBody(before, declaration.node) === withoutBody(after, node);
  if (isFunction(declaration) && node.kind === "FuncDecl" && isLocal) {
    const inspection = inspector.inspect(inspector.program.revise(declaration, after, node));
    inspector.release(after);
    return inspection;
  }
  // A new signature, type or other function can change what any declaration means.
  const fresh = inspector.withText(after.path, after.text);
  const opened = fresh.program.open(after.path);
  const revised = opened && fresh.program.declarationsOf(opened).find((other) => other.node.start === node.start);
  return revised && fresh.inspect(revised);
}

/** The declaration in the same place of another version of its file, if that has no syntax error. */
function counterpart({ file, node }: Declaration, other: SourceFile): Decl | undefined {
  const [before, after] = [entriesOf(file), entriesOf(other)];
  const entry = before.length === after.length ? after[before.findIndex(({ end }) => end > node.start)] : undefined;
  const found = entry && other.declOf(entry);
  return found?.kind === "FuncDecl" && !other.bodyOf(found) ? undefined : found;
}

/** The declarations of a file, less the body of one. */
function withoutBody(file: SourceFile, declaration: Decl): string {
  return entriesOf(file)
    .map(({ start, end, bodySpan }) =>
      file.text.slice(start, start === declaration.start ? (bodySpan?.start ?? end) : end),
    )
    .join("\n");
}

function entriesOf(file: SourceFile): OutlineEntry[] {
  return file.outline.filter(({ keyword }) => keyword !== "import");
}
