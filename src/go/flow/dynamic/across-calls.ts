/** The way into the second pass. It brings in what callees return. */
import type { AnyNode, Expr } from "../../syntax/ast.js";
import { compactCode } from "../../syntax/scanner.js";
import { walk } from "../../syntax/walk.js";
import type { Declaration, Type } from "../../types/model.js";
import { identical, isErrorType, isInterface } from "../../types/predicates.js";
import type { TypeInfo } from "../../types/type-info.js";
import type { DeclarationFlow } from "../declaration-flow.js";
import { carriesInterface } from "../facts/kinds.js";
import type { Flow } from "../flow.js";
import { mayHoldData } from "./decoders.js";
import { ANYTHING, amend, holdsAny, isGeneric } from "./dynamic.js";
import { follow, type ResultOf } from "./follow.js";
import type { Insides } from "./insides.js";

/** Fixed depths keep the answer the same in whatever order declarations are looked at. */
const CALLEE_DEPTH = 2;

const known = new WeakMap<DeclarationFlow, Map<string, Insides>>();

export function insidesOf(flow: Flow, own: DeclarationFlow): Insides {
  return remembered(own, "", () => {
    const asserted = assertedTypes(own);
    const matters = (type: Type): boolean =>
      isErrorType(type)
        ? asserted.includes(type) || passesErrors(own)
        : holdsAny(type) || asserted.some((other) => identical(other, type));
    return follow(flow, own, resultsOf(flow, CALLEE_DEPTH, matters));
  });
}

function remembered(own: DeclarationFlow, key: string, compute: () => Insides): Insides {
  const byKey = known.get(own) ?? new Map<string, Insides>();
  const insides = byKey.get(key) ?? compute();
  known.set(own, byKey.set(key, insides));
  return insides;
}

/** The function that is handed an error may be the one that asserts it. */
function passesErrors({ seen, info }: DeclarationFlow): boolean {
  return [...seen.calls.keys()].some(({ callee: { symbol } }) => {
    const declaration = symbol?.package === info.declaration.package ? symbol.generic.declaration : undefined;
    const text = declaration?.file.text.slice(declaration.node.start, declaration.node.end);
    return symbol?.type.params.some(({ name, type }) => isErrorType(type) && text?.includes(`${name}.(`));
  });
}

/** The sides of `a == b` on two interfaces, where neither is a global such as a sentinel error. */
export function comparedInterfaces(info: TypeInfo, node: AnyNode): Expr[] {
  if (node.kind !== "BinaryExpr" || (node.operator !== "==" && node.operator !== "!=")) return [];
  const isOpen = (side: Expr): boolean => {
    const name = side.kind === "SelectorExpr" ? side.member : side;
    const symbol = name.kind === "Ident" ? info.symbolOf(name) : undefined;
    return isInterface(info.typeOf(side)) && !(symbol?.kind === "var" && symbol.role === "global");
  };
  return isOpen(node.left) && isOpen(node.right) ? [node.left, node.right] : [];
}

function assertedTypes({ info }: DeclarationFlow): Type[] {
  const types = new Set<Type>();
  walk(info.body ?? info.declaration.node, (node) => {
    if (node.kind === "TypeAssertExpr") types.add(info.typeOf(node.operand));
    if (node.kind === "TypeSwitchStmt") types.add(info.typeOf(node.subject));
    for (const side of comparedInterfaces(info, node)) types.add(info.typeOf(side));
  });
  return [...types];
}

function resultsOf(flow: Flow, depth: number, matters: (type: Type) => boolean): ResultOf {
  return ({ callee: { symbol }, results }, index) => {
    const declaration = symbol?.package?.origin === "tree" ? symbol.generic.declaration : undefined;
    const [type, instance] = [symbol?.generic.type.results[index]?.type, results[index]?.type];
    if (depth === 0 || !declaration?.node.bodySpan || !type || !instance) return undefined;
    const isPlain = carriesInterface(type) && !isGeneric(type);
    if (isPlain ? !matters(type) : !(mentionsDecoder(declaration) && mayHoldData(instance))) return undefined;
    const callee = flow.of(declaration);
    const isAlike = (other: Type): boolean => identical(other, type) === true;
    const inner = resultsOf(flow, depth - 1, isAlike);
    const result = remembered(callee, `${depth} ${index}`, () => follow(flow, callee, inner)).results[index];
    return isPlain ? result : result && amend(ANYTHING, { outside: result.outside, isVetted: result.isVetted });
  };
}

export function mentionsDecoder({ file, node }: Declaration): boolean {
  const text = file.text.slice(node.start, node.end);
  return /Unmarshal|Decode/.test(text) && /\.(?:Unmarshal|Decode)\w*\(/.test(compactCode(text));
}
