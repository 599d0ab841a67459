/** Fixes that create the map, channel or struct that is missing. */

import type { ObservedUse } from "../../../go/engine.js";
import { isAlwaysNil } from "../../../go/engine.js";
import type { Expr, Stmt } from "../../../go/syntax/ast.js";
import { unparen } from "../../../go/syntax/walk.js";
import { qualifiedName } from "../../../go/types/format.js";
import { kindOf } from "../../../go/types/kinds.js";
import type { VarSymbol } from "../../../go/types/model.js";
import { isNil } from "../../../go/types/nil-tests.js";
import { underlying } from "../../../go/types/predicates.js";
import { type Code, encloses } from "../../code.js";
import { draft } from "../../fixes/draft.js";
import { hasComment, ifLines, prepend, replace } from "../../fixes/layout.js";
import { isPredeclared, spellType } from "../../fixes/names.js";
import { canHoist } from "../../fixes/order.js";
import { holderOf, isAssigned, isNeverSetOrTested, loneDeclarationOf, startsAsZero } from "../../fixes/variables.js";
import type { FixDraft, Replacement, TraceEntry } from "../../rule.js";
import { makeInLiteral } from "./constructor.js";
import { entryBehind, rereadEntry } from "./entry.js";

const READY_AS_ZERO =
  /^(?:sync\.(?:WaitGroup|Mutex|RWMutex|Once|Map)|sync\/atomic\.\w+|bytes\.Buffer|strings\.Builder|math\/big\.(?:Int|Float|Rat)|container\/list\.List)$/;

export function fixNilMap(code: Code, use: ObservedUse, cause: TraceEntry | undefined): FixDraft | undefined {
  const variable = use.callee?.use.input.includes(".") ? undefined : code.variableOf(use.expr);
  return (
    draft(code, "Make the map", variable && makeAtStart(code, variable)) ??
    draft(code, "Pass an empty map", makeArgument(code, use)) ??
    rereadEntry(code, use) ??
    draft(code, "Make the map if it is still nil", makeIfNil(code, use)) ??
    (kindOf(code.info.typeOf(use.expr)) === "map" ? makeInLiteral(code, use.expr, cause) : undefined)
  );
}

/** A pointer that never points anywhere, although the code fills in what it points to. */
export function fixNilPointer(code: Code, use: ObservedUse): FixDraft | undefined {
  const type = code.info.typeOf(use.expr);
  if (type.kind !== "pointer" || !isAlwaysNil(use) || use.callee?.use.input.includes(".")) return undefined;
  const isReady = type.element.kind === "named" && READY_AS_ZERO.test(qualifiedName(type.element.symbol));
  const variable = code.variableOf(use.expr);
  if (!variable || !(isReady || isAssigned(code, use.node))) return undefined;
  return draft(code, "Give the pointer something to point to", makeAtStart(code, variable));
}

export function fixNilChannel(code: Code, use: ObservedUse, cause: TraceEntry | undefined): FixDraft | undefined {
  const type = underlying(code.info.typeOf(use.expr));
  if (type.kind !== "chan" || type.direction !== "both") return undefined;
  const variable = code.variableOf(use.expr);
  if (!variable) return makeInLiteral(code, use.expr, cause);
  if (use.kind !== "close" && !hasOtherEnd(code, variable, use)) return undefined;
  return draft(code, "Make the channel", makeAtStart(code, variable));
}

/** A channel that only one goroutine knows would block just the same once it is made. */
function hasOtherEnd(code: Code, variable: VarSymbol, { expr }: ObservedUse): boolean {
  const mentions = code.mentionsOf(variable);
  const leavesGoroutine = (mention: Expr): boolean =>
    code.around(mention).some(({ kind }) => kind === "GoStmt" || kind === "FuncLit") ||
    (mention !== expr && /^(?:CallExpr|ReturnStmt|KeyValueExpr)$/.test(code.parentOf(mention)?.kind ?? ""));
  return (mentions.length > 1 || variable.role === "result") && mentions.some(leavesGoroutine);
}

