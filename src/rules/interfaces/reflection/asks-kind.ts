import type { Code } from "../../code.js";

/** Whether the declaration asks anywhere for the kind of a `reflect.Value` or `reflect.Type`. */
export function asksKind(code: Code): boolean {
  return code.callsOf("reflect.Value.Kind").length > 0 || code.callsOf("reflect.Type.Kind").length > 0;
}
