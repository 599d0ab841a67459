import type { Dynamic } from "../../go/engine.js";
import type { Span } from "../../go/syntax/ast.js";
import { carriesInterface, kindOf } from "../../go/types/kinds.js";
import { isNil } from "../../go/types/nil-tests.js";
import { isErrorType } from "../../go/types/predicates.js";
import type { Code } from "../code.js";

/** What a callee returns often follows from a constant, from the type of an argument, or from a tag in a struct. */
export function isPredictable(code: Code, via: Span | undefined, { isClosed }: Dynamic): boolean {
  const call = code.all("CallExpr").find((candidate) => candidate === via);
  const target = call && code.info.targetOf(call);
  if (!call || target?.kind !== "function") return false;
  const { params, results } = target.signature;
  if (results.length === 1 && results.every(({ type }) => isErrorType(type))) return false;
  if (target.symbol?.receiver && (!isClosed || params.every(({ type }) => kindOf(type) !== "basic"))) return true;
  if (params.length > 0 && params.every(({ type }) => ["struct", "unknown"].includes(kindOf(type)))) return true;
  return call.args.some(
    (arg) =>
      code.info.constantOf(arg) !== undefined ||
      isNil(code.info, arg) ||
      carriesInterface(code.info.typeOf(arg)) ||
      code.info.conversionsOf(arg).length > 0,
  );
}
