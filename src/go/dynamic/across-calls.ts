/** The way into the second pass. It brings in what callees return. */

import { type Grounded, remember } from "../cache/grounds.js";
import { mayHoldData } from "../models/decoders.js";
import type { DeclarationFlow } from "../records/declaration-flow.js";
import type { Flow } from "../records/flow.js";
import { defineLookup } from "../records/lookups.js";
import type { BinaryExpr, Expr } from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";
import { carriesInterface, holdsAny } from "../types/kinds.js";
import type { Type } from "../types/model.js";
import { identical, isErrorType, isInterface } from "../types/predicates.js";
import type { TypeInfo } from "../types/type-info.js";
import { ANYTHING, amend, isGeneric } from "./dynamic.js";
import type { DynamicTypes } from "./dynamic-types.js";
import { callsDecoder } from "./filled.js";
import { follow, type ResultOf } from "./follow.js";

/** Fixed depths keep the answer the same in whatever order declarations are looked at. */
const CALLEE_DEPTH = 2;

const known = new WeakMap<DeclarationFlow, Map<string, Grounded<DynamicTypes>>>();

export function dynamicTypesOf(flow: Flow, own: DeclarationFlow): DynamicTypes {
  return remembered(own, "", () => {
    const asserted = assertedTypes(own.info);
    let errorsMatter: boolean | undefined;
    const matters = (type: Type): boolean => {
      if (!isErrorType(type)) return holdsAny(type) || asserted.some((other) => identical(other, type));
      errorsMatter ??= asserted.includes(type) || passesErrors(flow, own);
      return errorsMatter;
    };
    return follow(flow, own, resultsOf(flow, CALLEE_DEPTH, matters));
  });
}

function remembered(own: DeclarationFlow, key: string, compute: () => DynamicTypes): DynamicTypes {
  const byKey = known.get(own) ?? new Map<string, Grounded<DynamicTypes>>();
  known.set(own, byKey);
  return remember(byKey, key, compute);
}

/** The function that is handed an error may be the one that asserts it. */
function passesErrors(flow: Flow, { seen, info }: DeclarationFlow): boolean {
  return [...seen.calls.keys()].some(({ callee: { symbol } }) => {
    const declaration = symbol?.package === info.declaration.package ? symbol.generic.declaration : undefined;
    if (!declaration || !symbol?.type.params.some(({ type }) => isErrorType(type))) return false;
    const address = flow.program.addressOf(declaration);
    return address && flow.lookUp(ASSERTS_ERROR, ...address);
  });
}

const ASSERTS_ERROR = defineLookup({
  name: "asserts-error",
  workOut({ program }, shelf, id) {
    const declaration = program.declarationAt([shelf, id]);
    return declaration !== undefined && assertedTypes(program.infoOf(declaration)).some(isErrorType);
  },
});

/** Whether it is `a == b` on two interfaces, of which neither is a global such as a sentinel error. */
export function comparesInterfaces(info: TypeInfo, { operator, left, right }: BinaryExpr): boolean {
  return (operator === "==" || operator === "!=") && isOpenInterface(info, right) && isOpenInterface(info, left);
}

function isOpenInterface(info: TypeInfo, side: Expr): boolean {
  if (!isInterface(info.typeOf(side))) return false;
  const name = side.kind === "SelectorExpr" ? side.member : side;
  const symbol = name.kind === "Ident" ? info.symbolOf(name) : undefined;
  return !(symbol?.kind === "var" && symbol.role === "global");
}

function assertedTypes(info: TypeInfo): Type[] {
  const types = new Set<Type>();
  walk(info.body ?? info.declaration.node, (node) => {
    if (node.kind === "TypeAssertExpr") types.add(info.typeOf(node.operand));
    if (node.kind === "TypeSwitchStmt") types.add(info.typeOf(node.subject));
    if (node.kind === "BinaryExpr" && comparesInterfaces(info, node))
      types.add(info.typeOf(node.left)).add(info.typeOf(node.right));
  });
  return [...types];
}

function resultsOf(flow: Flow, depth: number, matters: (type: Type) => boolean): ResultOf {
  return ({ callee: { symbol }, results }, index) => {
    const declaration = symbol?.package?.origin === "tree" ? symbol.generic.declaration : undefined;
    const type = symbol?.generic.type.results[index]?.type;
    const instance = results[index]?.type;
    if (depth === 0 || !declaration?.node.bodySpan || !type || !instance) return undefined;
    const isPlain = carriesInterface(type) && !isGeneric(type);
    if (isPlain ? !matters(type) : !(mayHoldData(instance) && callsDecoder(flow, declaration))) return undefined;
    const callee = flow.of(declaration);
    const isAlike = (other: Type): boolean => identical(other, type) === true;
    const inner = resultsOf(flow, depth - 1, isAlike);
    const result = remembered(callee, `${depth} ${index}`, () => follow(flow, callee, inner)).results[index];
    return isPlain ? result : result && amend(ANYTHING, { outside: result.outside, isValidated: result.isValidated });
  };
}
