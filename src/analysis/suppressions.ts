import { packageClauseOffset } from "../go/models/files.js";
import type { AnyNode, Span } from "../go/syntax/ast.js";
import type { SourceFile } from "../go/syntax/source-file.js";

/** Lines, inclusive, on which some rules or all are silenced. */
interface Scope {
  readonly rules: readonly string[] | "all";
  readonly from: number;
  readonly to: number;
}

const NOLINT = /^\/[/ ]*nolint(?:$|\s|:\s*(?<names>[\w-]+(?:\s*,\s*[\w-]+)*))/;
const IGNORE = /^\/\/\s*nilbot:ignore\s+(?<names>[\w-]+(?:\s*,\s*[\w-]+)*)/;

/**
 * Tells whether a comment silences `rule` for a finding that starts on `line`. Scopes are golangci-lint's: a directive
 * covers the lines of its comment group, and all of what starts directly below the group in the same column.
 */
export function suppressionsOf(file: SourceFile): (rule: string, line: number) => boolean {
  const scopes = /nolint|nilbot:ignore/.test(file.text) ? commentGroups(file).flatMap((g) => scopesOf(file, g)) : [];
  return (rule, line) =>
    scopes.some(({ rules, from, to }) => from <= line && line <= to && (rules === "all" || rules.includes(rule)));
}

function silencedRules(comment: string): Scope["rules"] | undefined {
  const ignore = IGNORE.exec(comment);
  const directive = ignore ?? NOLINT.exec(comment);
  if (!directive) return undefined;
  const names = directive.groups?.names?.toLowerCase().split(/\s*,\s*/);
  if (ignore) return names;
  return !names || names.includes("all") || names.includes("nilbot") ? "all" : undefined;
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

function scopesOf(file: SourceFile, group: CommentGroup): Scope[] {
  return group.comments.flatMap((comment) => {
    const rules = silencedRules(file.text.slice(comment.start, comment.end));
    if (!rules) return [];
    const end = endOfCodeBelow(file, group) ?? group.end;
    return { rules, from: file.positionOf(group.start).line, to: file.positionOf(end).line };
  });
}

function endOfCodeBelow(file: SourceFile, group: CommentGroup): number | undefined {
  const lineEnd = file.text.indexOf("\n", group.end);
  if (lineEnd < 0 || group.followsCode) return undefined;
  const start = lineEnd + file.positionOf(group.start).column;
  if (file.text.slice(lineEnd + 1, start).includes("\n")) return undefined;
  if (start === packageClauseOffset(file.text)) return file.text.length;
  return outermostNodeAt(file, start)?.end;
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
