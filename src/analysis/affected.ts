import { declarationsUsing } from "../go/index/search.js";
import { Flow } from "../go/records/flow.js";
import type { Span } from "../go/syntax/ast.js";
import { ParseCache } from "../go/syntax/parse-cache.js";
import { loadGrammar } from "../go/syntax/parser.js";
import { walk } from "../go/syntax/walk.js";
import { isNilable } from "../go/types/kinds.js";
import type { Declaration, FuncSymbol, VarSymbol } from "../go/types/model.js";
import { Program } from "../go/types/program.js";
import type { AnalysisRequest, LineRange } from "./request.js";

/** Past this, a change to a much-used function would turn a review into a run over the repository. */
const MAX_FILES = 60;
/** How many callers away a nil is followed that each of them passes on. */
const MAX_DISTANCE = 3;

/** The other files in which a change to these lines can cause a finding. */
export async function filesAffectedBy(
  { tree, modules, settings, parseCache = new ParseCache(), programs }: AnalysisRequest,
  changed: ReadonlyMap<string, readonly LineRange[]>,
): Promise<string[]> {
  await loadGrammar();
  const program = new Program({ tree, modules, parseCache });
  programs?.set(tree, program);
  const flow = new Flow(program, {
    noReturn: settings.noReturn,
    keepsFlowsOf: () => false,
  });
  const distances = new Map<FuncSymbol | VarSymbol, number>();
  for (const [path, lines] of changed) for (const symbol of changedSymbols(flow, path, lines)) distances.set(symbol, 1);
  const paths = new Set<string>();
  for (const [symbol, distance] of distances) {
    const pattern = new RegExp(`${symbol.kind === "var" ? "\\." : ""}${symbol.name}\\b`);
    for (const user of declarationsUsing(flow, symbol, pattern, { isDirect: true })) {
      if (paths.size >= MAX_FILES) return [...paths];
      const { func } = flow.program.infoOf(user);
      if (!refersTo(flow, user, symbol)) continue;
      if (!changed.has(user.file.path)) paths.add(user.file.path);
      if (func && distance < MAX_DISTANCE && !distances.has(func) && returnsNil(flow, func))
        distances.set(func, distance + 1);
    }
  }
  return [...paths];
}

/** The functions whose callers, and the fields whose readers, may fare differently now. */
function changedSymbols(flow: Flow, path: string, lines: readonly LineRange[]): (FuncSymbol | VarSymbol)[] {
  const opened = flow.program.open(path);
  if (!opened) return [];
  const isChanged = ({ start, end }: Span): boolean => {
    const [first, last] = [opened.file.positionOf(start).line, opened.file.positionOf(end).line];
    return lines.some(({ from, to }) => from <= last && first <= to);
  };
  return flow.program.declarationsOf(opened).flatMap((declaration) => {
    const info = isChanged(declaration.node) ? flow.program.infoOf(declaration) : undefined;
    if (!info?.func || !info.body) return [];
    const symbols: (FuncSymbol | VarSymbol)[] = mattersToCallers(flow, info.func) ? [info.func] : [];
    walk(info.body, (node) => {
      if (node.kind !== "AssignStmt" || !isChanged(node)) return;
      node.left.forEach((target, index) => {
        const value = node.right[index];
        const selection = target.kind === "SelectorExpr" ? info.selectionOf(target) : undefined;
        if (selection?.kind === "field" && value?.kind === "Ident" && value.name === "nil")
          symbols.push(selection.field);
      });
    });
    return symbols;
  });
}

function returnsNil(flow: Flow, func: FuncSymbol): boolean {
  // Tests, which are most callers and costly to follow, return nothing.
  if (func.type.results.length === 0) return false;
  const outcomes = flow.summaryOf(func)?.outcomes ?? [];
  return outcomes.some(({ results }) =>
    results.some(({ evidence }) => evidence && evidence.origin.cause !== "failure"),
  );
}

function mattersToCallers(flow: Flow, func: FuncSymbol): boolean {
  const { params, results } = func.type;
  return (
    func.receiver !== undefined || [...params, ...results].some(({ type }) => isNilable(type)) || returnsNil(flow, func)
  );
}

function refersTo(flow: Flow, declaration: Declaration, symbol: FuncSymbol | VarSymbol): boolean {
  const info = flow.program.infoOf(declaration);
  let found = false;
  walk(info.body ?? declaration.node, (node) => {
    const named = node.kind === "Ident" && node.name === symbol.name ? info.symbolOf(node) : undefined;
    found ||= (named?.kind === "func" || named?.kind === "var") && named.generic.ident === symbol.generic.ident;
  });
  return found;
}
