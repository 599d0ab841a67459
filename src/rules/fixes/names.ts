/** Names, types and zero values as they can be written at one place. */

import type { Ident } from "../../go/syntax/ast.js";
import { basicNameOf, isNilable, kindOf } from "../../go/types/kinds.js";
import type { Type, TypeSymbol, VarSymbol } from "../../go/types/model.js";
import { isErrorType, isExported } from "../../go/types/predicates.js";
import type { Code } from "../code.js";
import type { Replacement } from "../rule.js";
import { isClaimed } from "./claims.js";
import { importFor } from "./imports.js";

export interface SpelledType {
  readonly text: string;
  readonly imports: readonly Replacement[];
}

type Qualifier = (symbol: TypeSymbol) => string | undefined;

const MAX_SHORT_NAME = 12;
const CHANNELS = { both: "chan ", send: "chan<- ", receive: "<-chan " };
const KEYWORDS = new Set(
  `break case chan const continue default defer else fallthrough for func go goto if import interface map package
  range return select struct switch type var`.split(/\s+/),
);

/** The first of `wishes`, or else a numbered one, that means nothing at `offset` or anywhere after it. */
export function freshName(code: Code, offset: number, ...wishes: [string, ...string[]]): string {
  const block = code.around({ start: offset, end: offset }).find((node) => node.kind === "BlockStmt");
  const later = code.all("Ident").filter(({ start, end }) => start >= offset && end <= (block?.end ?? Infinity));
  const isUsedLater = (name: string): boolean => later.some((it) => it.name === name && !isMember(code, it));
  const isFree = (name: string): boolean =>
    !KEYWORDS.has(name) && !isUsedLater(name) && !code.info.lookupAt(name, offset) && !isClaimed(code, name, offset);
  const wished = wishes.find(isFree);
  if (wished) return wished;
  let number = 2;
  while (!isFree(`${wishes[0]}${number}`)) number++;
  return `${wishes[0]}${number}`;
}

/** A name for a variable of this type, like `httpClient` for `*HTTPClient`. */
export function nameFor(type: Type): string {
  if (type.kind === "pointer") return nameFor(type.element);
  if (type.kind !== "named") return basicNameOf(type) === "bool" ? "ok" : "value";
  if (isErrorType(type)) return "err";
  return type.symbol.name.replace(/^\p{Lu}+(?=\p{Lu}\p{Ll}|$)|^\p{Lu}/u, (head) => head.toLowerCase());
}

/** Wishes for a variable that lives for a few lines, like `route` and then `affinityRoute`. */
export function shortNameFor(type: Type): [string, ...string[]] {
  const base = type.kind === "pointer" ? type.element : type;
  const spelt = base.kind === "unknown" ? base.spelling?.split(".").at(-1) : undefined;
  const name = spelt
    ? spelt.charAt(0).toLowerCase() + spelt.slice(1)
    : kindOf(type) === "func" && type.kind !== "named"
      ? "fn"
      : nameFor(type);
  const last = /\p{Lu}\p{Ll}{2,}$/u.exec(name)?.[0].toLowerCase();
  return last && name.length > MAX_SHORT_NAME ? [last, name, "found"] : [name, "found"];
}

/** Undefined where the type cannot be named at `offset` without a new import. */
export function typeText(code: Code, type: Type, offset: number): string | undefined {
  const spelled = spellType(code, type, offset);
  return spelled?.imports.length === 0 ? spelled.text : undefined;
}

/** A type's name, with the import that it needs. Undefined where it would take more than one. */
export function spellType(code: Code, type: Type, offset: number): SpelledType | undefined {
  const added = new Map<string, readonly Replacement[]>();
  const text = spell(code, type, offset, ({ name, package: owner }) => {
    const reference = owner && isExported(name) ? importFor(code, owner.importPath, offset, owner.name) : undefined;
    if (reference?.replacements.length) added.set(owner?.importPath ?? "", reference.replacements);
    return reference && `${reference.name}.${name}`;
  });
  return text && added.size <= 1 ? { text, imports: [...added.values()].flat() } : undefined;
}

function spell(code: Code, type: Type, offset: number, qualify: Qualifier): string | undefined {
  const of = (inner: Type): string | undefined => spell(code, inner, offset, qualify);
  const join = (...parts: (string | undefined)[]): string | undefined =>
    parts.includes(undefined) ? undefined : parts.join("");
  switch (type.kind) {
    case "basic": {
      const name = type.name === "uint8" ? "byte" : type.name;
      return isPredeclared(code, name, offset) ? name : undefined;
    }
    case "pointer":
      return join("*", of(type.element));
    case "slice":
      return join("[]", of(type.element));
    case "array":
      return join("[", type.length?.toString(), "]", of(type.element));
    case "map":
      return join("map[", of(type.key), "]", of(type.element));
    case "chan":
      return type.element.kind === "chan" ? undefined : join(CHANNELS[type.direction], of(type.element));
    case "func": {
      const list = (types: readonly VarSymbol[]): string | undefined =>
        join(...types.flatMap((it, i) => [i > 0 ? ", " : "", of(it.type)]));
      const results = type.results.length > 1 ? join("(", list(type.results), ")") : list(type.results);
      return type.variadic ? undefined : join("func(", list(type.params), results ? ") " : ")", results);
    }
    case "struct":
      return type.fields.length === 0 ? "struct{}" : undefined;
    case "interface":
      return type.complete && type.methods.length === 0 ? emptyInterface(code, offset) : undefined;
    case "typeParam":
      return type.symbol.name;
    case "named": {
      const args = type.typeArgs.flatMap((arg, index) => [index === 0 ? "[" : ", ", of(arg)]);
      const isInScope = code.info.lookupAt(type.symbol.name, offset) === type.symbol;
      return join(isInScope ? type.symbol.name : qualify(type.symbol), ...args, args.length > 0 ? "]" : "");
    }
    default:
      return undefined;
  }
}

export function zeroText(code: Code, type: Type, offset: number): string | undefined {
  if (isNilable(type)) return isPredeclared(code, "nil", offset) ? "nil" : undefined;
  const basic = basicNameOf(type);
  if (basic) return basic === "bool" ? "false" : basic === "string" ? '""' : basic === "unsafe.Pointer" ? "nil" : "0";
  const name = typeText(code, type, offset);
  if (!name || kindOf(type) === "unknown") return undefined;
  if (type.kind !== "typeParam") return `${name}{}`;
  return isPredeclared(code, "new", offset) ? `*new(${name})` : undefined;
}

export function isPredeclared(code: Code, name: string, offset: number): boolean {
  const symbol = code.info.lookupAt(name, offset);
  return symbol !== undefined && symbol.kind !== "import" && !("package" in symbol && symbol.package);
}

function isMember({ info }: Code, name: Ident): boolean {
  const symbol = info.symbolOf(name);
  return symbol?.kind === "var" ? symbol.role === "field" : symbol?.kind === "func" && symbol.receiver !== undefined;
}

function emptyInterface(code: Code, offset: number): string {
  const minor = Number(code.info.declaration.package.goVersion?.split(".")[1] ?? 0);
  return minor >= 18 && isPredeclared(code, "any", offset) ? "any" : "interface{}";
}
