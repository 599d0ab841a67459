import type { Reflection } from "../../../go/engine.js";
import { INVALID } from "../../../go/engine.js";
import type { Code } from "../../code.js";
import { draft } from "../../fixes/draft.js";
import { importFor } from "../../fixes/imports.js";
import { allOf, hasComment, ifLines, replaceStatement } from "../../fixes/layout.js";
import { freshName, isPredeclared } from "../../fixes/names.js";
import type { FixDraft, Replacement } from "../../rule.js";

export function guardByKind(code: Code, use: Reflection): FixDraft | undefined {
  const reflect = importFor(code, "reflect", use.call.node.start)?.name;
  const replacements = reflect && asSwitch(code, use, reflect);
  return replacements ? draft(code, "Ask for the kind first", replacements) : undefined;
}

/** `return [x == nil ||] v.IsNil()` becomes a switch on the kind. */
function asSwitch(code: Code, { call: { node }, expr, value }: Reflection, reflect: string): Replacement[] | undefined {
  const statement = code.statementAt(node)?.statement;
  const [result, ...others] = statement?.kind === "ReturnStmt" ? statement.results : [];
  if (!statement || !result || others.length > 0 || hasComment(code, statement)) return undefined;
  const isLast = result.kind === "BinaryExpr" && result.operator === "||" && result.right === node;
  const hasBooleans = ["true", "false"].every((name) => isPredeclared(code, name, node.start));
  // A composite literal would need parentheses in the header.
  if ((result !== node && !isLast) || !hasBooleans || code.text(result).includes("{")) return undefined;
  const named = code.variableOf(expr);
  const name = named?.name ?? freshName(code, statement.start, "rv", "value");
  const minor = Number(code.info.declaration.package.goVersion?.split(".")[1] ?? 0);
  const kinds = ["Chan", "Func", "Map", minor >= 18 ? "Pointer" : "Ptr", "Slice", "UnsafePointer"];
  if (!value.reflects) kinds.splice(2, 0, "Interface");
  const lines = [
    ...(isLast ? ifLines(code.text(result.left), ["return true"]) : []),
    `switch ${named ? "" : `${name} := ${code.text(expr)}; `}${name}.Kind() {`,
    ...(value.kinds & INVALID ? [`case ${reflect}.Invalid:`, "\treturn true"] : []),
    `case ${kinds.map((kind) => `${reflect}.${kind}`).join(", ")}:`,
    `\treturn ${name}.IsNil()`,
    "}",
    "return false",
  ];
  return allOf(replaceStatement(code, statement, lines));
}
