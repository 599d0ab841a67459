import type { Expr } from "../../../go/syntax/ast.js";
import { kindOf } from "../../../go/types/kinds.js";
import { lookupMember } from "../../../go/types/members.js";
import { declarationsMentioning } from "../../../go/types/mentions.js";
import type { Declaration, FuncSymbol, Type } from "../../../go/types/model.js";
import { isSameSymbol } from "../../../go/types/symbols.js";
import { Code } from "../../code.js";
import { draft } from "../../fixes/draft.js";
import { allOf, insertAt, replace } from "../../fixes/layout.js";
import type { FixDraft, Replacement, RuleContext } from "../../rule.js";
import { isAddressable } from "../address.js";

/** With more users than this, it takes too long to see that all of them still compile. */
const MAX_USERS = 60;

/** Only where no value of the type needs the method in its method set. */
export function usePointerReceiver({ code, flow }: RuleContext, method: FuncSymbol): FixDraft | undefined {
  const { package: owner, node } = code.info.declaration;
  const type = method.receiver?.type;
  const spelled = node.kind === "FuncDecl" ? node.receiver?.type : undefined;
  if (type?.kind !== "named" || !spelled) return undefined;
  const mentions = (name: string): Declaration[] => [...declarationsMentioning(flow.program, name, owner)];
  const holders = mentions(type.symbol.name);
  // Values of the type also come from the results, fields and variables that are declared with its type.
  const carriers = holders.flatMap(({ node }) => {
    if (node.kind === "FuncDecl")
      return node.type.results.length > 0 && node !== code.info.declaration.node && !node.receiver
        ? [node.name.name]
        : [];
    return node.specs.flatMap((spec) => (spec.kind === "TypeSpec" ? [spec.name] : spec.names).map(({ name }) => name));
  });
  const users = new Set([
    ...holders,
    ...[method.name, ...carriers].filter((name) => name !== "_" && name !== "main").flatMap(mentions),
  ]);
  if (users.size > MAX_USERS) return undefined;
  const breaks = [...users].some((user) => needsValueMethod(new Code(flow.program.infoOf(user)), method));
  const follows = method.receiver ? code.mentionsOf(method.receiver).map((it) => followPointer(code, it)) : [];
  if (breaks || follows.some((edits) => edits === undefined)) return undefined;
  return draft(code, "Use a pointer receiver", allOf(insertAt(spelled.start, "*"), ...follows.flat()));
}

/** What keeps the meaning of one mention of the receiver, once that is a pointer. */
function followPointer(code: Code, mention: Expr): Replacement[] | undefined {
  const parent = code.parentOf(mention);
  const name = code.text(mention);
  if (parent?.kind === "SelectorExpr") return [];
  if (parent?.kind === "UnaryExpr") return parent.operator === "&" ? [replace(parent, name)] : undefined;
  // gofmt spaces an operator differently before a `*`.
  if (parent?.kind === "BinaryExpr" && parent.right.start - parent.left.end === parent.operator.length)
    return undefined;
  const isIndexed = (parent?.kind === "IndexExpr" || parent?.kind === "SliceExpr") && parent.operand === mention;
  const isCalled = parent?.kind === "CallExpr" && parent.callee === mention;
  return [replace(mention, isIndexed || isCalled ? `(*${name})` : `*${name}`)];
}

function needsValueMethod(code: Code, method: FuncSymbol): boolean {
  const { info } = code;
  const hasByValue = (type: Type): boolean => {
    const member = lookupMember(type, method.name);
    return member?.symbol.kind === "func" && !member.indirect && isSameSymbol(member.symbol, method);
  };
  const asks = (type: Type): boolean => lookupMember(type, method.name) !== undefined;
  if (info.conversions.some(({ from, to }) => hasByValue(from) && asks(to))) return true;
  const isAsserted = [
    ...code.all("TypeAssertExpr").map(({ type }) => type),
    ...code.all("CaseClause").flatMap(({ tests }) => tests),
  ].some((expr) => hasByValue(info.typeOf(expr)));
  const isCalledOnCopy = code
    .all("SelectorExpr")
    .some(
      ({ operand, member }) =>
        member.name === method.name && hasByValue(info.typeOf(operand)) && !isAddressable(code, operand),
    );
  const goesOutOfSight = code.all("CallExpr").some((call) => {
    const target = info.targetOf(call);
    const isOpaque =
      target.kind === "unknown" ||
      (target.kind === "function" && (target.symbol?.generic.type.typeParams.length ?? 0) > 0);
    return isOpaque && call.args.some((arg) => kindOf(info.typeOf(arg)) !== "pointer" && hasByValue(info.typeOf(arg)));
  });
  const isDeclaredAsUnknown = code
    .all("ValueSpec")
    .some(
      ({ type, values }) =>
        type && kindOf(info.typeOf(type)) === "unknown" && values.some((value) => hasByValue(info.typeOf(value))),
    );
  return isAsserted || isCalledOnCopy || goesOutOfSight || isDeclaredAsUnknown;
}
