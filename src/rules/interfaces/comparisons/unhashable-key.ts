/** A key is hashed, which panics on what cannot be compared. */

import { keyPositionOf } from "../../../go/models/containers.js";
import type { Expr } from "../../../go/syntax/ast.js";
import { qualifiedName } from "../../../go/types/format.js";
import { isInterface, underlying } from "../../../go/types/predicates.js";
import type { Code } from "../../code.js";
import { isPanicHandled } from "../../expected-panic.js";
import { statementLines } from "../../fixes/sketch.js";
import { isWrittenOut, UNLIKELY } from "../../likely.js";
import type { Problem, RuleContext } from "../../rule.js";
import { dynamicValueOf } from "../dynamic-values.js";
import { traceOfOutside, withArticle } from "../wording.js";
import { decodedSourceOf, uncomparablesIn } from "./uncomparable.js";

export function interfaceKeys(code: Code): Expr[] {
  const { info } = code;
  const hasInterfaceKeys = (map: Expr): boolean => {
    const type = underlying(info.typeOf(map));
    return type.kind === "map" && isInterface(type.key);
  };
  const keys = code.all("IndexExpr").flatMap(({ operand, indices }) => {
    if (hasInterfaceKeys(operand)) return indices;
    // The interfaces in a struct key are hashed too.
    const parts = indices.flatMap((key) => (key.kind === "CompositeLit" ? key.elements : []));
    return parts
      .map((part) => (part.kind === "KeyValueExpr" ? part.value : part))
      .filter((part) => info.conversionsOf(part).length > 0);
  });
  for (const { elements } of code.all("CompositeLit").filter(hasInterfaceKeys)) {
    for (const element of elements) if (element.kind === "KeyValueExpr") keys.push(element.key);
  }
  for (const call of code.all("CallExpr")) {
    const target = info.targetOf(call);
    const [first, second] = call.args;
    if (target.kind === "builtin" && target.name === "delete" && first && second && hasInterfaceKeys(first))
      keys.push(second);
    const symbol = target.kind === "function" ? target.symbol : undefined;
    const position = symbol?.package?.origin === "table" ? keyPositionOf(qualifiedName(symbol)) : undefined;
    const key = position === undefined ? undefined : call.args[position];
    if (key) keys.push(key);
  }
  return keys;
}

export function unhashableKey(context: RuleContext, key: Expr): Problem | undefined {
  const { code } = context;
  const observed = dynamicValueOf(context, key);
  if (!observed) return undefined;
  const { value } = observed;
  const [found] = uncomparablesIn(context, observed, value.held);
  const decoded = isInterface(code.info.typeOf(key)) ? decodedSourceOf(context, observed) : undefined;
  const trace = found?.trace ?? (decoded && traceOfOutside(code, decoded));
  if (!trace || isPanicHandled(context, key)) return undefined;
  return {
    rule: "interface-comparison",
    cause: "uncomparable-value",
    level: found?.isCertain ? "error" : "warning",
    // A key that may be anything is mostly what the program has encoded or parsed itself.
    ...(!found?.isCertain && !isWrittenOut(context, [key]) && UNLIKELY),
    at: key,
    title: `Using ${code.quote(key)} as a key panics when it is ${found ? withArticle(code.quoteType(found.type)) : "a slice or a map"}.`,
    detail: "A key must be comparable. In an interface, that is checked only at run time.",
    trace: [...trace, { file: code.file, at: key, message: "it is used as a key" }],
    advice: "Use a key that is made from the value, such as a string.",
    sketch: () => [
      "// Any text that identifies the value will do.",
      ...statementLines(code, key, `fmt.Sprint(${code.text(key)})`),
    ],
  };
}
