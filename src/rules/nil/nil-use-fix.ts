import type { Origin } from "../../go/flow/facts/evidence.js";
import { kindOf } from "../../go/flow/facts/kinds.js";
import type { Call } from "../../go/flow/graph/ir.js";
import { comparedWithNil } from "../../go/flow/graph/lower-condition.js";
import { rootOf } from "../../go/flow/graph/slots.js";
import type { UseSighting } from "../../go/flow/run/observations.js";
import type { AnyNode, BinaryExpr } from "../../go/syntax/ast.js";
import { unparen } from "../../go/syntax/walk.js";
import { type Code, encloses, leaves } from "../code.js";
import { allOf, ifLines, indentOf, insertBefore, replace, replaceStatement } from "../fixes/layout.js";
import { isPredeclared, typeText } from "../fixes/names.js";
import type { FixDraft } from "../rule.js";

export function fixNilDeref(code: Code, use: UseSighting, origin: Origin): FixDraft | undefined {
  return origin.cause === "checked"
    ? (swapOperator(code, use, origin) ?? leaveNilBranch(code, use, origin))
    : undefined;
}

/** `p != nil || p.X` and `p == nil && p.X`. */
function swapOperator(code: Code, use: UseSighting, origin: Origin): FixDraft | undefined {
  const isLogical = (node: AnyNode | undefined): node is BinaryExpr =>
    node?.kind === "BinaryExpr" && (node.operator === "&&" || node.operator === "||");
  const joined = code.around(use.node).find((node) => isLogical(node) && unparen(node.left) === origin.at);
  // Inside a longer chain, the other operator would bind differently.
  if (!isLogical(joined) || isLogical(code.parentOf(joined)) || isLogical(joined.right)) return undefined;
  const start = code.file.text.indexOf(joined.operator, joined.left.end);
  const other = joined.operator === "&&" ? "||" : "&&";
  return { description: `Join the two tests with ${other}`, replacements: [replace({ start, end: start + 2 }, other)] };
}

/** Only a function without results can leave without anyone deciding what it should return. */
function leaveNilBranch(code: Code, use: UseSighting, origin: Origin): FixDraft | undefined {
  const check = code.statementAt(origin.at)?.statement;
  if (check?.kind !== "IfStmt" || check.condition !== origin.at || check.otherwise || encloses(check, use.node))
    return undefined;
  const last = check.body.statements.at(-1);
  const isInLoop = code.around(check).some(({ kind }) => kind === "ForStmt" || kind === "RangeStmt");
  const hasResults = code.functionAt(check)?.signature.results.length !== 0;
  if (!last || isInLoop || hasResults || check.condition.kind !== "BinaryExpr" || check.condition.operator !== "==")
    return undefined;
  const brace = { start: check.body.end - 1, end: check.body.end - 1 };
  const replacements = allOf(replaceStatement(code, brace, ["\treturn", ""]));
  return replacements && { description: "Return where the value is nil", replacements };
}

export function moveBelowCheck(code: Code, use: UseSighting, call: Call): FixDraft | undefined {
  const listed = code.statementAt(call.node);
  const assignment = listed?.statement;
  const [moved, check] = listed?.siblings.slice(listed.index + 1) ?? [];
  if (assignment?.kind !== "AssignStmt" || !moved || !encloses(moved, use.node) || check?.kind !== "IfStmt")
    return undefined;
  const tested = comparedWithNil(code.info, check.condition);
  const error = assignment.left.at(-1);
  if (!tested || !error || code.text(tested) !== code.text(error) || !code.text(check.condition).includes("!="))
    return undefined;
  if (check.init || check.otherwise || !leaves(check.body.statements) || isNeededBy(code, moved, check))
    return undefined;
  const { text } = code.file;
  const lineEnd = (offset: number): number =>
    offset + (/^[^\r\n]*/.exec(text.slice(offset, offset + 400))?.[0].length ?? 0);
  const between = text.slice(lineEnd(assignment.end), moved.start) + text.slice(lineEnd(moved.end), check.start);
  const indent = indentOf(code, moved);
  if (indent === undefined || indentOf(code, check) === undefined || between.trim() !== "") return undefined;
  const end = lineEnd(check.end);
  const movedText = text.slice(moved.start, lineEnd(moved.end)).replaceAll("\r\n", "\n");
  const replacements = [
    replace({ start: moved.start, end: check.start }, ""),
    replace({ start: end, end }, `\n${indent}${movedText}`),
  ];
  return { description: "Move the use below the error check", replacements };
}

/** Whether the check reads something that the statement declares or assigns. */
function isNeededBy(code: Code, statement: AnyNode, check: AnyNode): boolean {
  if (statement.kind === "DeferStmt" || statement.kind === "ExprStmt") return false;
  if (statement.kind !== "AssignStmt" || statement.operator !== ":=") return true;
  const names = statement.left.map((target) => code.text(target));
  return code.all("Ident").some((name) => encloses(check, name) && names.includes(name.name));
}

export function fixNilMap(code: Code, { expr, slot, callee }: UseSighting): FixDraft | undefined {
  const statement = code.statementAt(expr)?.statement;
  const type = typeText(code, code.info.typeOf(expr), expr.start);
  const isWrite = statement?.kind === "AssignStmt" || statement?.kind === "IncDecStmt";
  if (callee || !isWrite || !type || !code.isPure(expr) || !isPredeclared(code, "make", expr.start)) return undefined;
  // A map made in a copy of the caller's value would take the entry and be lost.
  const root = rootOf(slot);
  const isCopy = root.symbol?.role === "param" || root.symbol?.role === "receiver";
  const holder = slot.parts[0];
  if (isCopy && (!holder || (slot.kind === "field" && kindOf(root.type) === "struct"))) return undefined;
  if (slot.kind === "field" && holder?.kind === "entry" && kindOf(holder.type) === "struct") return undefined;
  const map = code.text(expr);
  const replacements = allOf(insertBefore(code, statement, ifLines(`${map} == nil`, [`${map} = make(${type})`])));
  return replacements && { description: "Make the map where it is still nil", replacements };
}

export function fixNilChannel(code: Code, { expr }: UseSighting): FixDraft | undefined {
  const name = code.variableOf(expr)?.ident;
  const statement = name && code.statementAt(name)?.statement;
  const [spec, ...others] = statement?.kind === "DeclStmt" ? statement.decl.specs : [];
  if (!statement || spec?.kind !== "ValueSpec" || others.length > 0 || spec.names.length > 1) return undefined;
  const isPlain = spec.type?.kind === "ChanType" && spec.type.direction === "both" && spec.values.length === 0;
  if (!spec.type || !isPlain || spec.end !== statement.end || !isPredeclared(code, "make", spec.start))
    return undefined;
  const text = `${code.text(expr)} := make(${code.text(spec.type)})`;
  return { description: "Make the channel", replacements: [replace(statement, text)] };
}
