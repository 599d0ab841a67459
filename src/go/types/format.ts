/** Types and symbols as text. */
import type { GoSymbol, InterfaceType, Package, Signature, Type, VarSymbol } from "./model.js";

/** Aliases can double a type's size with each line of source. */
const MAX_PARTS = 2000;
const MAX_DEPTH = 100;

/** As Go source would spell it. The names of `from` go without their package, and an unknown type is `?`. */
export function typeToString(type: Type, from?: Package): string {
  let parts = 0;
  const open: Type[] = [];
  const list = (types: readonly Type[]): string => types.map(write).join(", ");

  function write(part: Type): string {
    if (++parts > MAX_PARTS || open.length > MAX_DEPTH || open.includes(part)) return "…";
    open.push(part);
    const text = spell(part);
    open.pop();
    return text;
  }

  function spell(part: Type): string {
    switch (part.kind) {
      case "unknown":
        return part.spelling ?? "?";
      case "basic":
        return part.name;
      case "pointer":
        return `*${write(part.element)}`;
      case "slice":
        return `[]${write(part.element)}`;
      case "array":
        return `[${part.length ?? "?"}]${write(part.element)}`;
      case "map":
        return `map[${write(part.key)}]${write(part.element)}`;
      case "chan": {
        const { direction, element } = part;
        if (direction !== "both") return `${direction === "send" ? "chan<-" : "<-chan"} ${write(element)}`;
        return element.kind === "chan" && element.direction === "receive"
          ? `chan (${write(element)})`
          : `chan ${write(element)}`;
      }
      case "func":
        return `func${spellSignature(part)}`;
      case "struct":
        return `struct{${part.fields.map(spellField).join("; ")}}`;
      case "interface":
        return spellInterface(part);
      case "tuple":
        return `(${list(part.elements)})`;
      case "typeParam":
        return part.symbol.name;
      case "named": {
        const { package: owner, name } = part.symbol;
        const qualified = owner && owner !== from ? `${owner.name}.${name}` : name;
        return part.typeArgs.length > 0 ? `${qualified}[${list(part.typeArgs)}]` : qualified;
      }
    }
  }

  function spellSignature({ params, results, variadic }: Signature): string {
    const written = params.map(({ type }, index) =>
      variadic && index === params.length - 1 && type.kind === "slice" ? `...${write(type.element)}` : write(type),
    );
    const returned = list(results.map((result) => result.type));
    return `(${written.join(", ")})${results.length > 1 ? ` (${returned})` : returned && ` ${returned}`}`;
  }

  function spellField({ name, type, embedded }: VarSymbol): string {
    return embedded ? write(type) : `${name} ${write(type)}`;
  }

  function spellInterface({ methods, terms, comparable, complete }: InterfaceType): string {
    const elements = methods.map((method) => method.name + spellSignature(method.type)).sort();
    if (terms) elements.push(terms.map((term) => (term.tilde ? "~" : "") + write(term.type)).join(" | "));
    if (comparable) elements.push("comparable");
    if (!complete) elements.push("?");
    return elements.length > 0 ? `interface{${elements.join("; ")}}` : "any";
  }

  return write(type);
}

/** `os.Open`, `net/http.Client.Do`, `error.Error`. Locals, fields and predeclared names go by their name alone. */
export function qualifiedName(symbol: GoSymbol): string {
  if (!("package" in symbol) || (symbol.kind === "var" && symbol.role !== "global")) return symbol.name;
  const receiver = symbol.kind === "func" ? symbol.receiver?.type : undefined;
  const holder = receiver?.kind === "pointer" ? receiver.element : receiver;
  const holderName = holder && (holder.kind === "named" ? holder.symbol.name : "interface");
  return [symbol.package?.importPath, holderName, symbol.name].filter(Boolean).join(".");
}
