/** A private field or global that nothing in the module gives a value. */
import { hasLinkname } from "../../../go/models/directives.js";
import { isNilable, kindOf } from "../../../go/types/kinds.js";
import type { VarSymbol } from "../../../go/types/model.js";
import { isExported } from "../../../go/types/predicates.js";
import { hasInitialValue } from "../../../go/types/symbols.js";
import { quote } from "../../code.js";
import type { RuleContext, TraceEntry } from "../../rule.js";
import type { NilSource } from "./source.js";

export const neverSet: NilSource = {
  class: "certain",
  propose(context, site) {
    const { symbol } = site.slot;
    const cause = symbol && kindOf(symbol.type) !== "slice" ? whyNeverSet(context, symbol) : undefined;
    return symbol && cause && { key: symbol, trace: () => [cause] };
  },
};

export function whyNeverSet({ index }: RuleContext, variable: VarSymbol): TraceEntry | undefined {
  const { name, type, role, file, ident, package: owner } = variable;
  // Whoever imports the package may set an exported name, and a method may set a value of a named type.
  const isOpen = isExported(name) && (owner?.name !== "main" || role === "global");
  const hasSetters = type.kind === "named" && kindOf(type) !== "interface";
  if (owner?.origin !== "tree" || !file || !ident || isOpen || hasSetters || !isNilable(type)) return undefined;
  if (role === "global") {
    const needsMake = kindOf(type) === "map" || kindOf(type) === "chan";
    if (!needsMake || hasInitialValue(variable) || hasLinkname(file)) return undefined;
    return index.mayBeWritten(variable)
      ? undefined
      : { file, at: ident, message: `${quote(name)} is never given a value` };
  }
  // An embedded interface that is never set supplies the methods that nobody calls.
  const isFilledElsewhere = variable.tag !== undefined || (variable.embedded && type.kind !== "pointer");
  if (role !== "field" || isFilledElsewhere || index.mayBeWritten(variable)) return undefined;
  const { items, isComplete } = index.literalsOf(variable);
  // No decoder can fill a private field.
  const omitted = items.filter(({ sets }) => sets === "never" || (sets === "unknown" && !isExported(name)));
  const literal = omitted.find(({ isConstructor }) => isConstructor) ?? omitted[0];
  if (!literal || !isComplete || items.some(({ sets }) => sets === "given" || sets === "always")) return undefined;
  const message = `the field ${quote(name)} is left unset, and nothing sets it later`;
  return { file: literal.declaration.file, at: literal.at, message };
}
