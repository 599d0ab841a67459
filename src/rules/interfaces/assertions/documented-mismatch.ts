/** Type tests on the result of a standard function that documents its types. */
import { isGeneric } from "../../../go/engine.js";
import { documentedTypesOf, isSyscallLookalike } from "../../../go/models/dynamic-types.js";
import { qualifiedName } from "../../../go/types/format.js";
import type { Type } from "../../../go/types/model.js";
import { isInterface } from "../../../go/types/predicates.js";
import type { Code } from "../../code.js";
import type { TypeTest } from "../type-tests.js";
import { sourceOf } from "./containers.js";
import type { Mismatch } from "./mismatch.js";

export function documentedMismatch(code: Code, test: TypeTest, all: readonly TypeTest[]): Mismatch | undefined {
  const source = sourceOf(code, test.operand);
  if (source.kind !== "CallExpr" || source.callee.kind !== "SelectorExpr") return undefined;
  const types = documentedTypesOf(code.calleeName(source), code.calleeName(sourceOf(code, source.callee.operand)));
  const wanted = types && nameOf(test.type);
  if (!types || !wanted || types.includes(wanted)) return undefined;
  const meant = types.find((type) => pointeeOf(type) === pointeeOf(wanted));
  // A newer Go may return further types of its own.
  if (!meant && isStandard(test.type)) return undefined;
  // Beside a test for the right type, this one is a fallback.
  const rightTypes = meant ? [meant] : types;
  if (test.form !== "plain" && all.some(({ type }) => rightTypes.includes(nameOf(type) ?? ""))) return undefined;
  const given = `\`${(meant ?? types[0] ?? "").replace(/\w+\//g, "")}\``;
  return {
    detail: `${code.quote(source)} gives types such as ${given}, and an assertion does not convert.`,
    trace: [{ file: code.file, at: source, message: "the standard library chooses the type" }],
    actual: undefined,
    isMistake: true,
  };
}

/** Like `*crypto/rsa.PublicKey`. Undefined where more than one type may pass the test. */
function nameOf(type: Type): string | undefined {
  const [star, named] = type.kind === "pointer" ? ["*", type.element] : ["", type];
  if (named.kind === "unknown") return named.name && isSyscallLookalike(named.name) ? star + named.name : undefined;
  return named.kind === "named" && !isInterface(type) && !isGeneric(type)
    ? star + qualifiedName(named.symbol)
    : undefined;
}

function pointeeOf(type: string): string {
  return type.replace("*", "");
}

function isStandard(type: Type): boolean {
  const named = type.kind === "pointer" ? type.element : type;
  return named.kind === "named" && named.symbol.package?.origin === "table";
}
