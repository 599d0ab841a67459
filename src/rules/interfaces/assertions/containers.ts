/** The standard containers of `any`, and contexts. Their users mostly fill them with one type. */

import type { Held } from "../../../go/engine.js";
import {
  isContainerPackage,
  isHeapPush,
  isSyncContainerMethod,
  storesLastArgument,
} from "../../../go/models/containers.js";
import { calleeOf } from "../../../go/models/named-callee.js";
import type { CallExpr, Expr } from "../../../go/syntax/ast.js";
import { unparen } from "../../../go/syntax/walk.js";
import { type Code, encloses } from "../../code.js";
import { assignmentsTo } from "../../fixes/variables.js";
import type { RuleContext } from "../../rule.js";
import { isCommaOk } from "../type-tests.js";
import { allMentionsOf, type Mention } from "./mentions.js";

export function comesFromContainer(code: Code, operand: Expr): boolean {
  const source = sourceOf(code, operand);
  const member = source.kind === "SelectorExpr" ? code.info.symbolOf(source.member) : undefined;
  if (member?.kind === "var") return isContainerPackage(member.package);
  const { func } = code.info;
  if (func && isHeapPush(func) && code.variableOf(operand)?.role === "param") return true;
  const callee = source.kind === "CallExpr" ? calleeOf(code.info, source) : undefined;
  return isSyncContainerMethod(callee?.qualified ?? "") || isContainerPackage(callee?.symbol?.package);
}

/** Unlike a map, a pool has no key that could tell its types apart. */
export function isFromPool(code: Code, operand: Expr): boolean {
  return code.calleeName(sourceOf(code, operand)) === "sync.Pool.Get";
}

/** All that is ever put where the operand is taken from. Undefined where some of it is unknown. */
export function contentsBehind(context: RuleContext, operand: Expr): Held[] | undefined {
  const { isContextKey, mentions } = holderOf(context, operand) ?? {};
  const stored = mentions?.map(isContextKey ? storedUnderKey : storedInContainer);
  return stored?.every((held) => held !== undefined) ? stored.flat() : undefined;
}

/** For `ctx.Value(key)`, the mentions of the key in calls of `context.WithValue`, where all of them are known. */
export function contextStoresBehind(context: RuleContext, operand: Expr): Mention[] | undefined {
  const holder = holderOf(context, operand);
  if (!holder?.isContextKey || !holder.mentions.every(storedUnderKey)) return undefined;
  return holder.mentions.filter((mention) => storedUnderKey(mention)?.length);
}

/** The container or the context key that the operand is read from. */
function holderOf(context: RuleContext, operand: Expr): { isContextKey: boolean; mentions: Mention[] } | undefined {
  const { code } = context;
  const source = sourceOf(code, operand);
  if (source.kind !== "CallExpr" || source.callee.kind !== "SelectorExpr") return undefined;
  const callee = code.calleeName(source);
  const key = callee === "context.Context.Value" ? source.args[0] : undefined;
  const holder = key ?? (isSyncContainerMethod(callee) ? source.callee.operand : undefined);
  const name = holder?.kind === "SelectorExpr" ? holder.member : holder?.kind === "CompositeLit" ? holder.type : holder;
  const symbol = name?.kind === "Ident" ? code.info.symbolOf(name) : undefined;
  if (symbol?.kind !== "var" && symbol?.kind !== "const" && symbol?.kind !== "type") return undefined;
  const mentions = allMentionsOf(context, symbol);
  return mentions && { isContextKey: key !== undefined, mentions };
}

/** The operand, or what its variable was defined as. */
export function sourceOf(code: Code, operand: Expr): Expr {
  const variable = code.variableOf(operand);
  const definition = code.definitionOf(variable);
  if (!variable || definition?.kind !== "AssignStmt" || definition.left[0] !== variable.ident) return unparen(operand);
  return unparen((assignmentsTo(code, variable).length === 0 && definition.right[0]) || operand);
}

function heldIn({ info, file }: Code, values: readonly (Expr | undefined)[]): Held[] | undefined {
  const conversions = values.map((value) => value && info.conversionsOf(value)[0]);
  return conversions.every((conversion) => conversion !== undefined)
    ? conversions.map(({ expr, from }) => ({ file, at: expr, type: from, how: "stored" }))
    : undefined;
}

function storedUnderKey({ code, expr }: Mention): Held[] | undefined {
  const parent = code.parentOf(expr);
  if (parent?.kind === "TypeSpec" || (parent?.kind === "ValueSpec" && parent.names.some((it) => it === expr)))
    return [];
  const call = parent?.kind === "CompositeLit" ? code.parentOf(parent) : parent;
  if (call?.kind !== "CallExpr") return undefined;
  const [, key, value] = call.args;
  if (code.calleeName(call) === "context.WithValue" && key && encloses(key, expr)) return heldIn(code, [value]);
  return code.calleeName(call) === "context.Context.Value" ? [] : undefined;
}

function storedInContainer({ code, expr }: Mention): Held[] | undefined {
  const parent = code.parentOf(expr);
  const call = parent?.kind === "SelectorExpr" ? code.parentOf(parent) : undefined;
  if (parent?.kind === "SelectorExpr" && call?.kind === "CallExpr" && call.callee === parent)
    return storedBy(code, call);
  // A field of type `*sync.Pool` may point to a pool that other code fills.
  if (parent?.kind === "Field") return parent.type.kind === "StarExpr" ? undefined : [];
  if (parent?.kind === "KeyValueExpr" && parent.key === expr) return madeBy(code, parent.value);
  if (parent?.kind === "ValueSpec" && parent.values.length === 0)
    return parent.type?.kind === "StarExpr" ? undefined : [];
  const values = parent?.kind === "ValueSpec" ? parent.values : parent?.kind === "AssignStmt" ? parent.right : [];
  return values.length === 1 && values[0] ? madeBy(code, values[0]) : undefined;
}

function storedBy(code: Code, call: CallExpr): Held[] | undefined {
  const { callee, args } = call;
  const stored = args.at(-1);
  if (callee.kind !== "SelectorExpr" || !storesLastArgument(code.calleeName(call))) return [];
  return stored && isTakenFrom(code, stored, callee.operand) ? [] : heldIn(code, [stored]);
}

/** What is only put back brings no new type. */
function isTakenFrom(code: Code, value: Expr, pool: Expr): boolean {
  const source = sourceOf(code, value);
  const taken = source.kind === "TypeAssertExpr" && !isCommaOk(code, source) ? source.operand : undefined;
  if (taken?.kind !== "CallExpr" || taken.callee.kind !== "SelectorExpr") return false;
  return code.calleeName(taken) === "sync.Pool.Get" && code.spelling(taken.callee.operand) === code.spelling(pool);
}

/** What the `New` function in a container's literal returns. */
function madeBy(code: Code, value: Expr): Held[] | undefined {
  const literal = value.kind === "UnaryExpr" ? value.operand : value;
  if (literal.kind !== "CompositeLit") return undefined;
  const [field] = literal.elements;
  if (!field) return [];
  if (field.kind !== "KeyValueExpr" || field.value.kind !== "FuncLit") return undefined;
  const returns = code.all("ReturnStmt").filter((statement) => code.functionAt(statement)?.literal === field.value);
  return heldIn(
    code,
    returns.map(({ results }) => results[0]),
  );
}
