import type { Call, Operand } from "../ir/ir.js";
import type { FuncSymbol, VarSymbol } from "../types/model.js";

/** What a call of `func` gives to its receiver or to a parameter: any number of operands for a variadic one. */
export function operandsFor({ args, hasReceiver, packedFrom }: Call, func: FuncSymbol, param: VarSymbol): Operand[] {
  if (hasReceiver !== (func.receiver !== undefined)) return [];
  const position = (func.receiver ? [func.receiver, ...func.type.params] : func.type.params).indexOf(param);
  return position < 0 ? [] : args.slice(position, position >= packedFrom ? undefined : position + 1);
}
