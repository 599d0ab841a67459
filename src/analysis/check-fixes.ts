/** A fix is offered only if, applied in memory, it parses, removes its finding and brings no new one. */
import type { Decl, FuncDecl } from "../go/syntax/ast.js";
import { parseFile } from "../go/syntax/parser.js";
import type { SourceFile } from "../go/syntax/source-file.js";
import type { Declaration } from "../go/types/model.js";
import { isFunction } from "../go/types/source-package.js";
import { applyEdits } from "./apply-edits.js";
import { editedFunction, entriesOf, type FunctionInFile } from "./excerpt.js";
import type { Edit, Finding } from "./finding.js";
import type { Inspection, Inspector } from "./inspector.js";
import { countRedeclared, nameNumberer } from "./redeclared.js";
import type { CheckedFinding } from "./report.js";

/** Each trial costs a new look at the declaration, so in one with more fixes than this they are tried in groups. */
const MAX_TRIALS = 12;
/** Fewer for a huge declaration: the characters that all its single trials may look at. */
const MAX_TRIED_LENGTH = 400_000;
/** The same for its trials in groups. */
const MAX_GROUP_TRIED_LENGTH = 2_000_000;

/** One declaration's findings, less the fixes that fail. */
export function withCheckedFixes(
  inspector: Inspector,
  declaration: Declaration,
  drafts: readonly Finding[],
): CheckedFinding[] {
  const { start, end } = declaration.node;
  const maxTrials = Math.min(MAX_TRIALS, MAX_TRIED_LENGTH / (end - start));
  const isMany = drafts.filter(({ fix }) => fix).length > maxTrials;
  const findings = isMany ? withDistinctNames(declaration, drafts) : drafts;
  const groups = isMany ? soundGroups(inspector, declaration, findings) : [];
  const [proven, joint] = [new Set(groups.flat()), new Set(groups[0])];
  let trials = 0;
  return findings.map((finding): CheckedFinding => {
    const { fix, advice, sketch, ...bare } = finding;
    const inWords = { ...bare, ...(advice && { advice }), ...(sketch && { sketch }) };
    if (!fix) return inWords;
    if (proven.has(finding)) return { ...bare, fix: joint.has(finding) ? { ...fix, isJoint: true } : fix };
    if (trials++ >= maxTrials) return { ...inWords, hasUntriedFix: true };
    const after = inspectAfter(fix.edits, declaration, inspector);
    const change = after && changeByRule(findings, after);
    const isMended = change && (change.get(finding.rule) ?? 0) < 0 && [...change.values()].every((it) => it <= 0);
    return isMended ? { ...bare, fix } : inWords;
  });
}

/**
 * Groups of fixes that together remove exactly their own findings, the largest first. There are two groups for each
 * bit of a fix's number, so for any two fixes some group has the one without the other: a fix that also removes
 * another finding is noticed, and one bad fix leaves each of the others a sound group.
 */
function soundGroups(inspector: Inspector, declaration: Declaration, findings: readonly Finding[]): Finding[][] {
  if (!isFunction(declaration)) return [];
  const { node } = declaration;
  const all = apartInBody(declaration, findings);
  const bits = Math.ceil(Math.log2(all.length));
  if (all.length < 2 || (2 * bits + 1) * (node.end - node.start) > MAX_GROUP_TRIED_LENGTH) return [];
  const isSound = (group: readonly Finding[]): boolean => {
    const edited = editedFunction(declaration, group.flatMap(editsOf));
    if (!edited || redeclaresMore(edited, declaration)) return false;
    const members = new Set(group);
    const others = findings.filter((finding) => !members.has(finding));
    const change = changeByRule(others, inspectRevised(inspector, declaration, edited));
    return change !== undefined && [...change.values()].every((it) => it === 0);
  };
  const halves = Array.from({ length: 2 * bits }, (_, half) =>
    all.filter((_, number) => ((number >> (half >> 1)) & 1) === (half & 1)),
  );
  const sound = halves.filter(isSound).sort((a, b) => b.length - a.length);
  return sound.length === halves.length && isSound(all) ? [all] : sound;
}

function withDistinctNames(declaration: Declaration, findings: readonly Finding[]): readonly Finding[] {
  if (!isFunction(declaration)) return findings;
  const { file, node } = declaration;
  const edited = editedFunction(declaration, apartInBody(declaration, findings).flatMap(editsOf));
  if (!edited || !redeclaresMore(edited, declaration)) return findings;
  const numbered = nameNumberer(file.text.slice(node.start, node.end));
  return findings.map((finding) => (finding.fix ? { ...finding, fix: numbered(finding.fix) } : finding));
}

function redeclaresMore(edited: FunctionInFile, original: FunctionInFile): boolean {
  const countIn = ({ file, node }: FunctionInFile): number => {
    const body = file.bodyOf(node);
    return body ? countRedeclared(body) : 0;
  };
  return countIn(edited) > countIn(original);
}

/** Findings whose fixes lie below the function's first line and inside it, and have no line in common. */
function apartInBody({ file, node }: Declaration, findings: readonly Finding[]): Finding[] {
  const lastLine = file.positionOf(node.end).line;
  let takenLine = file.positionOf(node.start).line;
  return findings.filter((finding) => {
    const [first, last] = [editsOf(finding)[0], editsOf(finding).at(-1)];
    if (!first || !last || first.line <= takenLine || last.endLine > lastLine) return false;
    takenLine = last.endLine;
    return true;
  });
}

function editsOf({ fix }: Finding): readonly Edit[] {
  return fix?.edits ?? [];
}

/** How many more findings each rule has afterwards. Undefined where not all of them are known. */
function changeByRule(before: readonly Finding[], after: Inspection): Map<string, number> | undefined {
  const change = new Map<string, number>();
  for (const { rule } of before) change.set(rule, (change.get(rule) ?? 0) - 1);
  for (const { rule } of after.problems) change.set(rule, (change.get(rule) ?? 0) + 1);
  return after.isCutShort ? undefined : change;
}

/** Undefined where the edits break the declaration. */
function inspectAfter(edits: readonly Edit[], declaration: Declaration, inspector: Inspector): Inspection | undefined {
  if (isFunction(declaration)) {
    const edited = editedFunction(declaration, edits);
    if (edited) return inspectRevised(inspector, declaration, edited);
  }
  // A new signature, type or other function can change what any declaration means.
  const { path, text } = declaration.file;
  const after = parseFile(path, Buffer.from(applyEdits(text, edits)));
  const node = counterpart(declaration, after);
  if (!node) return undefined;
  const fresh = inspector.withText(path, after.text);
  const opened = fresh.program.open(path);
  const entry = opened?.file.outline.find(({ end }) => end > node.start);
  const revised = entry && opened?.file.declOf(entry);
  return opened && revised && fresh.inspect(fresh.program.declarationIn(opened.package, opened.file, revised));
}

function inspectRevised(
  inspector: Inspector,
  original: Declaration<FuncDecl>,
  { file, node }: FunctionInFile,
): Inspection {
  const inspection = inspector.inspect(inspector.program.revise(original, file, node));
  inspector.release(file);
  return inspection;
}

/** The declaration in the same place of another version of its file, if that has no syntax error. */
function counterpart({ file, node }: Declaration, other: SourceFile): Decl | undefined {
  const [before, after] = [entriesOf(file), entriesOf(other)];
  const entry = before.length === after.length ? after[before.findIndex(({ end }) => end > node.start)] : undefined;
  const found = entry && other.declOf(entry);
  return found?.kind === "FuncDecl" && !other.bodyOf(found) ? undefined : found;
}
