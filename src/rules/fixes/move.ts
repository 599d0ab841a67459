/** Moves an `if` that leaves above the statements that it should have guarded. */
import type { Expr, IfStmt, Span, Stmt } from "../../go/syntax/ast.js";
import { type Code, encloses, leaves } from "../code.js";
import type { Replacement } from "../rule.js";
import { endsLine, indentOf, lineEndOf, replace, withCommentsAbove } from "./layout.js";

/** Undefined where the check reads something that those statements declare or assign. */
export function moveAbove(code: Code, check: IfStmt, passed: readonly Stmt[]): Replacement[] | undefined {
  const [first, last] = [passed[0], passed.at(-1)];
  if (!first || !last || check.init || check.otherwise || !leaves(check.body.statements)) return undefined;
  const changed = passed.flatMap((statement) => targetsIn(code, statement).flatMap((it) => namesIn(code, it)));
  if (namesIn(code, check).some((name) => name !== "_" && changed.includes(name))) return undefined;
  if (passed.some(({ kind }) => kind === "LabeledStmt")) return undefined;
  if (![first, check].every((it) => indentOf(code, it) !== undefined)) return undefined;
  if (![last, check].every((it) => endsLine(code, it))) return undefined;
  const upper = { start: withCommentsAbove(code, first.start), end: lineEndOf(code, last.end) };
  const lower = { start: withCommentsAbove(code, check.start), end: lineEndOf(code, check.end) };
  return [replace(upper, code.text(lower)), replace(lower, code.text(upper))];
}

export function namesIn(code: Code, span: Span): string[] {
  return code.all("Ident").flatMap((name) => (encloses(span, name) ? [name.name] : []));
}

function targetsIn(code: Code, statement: Stmt): readonly Expr[] {
  if (statement.kind === "DeferStmt") return [];
  const within = <Node extends Span>(nodes: readonly Node[]): Node[] => nodes.filter((it) => encloses(statement, it));
  return [
    ...within(code.all("AssignStmt")).flatMap(({ left }) => left),
    ...within(code.all("ValueSpec")).flatMap(({ names }) => names),
    ...within(code.all("TypeSpec")).map(({ name }) => name),
    ...within(code.all("IncDecStmt")).map(({ operand }) => operand),
  ];
}
