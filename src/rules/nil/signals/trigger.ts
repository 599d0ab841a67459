/** Signals for what it takes to bring the nil about: a failure from outside, some input, or the program's own data. */

import type { AnyNode, Expr } from "../../../go/syntax/ast.js";
import { isExported } from "../../../go/types/predicates.js";
import { encloses } from "../../code.js";
import { isWrittenOut } from "../../likely.js";
import { keysOf } from "./call.js";
import type { Case, Signals } from "./case.js";

export const TRIGGER_SIGNALS = {
  "fails-outside": [
    "The callee reaches a disk, a peer or code that is not in the module, and so does fail at times.",
    ({ index, call }) => call && index.failsFromOutside(call.callee),
  ],
  "chosen-by-input": [
    "What decides the nil comes from a file, a request, the environment or a decoded field.",
    (it) => it.index.chooserOf(it.code.info, decidersOf(it)) === "input",
  ],
  "left-to-importers": [
    "This is a library's exported function that the module never calls, so nothing here limits its arguments.",
    isLeftToImporters,
  ],
  "written-out": [
    "All that the function is given, and all that decides the nil, is written out in the source, so nothing unseen rules it out.",
    (it) => isWrittenOut(it, decidersOf(it)),
  ],
} satisfies Signals;

function isLeftToImporters({ code: { info }, index }: Case): boolean {
  const { func, declaration } = info;
  if (!func || func.receiver || !isExported(func.name) || declaration.package.name === "main") return false;
  const { items, isComplete } = index.callersOf(func);
  return isComplete && items.length === 0;
}

/** The values on which it depends whether there is a nil. */
function decidersOf(it: Case): readonly Expr[] {
  const { code, source, site, evidence, call } = it;
  if (call) return call.hasReceiver && call.args[0] ? [...keysOf(it), call.args[0].expr] : keysOf(it);
  if (source === "lookup" || source === "missing") return keysOf(it);

  if (source === "mismatch") return code.all("TypeAssertExpr").filter((node) => node === evidence?.origin.at);
  if (source !== "zero" && source !== "literal" && source !== "omitted") return [site.expr];
  const isSite = (target: Expr): boolean => code.spelling(target) === code.spelling(site.expr);
  return code
    .all("AssignStmt")
    .filter(({ left }) => left.some(isSite))
    .flatMap((assignment) => code.around(assignment))
    .flatMap((outer) => (encloses(outer, site.expr) ? [] : conditionsOf(outer)));
}

function conditionsOf(node: AnyNode): readonly Expr[] {
  if (node.kind === "IfStmt" || node.kind === "ForStmt") return node.condition ? [node.condition] : [];
  if (node.kind === "RangeStmt" || node.kind === "TypeSwitchStmt") return [node.subject];
  if (node.kind === "SwitchStmt") return node.tag ? [node.tag] : [];
  return node.kind === "CaseClause" ? node.tests : [];
}