function makeAtStart(code: Code, variable: VarSymbol): Replacement[] | undefined {
  if (!variable.ident || !startsAsZero(code, variable) || !isNeverSetOrTested(code, variable)) return undefined;
  const declaration = loneDeclarationOf(code, variable);
  if (declaration) {
    const { statement, type } = declaration;
    const [builtin, argument] = type.kind === "StarExpr" ? ["new", type.operand] : ["make", type];
    if (hasComment(code, statement) || !isPredeclared(code, builtin, statement.start)) return undefined;
    if (builtin === "make" && variable.type.kind === "pointer") return undefined;
    return [replace(statement, `${variable.name} := ${builtin}(${code.text(argument)})`)];
  }
  // A named result is made at the outermost statement that needs it, so that earlier returns still give nil.
  const [mention] = variable.role === "result" ? code.mentionsOf(variable) : [];
  const body =
    code.all("FuncLit").findLast(({ type }) => variable.ident && encloses(type, variable.ident))?.body ??
    code.info.body;
  const first = mention && body?.statements.find((statement) => encloses(statement, mention));
  if (!first || code.all("LabeledStmt").length > 0) return undefined;
  return makeBefore(code, first, mention, (making) => [making]);
}

function makeArgument(code: Code, { expr, callee }: ObservedUse): Replacement[] | undefined {
  if (!callee || !isNil(code.info, expr) || !isPredeclared(code, "make", expr.start)) return undefined;
  const call = callee.call.node;
  const signature = underlying(code.info.typeOf(call.callee));
  const wanted = signature.kind === "func" ? signature.params[call.args.indexOf(expr)]?.type : undefined;
  // The callee's type parameters mean nothing here.
  const isPlain = wanted && kindOf(wanted) === "map" && !callee.call.callee.symbol?.generic.type.typeParams.length;
  const type = isPlain ? spellType(code, wanted, expr.start) : undefined;
  return type && [...type.imports, replace(expr, `make(${type.text})`)];
}

function makeIfNil(code: Code, { expr, callee }: ObservedUse): Replacement[] | undefined {
  const statement = code.statementAt(expr)?.statement;
  const isWrite = callee
    ? statement?.kind === "ExprStmt" && !callee.use.input.includes(".") && canHoist(code, expr, statement)
    : statement?.kind === "AssignStmt" || statement?.kind === "IncDecStmt";
  if (!statement || !isWrite || !code.isPure(expr) || !isPredeclared(code, "nil", expr.start)) return undefined;
  const holder = holderOf(code, expr);
  const isLost = holder !== undefined && holder !== "shared" && isLostCopy(code, holder, statement);
  const entry = isLost ? entryBehind(code, expr) : undefined;
  if (!holder || (isLost && entry?.stores.length !== 0)) return undefined;
  return makeBefore(code, statement, unparen(expr), (making, map) =>
    ifLines(`${map} == nil`, entry ? [making, `${entry.text} = ${map}`] : [making]),
  );
}

function makeBefore(
  code: Code,
  statement: Stmt,
  place: Expr,
  linesOf: (making: string, place: string) => string[],
): Replacement[] | undefined {
  const own = code.info.typeOf(place);
  const builtin = own.kind === "pointer" ? "new" : "make";
  const type = spellType(code, own.kind === "pointer" ? own.element : own, statement.start);
  if (!type || !isPredeclared(code, builtin, statement.start)) return undefined;
  const text = code.text(place);
  const replacements = prepend(code, statement, linesOf(`${text} = ${builtin}(${type.text})`, text));
  return replacements && [...type.imports, ...replacements];
}

/** A map made in a copy of someone else's value takes the entry and is lost, unless the copy is handed on. */
function isLostCopy(code: Code, holder: VarSymbol, write: Stmt): boolean {
  if (holder.role === "global" || startsAsZero(code, holder)) return false;
  const declaration = code.definitionOf(holder);
  if (declaration?.kind === "AssignStmt" && declaration.right.every(({ kind }) => kind === "CompositeLit"))
    return false;
  const isHandedOn = (mention: Expr): boolean => {
    const parent = code.parentOf(mention);
    if (parent?.kind === "CallExpr") return code.info.targetOf(parent).kind === "function" && holder.role === "local";
    return parent?.kind === "ReturnStmt" || (parent?.kind === "AssignStmt" && parent.right.includes(mention));
  };
  return !code.mentionsOf(holder).some((mention) => mention.start > write.end && isHandedOn(mention));
}
