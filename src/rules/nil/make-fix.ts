/** Fixes that `make` a nil map or channel. */
import type { UseSighting } from "../../go/flow/run/observations.js";
import type { Expr, Stmt } from "../../go/syntax/ast.js";
import { unparen } from "../../go/syntax/walk.js";
import type { VarSymbol } from "../../go/types/model.js";
import { underlying } from "../../go/types/predicates.js";
import { type Code, encloses } from "../code.js";
import { draft } from "../fixes/draft.js";
import { hasComment, ifLines, prepend, replace } from "../fixes/layout.js";
import { isPredeclared, spellType } from "../fixes/names.js";
import { holderOf, isNeverSetOrTested, loneDeclarationOf, startsAsZero } from "../fixes/variables.js";
import type { FixDraft, Replacement } from "../rule.js";

export function fixNilMap(code: Code, use: UseSighting): FixDraft | undefined {
  const variable = use.callee?.use.input.includes(".") ? undefined : code.variableOf(use.expr);
  return (
    draft(code, "Make the map", variable && makeAtStart(code, variable)) ??
    draft(code, "Make the map where it is still nil", makeIfNil(code, use))
  );
}

export function fixNilChannel(code: Code, use: UseSighting): FixDraft | undefined {
  const variable = use.callee?.use.input.includes(".") ? undefined : code.variableOf(use.expr);
  const type = variable && underlying(variable.type);
  if (!variable || type?.kind !== "chan" || type.direction !== "both") return undefined;
  if (use.kind !== "close" && !hasOtherEnd(code, variable, use)) return undefined;
  return draft(code, "Make the channel", makeAtStart(code, variable));
}

/** A channel that only one goroutine knows would block just the same once it is made. */
function hasOtherEnd(code: Code, variable: VarSymbol, { expr }: UseSighting): boolean {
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
    if (hasComment(code, statement) || !isPredeclared(code, "make", statement.start)) return undefined;
    return [replace(statement, `${variable.name} := make(${code.text(type)})`)];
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

function makeIfNil(code: Code, { expr, callee }: UseSighting): Replacement[] | undefined {
  const statement = code.statementAt(expr)?.statement;
  const isWrite = statement?.kind === "AssignStmt" || statement?.kind === "IncDecStmt";
  if (callee || !isWrite || !code.isPure(expr) || !isPredeclared(code, "nil", expr.start)) return undefined;
  const holder = holderOf(code, expr);
  if (!holder || (holder !== "shared" && isLostCopy(code, holder, statement))) return undefined;
  return makeBefore(code, statement, unparen(expr), (making, map) => ifLines(`${map} == nil`, [making]));
}

function makeBefore(
  code: Code,
  statement: Stmt,
  place: Expr,
  linesOf: (making: string, place: string) => string[],
): Replacement[] | undefined {
  const type = spellType(code, code.info.typeOf(place), statement.start);
  if (!type || !isPredeclared(code, "make", statement.start)) return undefined;
  const text = code.text(place);
  const replacements = prepend(code, statement, linesOf(`${text} = make(${type.text})`, text));
  return replacements && [...type.imports, ...replacements];
}

/** A map made in a copy of someone else's value takes the entry and is lost, unless the copy is handed on. */
function isLostCopy(code: Code, holder: VarSymbol, write: Stmt): boolean {
  if (holder.role === "global" || startsAsZero(code, holder)) return false;
  const declaration = holder.ident && code.parentOf(holder.ident);
  if (declaration?.kind === "AssignStmt" && declaration.right.every(({ kind }) => kind === "CompositeLit"))
    return false;
  const isHandedOn = (mention: Expr): boolean => {
    const parent = code.parentOf(mention);
    if (parent?.kind === "CallExpr") return code.info.targetOf(parent).kind === "function" && holder.role === "local";
    return parent?.kind === "ReturnStmt" || (parent?.kind === "AssignStmt" && parent.right.includes(mention));
  };
  return !code.mentionsOf(holder).some((mention) => mention.start > write.end && isHandedOn(mention));
}
