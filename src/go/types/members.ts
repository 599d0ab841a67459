/** Fields and methods, promoted ones included, and what they make a type implement. */
import { NONE } from "./construct.js";
import type { FuncSymbol, Package, Type, TypeSymbol, VarSymbol, Verdict } from "./model.js";
import { hasName, identical, underlying } from "./predicates.js";

export interface Member {
  readonly symbol: VarSymbol | FuncSymbol;
  /** The embedded fields on the way to it, outermost first. */
  readonly embedded: readonly VarSymbol[];
  /** Whether a pointer is followed on the way. */
  readonly indirect: boolean;
}

export interface MissingMethod {
  /** As the interface declares it. */
  readonly method: FuncSymbol;
  readonly reason: "absent" | "pointerReceiver" | "signature";
  /** The type's own method of that name. */
  readonly found: FuncSymbol | undefined;
}

interface Holder extends Omit<Member, "symbol"> {
  readonly type: Type;
}

/** What `x.name` selects, as seen from a package. Undefined where nothing does, or where that cannot be told. */
export function lookupMember(type: Type, name: string, from?: Package): Member | undefined {
  const member = findMember(type, name, from);
  return member === "unknown" ? undefined : member;
}

function findMember(type: Type, name: string, from: Package | undefined): Member | "unknown" | undefined {
  const under = underlying(type);
  if (under.kind !== "pointer") return search({ type, embedded: NONE, indirect: false }, name, from);
  const { kind } = underlying(under.element);
  if (kind === "interface" || kind === "typeParam" || kind === "pointer") return undefined;
  const member = search({ type: under.element, embedded: NONE, indirect: true }, name, from);
  // `type P *T` has the fields of T, but not its methods.
  return type.kind === "named" && member !== "unknown" && member?.symbol.kind === "func" ? undefined : member;
}

/** Breadth first, since the shallowest member wins and two at one depth cancel out. */
function search(root: Holder, name: string, from: Package | undefined): Member | "unknown" | undefined {
  const own = ownMember(root.type, name, from);
  if (own) return own === "unknown" ? own : { symbol: own, embedded: NONE, indirect: root.indirect };
  const seen = new Set<TypeSymbol>();
  for (let level = below([root], seen), depth = 1; level.length > 0; level = below(level, seen), depth++) {
    if (depth > MAX_DEPTH || level.length > MAX_HOLDERS) return "unknown";
    let found: Member | undefined;
    let isHidden = false;
    for (const { type, embedded, indirect } of level) {
      const symbol = ownMember(type, name, from);
      if (symbol === "unknown") isHidden = true;
      else if (symbol && found) return undefined;
      else if (symbol) found = { symbol, embedded, indirect };
    }
    // An unknown type at this depth cannot have the name too, or the selector would not compile.
    if (found) return found;
    if (isHidden) return "unknown";
  }
  return undefined;
}

/** Types that embed each other in diamonds double the paths with every level. */
const MAX_HOLDERS = 1000;
/** Without it, a chain of embedded types that is used at every level would take quadratic time. */
const MAX_DEPTH = 32;

function ownMember(type: Type, name: string, from: Package | undefined): Member["symbol"] | "unknown" | undefined {
  const under = underlying(type.kind === "typeParam" ? type.constraint : type);
  const members = under.kind === "struct" ? under.fields : under.kind === "interface" ? under.methods : NONE;
  for (const member of members) if (hasName(member, name, from)) return member;
  if (under.kind === "interface") return under.complete ? undefined : "unknown";
  const method = type.kind === "named" ? type.method(name) : undefined;
  if (method === "unknown" || (method && hasName(method, name, from))) return method;
  return under.kind === "unknown" ? "unknown" : undefined;
}

/** What the holders embed, less the types that a shallower level had. */
function below(level: readonly Holder[], seen: Set<TypeSymbol>): Holder[] {
  for (const { type } of level) if (type.kind === "named") seen.add(type.symbol);
  const next: Holder[] = [];
  for (const holder of level) {
    const under = underlying(holder.type);
    for (const field of under.kind === "struct" ? under.fields : NONE) {
      if (!field.embedded) continue;
      const type = field.type.kind === "pointer" ? field.type.element : field.type;
      if (type.kind === "named" && seen.has(type.symbol)) continue;
      next.push({ type, embedded: [...holder.embedded, field], indirect: holder.indirect || type !== field.type });
      if (next.length > MAX_HOLDERS) return next;
    }
  }
  return next;
}

export function hasPointerReceiver(method: FuncSymbol): boolean {
  return method.receiver?.type.kind === "pointer";
}

/** Looks at methods only, not at the types that a constraint lists. */
export function implementsInterface(type: Type, target: Type): Verdict {
  const outcome = compareMethods(type, target);
  return outcome === "unknown" ? undefined : outcome === undefined;
}

/** The first method of the interface that the type certainly lacks. */
export function missingMethod(type: Type, target: Type): MissingMethod | undefined {
  const outcome = compareMethods(type, target);
  return outcome === "unknown" ? undefined : outcome;
}

function compareMethods(type: Type, target: Type): MissingMethod | "unknown" | undefined {
  const wanted = underlying(target);
  if (wanted.kind !== "interface") return "unknown";
  let isCertain = wanted.complete;
  for (const method of wanted.methods) {
    const outcome = compareMethod(type, method);
    if (outcome === "unknown") isCertain = false;
    else if (outcome) return outcome;
  }
  return isCertain ? undefined : "unknown";
}

function compareMethod(type: Type, method: FuncSymbol): MissingMethod | "unknown" | undefined {
  const member = findMember(type, method.name, method.package);
  if (member === "unknown") return member;
  if (member?.symbol.kind !== "func") return { method, reason: "absent", found: undefined };
  const found = member.symbol;
  const same = identical(found.type, method.type);
  if (same === false) return { method, reason: "signature", found };
  if (hasPointerReceiver(found) && !member.indirect) return { method, reason: "pointerReceiver", found };
  return same ? undefined : "unknown";
}
