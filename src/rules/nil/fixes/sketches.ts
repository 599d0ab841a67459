/** For each cause of a nil use, the shape of the change, with the author's decision left open. */

import type { Call, ObservedUse } from "../../../go/engine.js";
import type { Expr, IfStmt } from "../../../go/syntax/ast.js";
import { typeToString } from "../../../go/types/format.js";
import { kindOf } from "../../../go/types/kinds.js";
import type { Type } from "../../../go/types/model.js";
import { ownerOf } from "../../../go/types/symbols.js";
import type { CauseId } from "../../causes.js";
import { type Code, encloses } from "../../code.js";
import { exitFor, GAP } from "../../fixes/exits.js";
import { type Failure, failedCall } from "../../fixes/failure.js";
import { ifLines, textWith } from "../../fixes/layout.js";
import { shortNameFor } from "../../fixes/names.js";
import { excerpt, openExit, statementLines } from "../../fixes/sketch.js";
import { catchesAll, excusesError, fateOfError } from "../error-fate.js";
import { isLogical, operandsOf } from "../messages/branches.js";
import { pathOf } from "../messages/telling.js";
import type { Case } from "../signals/case.js";
import { failureOf } from "./guard.js";
import { nilBranchBefore } from "./nil-deref.js";

type Lines = string[] | undefined;

export function sketchFor(it: Case, use: ObservedUse, cause: CauseId, isCertain: boolean): Lines {
  const { code, call, source } = it;
  const name = pathOf(code, use);
  const isAbsent = cause === "missing-entry" || cause === "failed-assertion" || cause === "closed-channel";
  if (cause === "inverted-check" || (isCertain && isAbsent && use.kind !== "map-write")) return doWithout(code, use);
  if (cause === "use-after-failure")
    return (call && splitBranch(code, use, fateOfError(code, call).error)) || doWithout(code, use);
  if (source === "failure" && call) return checkError(code, use, call, cause);
  if (cause === "walk-error")
    return [...ifLines("err != nil", ["return err // or nil, to skip this path"]), ...statementLines(code, use.expr)];
  if (cause === "nil-argument") return statementLines(code, use.expr, emptyValue(code, use));
  if (cause === "wrong-operator") return guardInPlace(code, use);
  if (use.kind === "map-write" || cause === "unmade-channel" || (isCertain && cause === "unset-variable"))
    return makeFirst(code, use, name);
  if (source === "never-set" || source === "omitted") return setField(code, use) ?? guardBefore(it, use);
  const check = nilBranchBefore(code, use);
  if (check && (cause === "check-without-exit" || source !== "checked"))
    return endBranch(code, check, failureOf(it, use, check.body.end - 1), `what a nil ${name} means here`);
  const isAccepted = cause === "unguarded-use" || cause === "late-check" || cause === "nil-error-used";
  return (isAccepted && (splitBranch(code, use) ?? skipUse(code, use, name))) || guardBefore(it, use);
}

function typeName(code: Code, type: Type): string {
  const text = typeToString(type, code.info.declaration.package);
  return type.kind === "unknown" && !type.spelling ? GAP : text;
}

function emptyValue(code: Code, { slot, callee }: ObservedUse): string {
  const position = Number(callee?.use.input) - Number(callee?.call.hasReceiver);
  const type = callee?.call.callee.signature?.params[position]?.type ?? slot.type;
  if (type.kind === "pointer")
    return kindOf(type.element) === "struct"
      ? `&${typeName(code, type.element)}{}`
      : `new(${typeName(code, type.element)})`;
  if (kindOf(type) === "slice") return `make(${typeName(code, type)}, ${GAP})`;
  return /^(?:map|chan)$/.test(kindOf(type)) ? `make(${typeName(code, type)})` : GAP;
}

function makeFirst(code: Code, use: ObservedUse, name: string): Lines {
  // Of a field that only the callee reaches, the type is not at hand.
  const ofField = use.kind === "map-write" ? `make(${GAP})` : GAP;
  const making = `${name} = ${use.callee?.use.input.includes(".") ? ofField : emptyValue(code, use)}`;
  const lines = use.kind === "map-write" ? ifLines(`${name} == nil`, [making]) : [`${making} // before the first use`];
  return [...lines, ...statementLines(code, use.expr)];
}

function setField(code: Code, use: ObservedUse): Lines {
  const { symbol } = use.slot;
  const owner = symbol?.role === "field" && !use.callee?.use.input.includes(".") ? ownerOf(symbol) : undefined;
  return (
    owner && [`${typeName(code, owner.type)}{`, `\t${symbol?.name}: ${GAP}, // wherever the struct is created`, "}"]
  );
}

/** The value is nil whenever the line runs, so no guard can help. */
function doWithout(code: Code, use: ObservedUse): Lines {
  const holder = code.around(use.node).find((node) => node.kind === "CallExpr" && encloses(node.callee, use.node));
  const part = holder ?? use.node;
  const statement = code.statementAt(part)?.statement;
  const name = code.text(use.expr);
  const isValue =
    statement?.kind === "ReturnStmt" ||
    code.parentOf(holder ?? use.expr)?.kind === "CallExpr" ||
    code.around(part).some((node) => node.kind === "CallExpr" && node.args.some((arg) => encloses(arg, part)));
  return isValue
    ? [`// ${name} is nil here. Put something else in the gap.`, ...statementLines(code, part, GAP)]
    : [`// Move this to where ${name} is not nil, or drop it:`, ...statementLines(code, part)];
}

