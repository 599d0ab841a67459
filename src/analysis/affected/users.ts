/** The declarations, anywhere in the module, that call a changed function or read a field that the change clears. */
import { userAt } from "../../go/index/relations.js";
import { search } from "../../go/index/search.js";
import type { Flow } from "../../go/records/flow.js";
import { walk } from "../../go/syntax/walk.js";
import type { Address } from "../../go/types/address.js";
import { isNilable } from "../../go/types/kinds.js";
import type { Declaration, FuncSymbol, VarSymbol } from "../../go/types/model.js";
import { isNil } from "../../go/types/nil-tests.js";
import { isSameSymbol } from "../../go/types/symbols.js";
import type { TypeInfo } from "../../go/types/type-info.js";
import type { EditedFile } from "./edited-file.js";

/** Past this, a change to a much-used function would turn a review into a run over the repository. */
const MAX_FILES = 60;
/** How many callers away a nil is followed that each of them passes on. */
const MAX_DISTANCE = 3;

type Used = FuncSymbol | VarSymbol;

export function usersOf(flow: Flow, edited: readonly EditedFile[]): Declaration[] {
  const distances = new Map(edited.flatMap((file) => changedSymbols(flow, file)).map((symbol) => [symbol, 1]));
  const changedPaths = new Set(edited.map(({ file }) => file.path));
  const otherPaths = new Set<string>();
  const users = new Set<Declaration>();
  for (const [symbol, distance] of distances) {
    for (const address of possibleUsers(flow, symbol)) {
      const user = userAt(flow, address, symbol);
      if (!user) continue;
      if (!changedPaths.has(user.file.path)) otherPaths.add(user.file.path);
      if (otherPaths.size > MAX_FILES) return [...users];
      users.add(user);
      flow.keepFlowOf(user);
      const func = distance < MAX_DISTANCE ? flow.program.functionOf(user) : undefined;
      if (func && !distances.has(func) && passesOn(flow, func, symbol)) distances.set(func, distance + 1);
    }
  }
  return [...users];
}

function possibleUsers(flow: Flow, symbol: Used): readonly Address[] {
  // A function's own declaration does not count, unless it holds the name twice.
  const start = symbol.kind === "var" || symbol.receiver ? "\\." : "(?<!^func )\\b";
  return search(flow, symbol, new RegExp(`${start}${symbol.name}\\b`), { isDirect: true }).items;
}

function changedSymbols(flow: Flow, edited: EditedFile): Used[] {
  return edited.touched.flatMap((entry) => {
    const declaration = entry.bodySpan && edited.declarationOf(entry);
    const info = declaration && flow.program.infoOf(declaration);
    const func = info?.body && info.func;
    if (!func) return [];
    // The last question costs an analysis of the old body.
    const matters = canMatter(flow, func) && possibleUsers(flow, func).length > 0 && edited.concernsUsers(entry);
    return [...(matters ? [func] : []), ...clearedFields(info, edited)];
  });
}

function clearedFields(info: TypeInfo, edited: EditedFile): VarSymbol[] {
  const fields: VarSymbol[] = [];
  walk(info.body ?? info.declaration.node, (node) => {
    if (node.kind !== "AssignStmt" || !edited.isTouched(node)) return;
    node.left.forEach((target, index) => {
      const value = node.right[index];
      const selection = target.kind === "SelectorExpr" ? info.selectionOf(target) : undefined;
      if (selection?.kind === "field" && value && isNil(info, value)) fields.push(selection.field.generic);
    });
  });
  return fields;
}

function canMatter(flow: Flow, func: FuncSymbol): boolean {
  const { params, results } = func.type;
  return (
    func.receiver !== undefined || [...params, ...results].some(({ type }) => isNilable(type)) || returnsNil(flow, func)
  );
}

/** Whether its callers meet what it has from the symbol: a nil that it returns, or an argument that it hands on. */
function passesOn(flow: Flow, func: FuncSymbol, symbol: Used): boolean {
  const { links = [] } = flow.summaryOf(func) ?? {};
  return returnsNil(flow, func) || links.some(({ callee }) => isSameSymbol(callee, symbol));
}

export function returnsNil(flow: Flow, func: FuncSymbol): boolean {
  // Tests, which are most callers and costly to follow, return nothing.
  if (func.type.results.length === 0) return false;
  const outcomes = flow.summaryOf(func)?.outcomes ?? [];
  return outcomes.some(({ results }) =>
    results.some(({ evidence }) => evidence && evidence.origin.cause !== "failure"),
  );
}
