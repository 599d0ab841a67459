/** The places where a value must be assignable to a declared type. */
import type { CallExpr, Expr } from "../../../go/syntax/ast.js";
import type { Type } from "../../../go/types/model.js";
import { underlying } from "../../../go/types/predicates.js";
import type { CallTarget } from "../../../go/types/type-info.js";
import type { Code } from "../../code.js";

export interface Placement {
  readonly expr: Expr;
  readonly to: Type;
}

/** Those whose declared type passes `matters`. Forms with several values in one expression are left out. */
export function placementsOf(code: Code, matters: (type: Type) => boolean): Placement[] {
  const { info } = code;
  const placements: Placement[] = [];
  const place = (expr: Expr | undefined, to: Type | undefined): void => {
    if (expr && to && matters(to)) placements.push({ expr, to });
  };
  for (const call of code.all("CallExpr")) {
    const target = info.targetOf(call);
    for (let index = 0; index < call.args.length; index++)
      place(call.args[index], parameterType(code, call, target, index));
  }
  for (const { left, operator, right } of code.all("AssignStmt")) {
    if (operator !== "=" || left.length !== right.length) continue;
    let index = 0;
    for (const target of left) place(right[index++], info.typeOf(target));
  }
  for (const { names, type, values } of code.all("ValueSpec")) {
    if (type && names.length === values.length) for (const value of values) place(value, info.typeOf(type));
  }
  for (const { key, value } of code.all("KeyValueExpr")) {
    const field = code.variableOf(key);
    if (field?.role === "field") place(value, field.type);
  }
  const signatures = [info.func?.type, ...code.all("FuncLit").map((literal) => info.signatureOf(literal))];
  if (!signatures.some((signature) => signature?.results.some(({ type }) => matters(type)))) return placements;
  for (const statement of code.all("ReturnStmt")) {
    const results = code.functionAt(statement)?.signature.results ?? [];
    if (results.length !== statement.results.length) continue;
    for (const [index, { type }] of results.entries()) place(statement.results[index], type);
  }
  return placements;
}

function parameterType({ info }: Code, call: CallExpr, target: CallTarget, index: number): Type | undefined {
  if (target.kind === "conversion") return underlying(target.type).kind === "pointer" ? undefined : target.type;
  if (target.kind === "builtin")
    return target.name === "append" && call.spread && index === 1 ? info.typeOf(call) : undefined;
  if (target.kind !== "function" || target.symbol?.generic.type.typeParams.length) return undefined;
  const { params, variadic } = target.signature;
  return variadic && !call.spread && index >= params.length - 1 ? undefined : params[index]?.type;
}