function guardInPlace(code: Code, { node, expr }: ObservedUse): Lines {
  const joined = code.around(node).find((outer) => isLogical(outer) && encloses(outer.right, node));
  if (!isLogical(joined)) return undefined;
  return statementLines(code, joined.right, `(${code.text(expr)} != nil && ${code.text(joined.right)})`);
}

/** `if err != nil || !ok { … err.Error() … }`. */
function splitBranch(code: Code, { expr }: ObservedUse, error?: Expr): Lines {
  const [name, tested] = [code.text(expr), code.text(error ?? expr)];
  const check = code.all("IfStmt").findLast(({ body }) => encloses(body, expr));
  const parts = check ? operandsOf(check.condition, "||").map((part) => code.text(part)) : [];
  const own = parts.find((part) => part === `${tested} != nil` || part === `${tested} == nil`);
  if (!own || parts.length < 2) return undefined;
  const others = parts.filter((part) => part !== own).join(" || ");
  const [withValue, without] = [statementLines(code, expr), [`// Say what is wrong without using ${name}, and leave.`]];
  const isSet = !error && own.includes("!=");
  return [...ifLines(own, isSet ? withValue : without), ...ifLines(others, isSet ? without : withValue)];
}

/** Other lines accept the nil, so the use is skipped and the function goes on. */
function skipUse(code: Code, { expr }: ObservedUse, name: string): Lines {
  const statement = code.statementAt(expr)?.statement;
  if (statement?.kind === "IfStmt" && encloses(statement.condition, expr) && !statement.init) {
    const { condition } = statement;
    const text = operandsOf(condition, "||").length > 1 ? `(${code.text(condition)})` : code.text(condition);
    return [
      `// If this branch should not run for a nil ${name}:`,
      ...statementLines(code, condition, `${name} != nil && ${text}`),
    ];
  }
  const isSkippable =
    /^(?:Expr|Defer|Go|IncDec)Stmt$/.test(statement?.kind ?? "") ||
    (statement?.kind === "AssignStmt" && statement.operator !== ":=" && statement.left.length === 1);
  return isSkippable ? ifLines(`${name} != nil`, statementLines(code, expr)) : undefined;
}

function guardBefore(it: Case, use: ObservedUse): Lines {
  const { code, source } = it;
  const { expr, slot } = use;
  const statement = code.statementAt(expr)?.statement;
  if (!statement) return undefined;
  const exit = exitFor(code, statement, failureOf(it, use, statement.start));
  const isInline = (expr.kind === "CallExpr" || expr.kind === "IndexExpr") && !use.callee?.use.input.includes(".");
  const name = isInline
    ? (shortNameFor(slot.type).find((wish) => !code.info.lookupAt(wish, expr.start)) ?? "found")
    : pathOf(code, use);
  const mayDoWithout = /^(?:checked|late-test|optional-field|zero|literal|cleared)$/.test(source);
  const body = mayDoWithout
    ? openExit({ ...exit, isSure: false }, "whether to use a default or to give up")
    : openExit(exit, `what a nil ${name} means here`);
  return [
    ...(isInline ? [`${name} := ${excerpt(code, expr).join(" ")}`] : []),
    ...ifLines(`${name} == nil`, body),
    ...statementLines(code, expr, isInline ? name : undefined),
  ];
}

function endBranch(code: Code, check: IfStmt, failure: Failure, decision: string): Lines {
  const { statements } = check.body;
  const kept = statements.length <= 2 ? statements.flatMap((statement) => excerpt(code, statement)) : [GAP];
  return ifLines(code.text(check.condition), [
    ...(kept.length <= 4 ? kept : [GAP]),
    ...openExit(exitFor(code, check, failure, true), decision),
  ]);
}

function checkError(code: Code, use: ObservedUse, call: Call, cause: CauseId): Lines {
  const { error, checks } = fateOfError(code, call);
  const name = !error || code.text(error) === "_" ? "err" : code.text(error);
  const failure = failedCall(code, call.node, name, code.text(use.expr));
  const decision = "how to go on after the failure";
  const before = checks.filter(({ end }) => end <= use.expr.start);
  const check = error && before.findLast((one) => catchesAll(code, one, error));
  if (check && cause === "error-without-exit") return endBranch(code, check, failure, decision);
  const { statement, siblings = [], index = 0 } = code.statementAt(call.node) ?? {};
  const next = siblings[index + 1] ?? statement;
  if (!statement || !next) return undefined;
  const guard = ifLines(`${name} != nil`, openExit(exitFor(code, next, failure), decision));
  if (cause === "partial-error-check" && before.some((one) => excusesError(code, one))) {
    const body = ["// The tolerated error gets here. Decide whether to use a default, or to skip what follows."];
    return [...ifLines(`${code.text(use.expr)} == nil`, body), ...statementLines(code, use.expr)];
  }
  if (cause === "partial-error-check")
    return ["// After the special cases:", ...guard, ...statementLines(code, use.expr)];
  const late = checks.find((one) => error && one.start > use.expr.start && catchesAll(code, one, error));
  const [first = "", ...more] =
    statement.kind === "AssignStmt" && error ? textWith(code, statement, error, name).split(/\r?\n/) : [];
  const calling = more.length > 0 ? first.replace(/\(.*$/, `(${GAP})`) : first;
  const moved =
    late && excerpt(code, late).length <= 6
      ? [`// Moved up from line ${code.lineOf(late)}:`, ...excerpt(code, late)]
      : guard;
  return [...(calling ? [calling] : []), ...moved];
}
