/** How a method uses the copy that its value receiver gives it. */

import { decoderOf } from "../../../go/models/decoders.js";
import { onlySetsReceiver } from "../../../go/models/effects.js";
import { findsErrorByType } from "../../../go/models/errors.js";
import type { AssignStmt, CallExpr, Expr, IncDecStmt } from "../../../go/syntax/ast.js";
import { unparen } from "../../../go/syntax/walk.js";
import { qualifiedName } from "../../../go/types/format.js";
import { kindOf } from "../../../go/types/kinds.js";
import { hasPointerReceiver } from "../../../go/types/members.js";
import type { FuncSymbol, Type, VarSymbol } from "../../../go/types/model.js";
import { isErrorType, underlying } from "../../../go/types/predicates.js";
import { Code } from "../../code.js";
import type { RuleContext } from "../../rule.js";

/** A mention of the receiver, with the selectors and indices after it that stay inside the copy. */
export interface Access {
  readonly expr: Expr;
  /** Undefined where the whole receiver is meant. */
  readonly field: VarSymbol | undefined;
  /** A call stands here only where all that it does is to change `expr`. */
  readonly write: AssignStmt | IncDecStmt | CallExpr | undefined;
}

export function accessAt(context: RuleContext, mention: Expr): Access {
  const access = directAccessAt(context.code, mention);
  return access.write
    ? access
    : { ...access, write: setterCall(context, access.expr) ?? decoderCall(context.code, access.expr) };
}

function directAccessAt(code: Code, mention: Expr): Access {
  const { info } = code;
  let expr = mention;
  let field: VarSymbol | undefined;
  for (let outer = code.parentOf(expr); ; outer = code.parentOf(expr)) {
    if (outer?.kind === "SelectorExpr") {
      const selection = info.selectionOf(outer);
      // A pointer receiver leads to the struct itself.
      if (selection?.kind !== "field" || (expr !== mention && kindOf(info.typeOf(expr)) !== "struct")) break;
      field ??= selection.embedded[0] ?? selection.field;
      if (selection.embedded.some(({ type }) => kindOf(type) !== "struct")) break;
    } else if (outer?.kind !== "IndexExpr" || unparen(outer.operand) !== expr || kindOf(info.typeOf(expr)) !== "array")
      break;
    expr = outer;
  }
  const parent = code.parentOf(expr);
  const isWritten = parent?.kind === "IncDecStmt" || (parent?.kind === "AssignStmt" && parent.left.includes(expr));
  return { expr, field, write: isWritten ? parent : undefined };
}

/** The statement `c.bump()`, which takes the address of the copy. */
function setterCall(context: RuleContext, expr: Expr): CallExpr | undefined {
  const { code } = context;
  const selector = code.parentOf(expr);
  const selection = selector?.kind === "SelectorExpr" ? code.info.selectionOf(selector) : undefined;
  if (!selector || selection?.kind !== "method" || !hasPointerReceiver(selection.method)) return undefined;
  const isInCopy = [code.info.typeOf(expr), ...selection.embedded.map(({ type }) => type)].every(
    (type) => kindOf(type) === "struct",
  );
  const call = code.parentOf(selector);
  const isStatement = call?.kind === "CallExpr" && call.callee === selector && code.parentOf(call)?.kind === "ExprStmt";
  return isInCopy && isStatement && onlySets(context, selection.method.generic) ? call : undefined;
}

function onlySets({ flow }: RuleContext, method: FuncSymbol): boolean {
  if (method.package?.origin !== "tree" || !method.declaration) return onlySetsReceiver(qualifiedName(method));
  const code = new Code(flow.program.infoOf(method.declaration));
  const receiver = code.info.func?.receiver;
  const writes = (receiver ? code.mentionsOf(receiver) : []).filter((mention) => {
    const { field, write } = directAccessAt(code, mention);
    return field && write;
  });
  const callsNothing = code.all("CallExpr").every((call) => code.isPure(call) || code.calleeName(call) === "append");
  const count = code.all("AssignStmt").length + code.all("IncDecStmt").length + code.all("SendStmt").length;
  return callsNothing && writes.length > 0 && writes.length === count;
}

/** `json.Unmarshal(data, &c)`, in a method that returns at most an error. */
function decoderCall(code: Code, expr: Expr): CallExpr | undefined {
  const address = code.parentOf(expr);
  const call = address?.kind === "UnaryExpr" && address.operator === "&" ? code.parentOf(address) : undefined;
  const target = call?.kind === "CallExpr" ? code.info.targetOf(call) : undefined;
  const name = target?.kind === "function" && target.symbol ? qualifiedName(target.symbol) : undefined;
  if (call?.kind !== "CallExpr" || findsErrorByType(name) || !decoderOf(name)) return undefined;
  const onlyFails = code.info.func?.type.results.every(({ type }) => isErrorType(type));
  return onlyFails && hasOwnValues(code.info.typeOf(expr)) ? call : undefined;
}

/** A decoder fills a map or a pointer that it finds, and so reaches the caller's data. */
function hasOwnValues(type: Type): boolean {
  const base = underlying(type);
  return base.kind === "struct"
    ? base.fields.some((it) => hasOwnValues(it.type))
    : base.kind === "basic" || base.kind === "slice";
}
