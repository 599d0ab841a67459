import type { Expr } from "../../../go/syntax/ast.js";
import { unparen } from "../../../go/syntax/walk.js";
import { encloses } from "../../code.js";
import type { RuleContext } from "../../rule.js";

/**
 * `switch m.Kind { case "say": m.Detail.(string) }`, for a struct that the module also builds itself. It then mostly
 * reads back its own records, in which the tag settles the type.
 */
export function isOwnTaggedUnion({ code, index }: RuleContext, operand: Expr): boolean {
  const payload = unparen(operand);
  const selection = payload.kind === "SelectorExpr" ? code.info.selectionOf(payload) : undefined;
  if (payload.kind !== "SelectorExpr" || selection?.kind !== "field") return false;
  const tags = code.around(payload).flatMap((node) => {
    if (node.kind === "SwitchStmt") return node.tag ?? [];
    const test = node.kind === "IfStmt" && encloses(node.body, payload) ? node.condition : undefined;
    return test?.kind === "BinaryExpr" && test.operator === "==" ? test.left : [];
  });
  const isSibling = (tag: Expr): boolean =>
    tag.kind === "SelectorExpr" && code.spelling(tag.operand) === code.spelling(payload.operand);
  return tags.some(isSibling) && index.literalsOf(selection.field).items.some(({ sets }) => sets === "given");
}
