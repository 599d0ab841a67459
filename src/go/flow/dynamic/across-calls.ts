/** The way into the second pass. It brings in what callees return and what callers pass. */
import type { Expr } from "../../syntax/ast.js";
import { walk } from "../../syntax/walk.js";
import type { Declaration, Type, VarSymbol } from "../../types/model.js";
import { identical, isErrorType, underlying } from "../../types/predicates.js";
import type { DeclarationFlow } from "../declaration-flow.js";
import { carriesInterface } from "../facts/kinds.js";
import type { Flow } from "../flow.js";
import { isSameSymbol, isTestFile } from "../module/relations.js";
import { type Dynamic, isGeneric } from "./dynamic.js";
import { follow, type ResultOf } from "./follow.js";
import type { Insides } from "./insides.js";

/** Fixed depths keep the answer the same in whatever order declarations are looked at. */
const CALLEE_DEPTH = 2;
const MAX_CALLERS = 8;

const known = new WeakMap<DeclarationFlow, Map<string, Insides>>();

export function insidesOf(flow: Flow, own: DeclarationFlow): Insides {
  return remembered(own, "", () => {
    const asserted = assertedTypes(own);
    const matters = (type: Type): boolean =>
      isErrorType(type) ? asserted.includes(type) : holdsAny(type) || asserted.some((other) => identical(other, type));
    return follow(own, resultsOf(flow, CALLEE_DEPTH, matters));
  });
}

function remembered(own: DeclarationFlow, key: string, compute: () => Insides): Insides {
  const byKey = known.get(own) ?? new Map<string, Insides>();
  const insides = byKey.get(key) ?? compute();
  known.set(own, byKey.set(key, insides));
  return insides;
}

function assertedTypes({ info }: DeclarationFlow): Type[] {
  const types = new Set<Type>();
  walk(info.body ?? info.declaration.node, (node) => {
    if (node.kind === "TypeAssertExpr") types.add(info.typeOf(node.operand));
    if (node.kind === "TypeSwitchStmt") types.add(info.typeOf(node.subject));
  });
  return [...types];
}

/** `any`, or a container of it. */
export function holdsAny(type: Type): boolean {
  const base = underlying(type);
  const inner = "element" in base ? underlying(base.element) : base;
  return inner.kind === "interface" && inner.complete && inner.methods.length === 0;
}

function resultsOf(flow: Flow, depth: number, matters: (type: Type) => boolean): ResultOf {
  return ({ callee: { symbol } }, index) => {
    const declaration = symbol?.package?.origin === "tree" ? symbol.generic.declaration : undefined;
    const type = symbol?.generic.type.results[index]?.type;
    if (depth === 0 || !declaration?.node.bodySpan || !type || !carriesInterface(type)) return undefined;
    if (isGeneric(type) || !matters(type)) return undefined;
    const callee = flow.of(declaration);
    const isAlike = (other: Type): boolean => identical(other, type) === true;
    const insides = remembered(callee, `${depth} ${index}`, () => follow(callee, resultsOf(flow, depth - 1, isAlike)));
    return insides.results[index];
  };
}

/** What one call gives to a parameter. */
export interface Argument {
  readonly caller: DeclarationFlow;
  readonly expr: Expr;
  /** Undefined for the literal `nil`. */
  readonly value: Dynamic | undefined;
}

/** From the first few direct calls in the function's own package, outside tests. */
export function argumentsOf(flow: Flow, { info }: DeclarationFlow, param: VarSymbol): Argument[] {
  const { func, declaration } = info;
  const position = func?.type.params.indexOf(param) ?? -1;
  if (!func || position < 0 || (func.type.variadic && position === func.type.params.length - 1)) return [];
  return declarationsCalling(flow, declaration, func.name).flatMap((other) => {
    const caller = flow.of(other);
    return [...caller.seen.calls.keys()].flatMap(({ callee, args, hasReceiver }): Argument[] => {
      const operand = isSameSymbol(callee.symbol, func) ? args[position + Number(hasReceiver)] : undefined;
      if (!operand) return [];
      const { expr, slot } = operand;
      if (slot.fixed?.nil && slot.type.kind === "unknown") return [{ caller, expr, value: undefined }];
      const value = insidesOf(flow, caller).interfaces.get(expr)?.value;
      return value ? [{ caller, expr, value }] : [];
    });
  });
}

function declarationsCalling({ program }: Flow, callee: Declaration, name: string): Declaration[] {
  const call = new RegExp(`\\b${name}\\s*\\(`);
  return callee.package.files
    .filter((file) => !isTestFile(file) && file.text.includes(name))
    .flatMap((file) =>
      file.outline.flatMap((entry) => {
        const body = entry.bodySpan && file.text.slice(entry.bodySpan.start, entry.bodySpan.end);
        return body && call.test(body) ? [{ file, entry }] : [];
      }),
    )
    .slice(0, MAX_CALLERS)
    .flatMap(({ file, entry }) => {
      const node = file.declOf(entry);
      return node && node !== callee.node ? [program.infoOf({ package: callee.package, file, node }).declaration] : [];
    });
}
