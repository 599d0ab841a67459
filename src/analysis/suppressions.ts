import { packageClauseOffset } from "../go/models/files.js";
import type { AnyNode, Span } from "../go/syntax/ast.js";
import type { SourceFile } from "../go/syntax/source-file.js";
import { type Directive, directivesIn } from "./directive.js";

/** A directive in its file. Lines are inclusive. */
export interface Suppression extends Directive {
  /** Of the comment. */
  readonly line: number;
  /** It silences the findings that start from here to there. */
  readonly from: number;
  readonly to: number;
  /** The line of code that it stands on, or directly above. */
  readonly codeLine: number | undefined;
}

const MAY_HOLD_DIRECTIVE = /nolint|lint:|nil-?b|[:-]ignore/i;
const WITHOUT_CODE = "The directive covers no code. Put it at the end of a line, or directly above one.";

const byFile = new WeakMap<SourceFile, readonly Suppression[]>();

/**
 * Scopes are golangci-lint's: a directive covers the lines of its comment group, and all of what starts directly below
 * the group in the same column.
 */
export function suppressionsIn(file: SourceFile): readonly Suppression[] {
  const { text } = file;
  let all = byFile.get(file);
  if (!all) {
    all = MAY_HOLD_DIRECTIVE.test(text) ? commentGroups(file).flatMap((group) => inGroup(file, group)) : [];
    byFile.set(file, all);
  }
  return all;
}

export function covers({ rules, from, to }: Suppression, rule: string, line: number): boolean {
  return from <= line && line <= to && rules.includes(rule);
}

/** Tells whether a comment silences `rule` for every finding that starts on `line`. */
export function suppressionsOf(file: SourceFile): (rule: string, line: number) => boolean {
  return (rule, line) => suppressionsIn(file).some((suppression) => covers(suppression, rule, line));
}

interface CommentGroup {
  readonly comments: Span[];
  readonly start: number;
  end: number;
  readonly followsCode: boolean;
}

/** As in go/parser: code or a blank line ends a group, and one that follows code ends with its line. */
function commentGroups(file: SourceFile): CommentGroup[] {
  const groups: CommentGroup[] = [];
  for (const comment of file.comments()) {
    const last = groups.at(-1);
    const allowedGap = last?.followsCode ? /^[ \t]*$/ : /^[ \t\r]*(?:\n[ \t]*)?$/;
    if (last && allowedGap.test(file.text.slice(last.end, comment.start))) {
      last.comments.push(comment);
      last.end = comment.end;
    } else {
      const before = file.text.slice(comment.start - file.positionOf(comment.start).column + 1, comment.start);
      groups.push({ comments: [comment], start: comment.start, end: comment.end, followsCode: before.trim() !== "" });
    }
  }
  return groups;
}

function inGroup(file: SourceFile, group: CommentGroup): Suppression[] {
  const lineOf = (offset: number): number => file.positionOf(offset).line;
  return group.comments.flatMap((comment) =>
    directivesIn(file.text.slice(comment.start, comment.end)).map((directive): Suppression => {
      const line = lineOf(comment.start);
      const start = startOfCodeBelow(file, group);
      const codeLine = group.followsCode ? line : start === undefined ? undefined : lineOf(start);
      const placed = { ...directive, line, codeLine, from: lineOf(group.start), to: lineOf(group.end) };
      if (directive.scope === "file") return { ...placed, from: 1, to: lineOf(file.text.length) };
      if (start === undefined)
        return directive.isOwn && !codeLine ? { ...placed, mistake: directive.mistake ?? WITHOUT_CODE } : placed;
      if (directive.scope === "line") return { ...placed, to: lineOf(start) };
      const isAligned = file.positionOf(start).column === file.positionOf(group.start).column;
      return isAligned || directive.isOwn ? { ...placed, to: lineOf(endOfCodeAt(file, start)) } : placed;
    }),
  );
}

function startOfCodeBelow({ text }: SourceFile, group: CommentGroup): number | undefined {
  const gap = /[^\n]*\n[ \t]*(?=\S)/y;
  gap.lastIndex = group.end;
  return !group.followsCode && gap.test(text) ? gap.lastIndex : undefined;
}

function endOfCodeAt(file: SourceFile, start: number): number {
  if (start === packageClauseOffset(file.text)) return file.text.length;
  return outermostNodeAt(file, start)?.end ?? start;
}

function outermostNodeAt(file: SourceFile, offset: number): AnyNode | undefined {
  const holdsOffset = (node: Span): boolean => node.start <= offset && offset < node.end;
  let node: AnyNode | undefined = file.decls.find(holdsOffset);
  while (node && node.start !== offset) {
    const parts: unknown[] = node.kind === "FuncDecl" ? [file.bodyOf(node), node.type] : Object.values(node).flat();
    node = parts.filter(isNode).find(holdsOffset);
  }
  return node;
}

function isNode(value: unknown): value is AnyNode {
  return typeof value === "object" && value !== null && "kind" in value;
}
