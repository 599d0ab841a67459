/**
 * Whether a call can fail for reasons that neither its arguments nor the program's state show. A function that only
 * validates or parses mostly gets what its caller has made sure of; one that reaches a disk, a peer or unseen code
 * does fail at times.
 */
import type { NamedCallee } from "../models/callees.js";
import { isErrorLibrary } from "../models/errors.js";
import { failsAnyTime } from "../models/input.js";
import { calleeOf } from "../models/named-callee.js";
import type { Flow } from "../records/flow.js";
import { walk } from "../syntax/walk.js";
import type { Declaration } from "../types/model.js";
import { isErrorType } from "../types/predicates.js";
import { isInterfaceMethod } from "../types/symbols.js";
import type { TypeInfo } from "../types/type-info.js";
import { implementationsOf } from "./relations.js";

const MAX_DECLARATIONS = 24;

export function failsFromOutside(flow: Flow, start: NamedCallee): boolean {
  const read = new Set<Declaration>();
  const callees = [start];
  for (const { symbol, qualified } of callees) {
    if (symbol?.package?.origin === "table") {
      if (failsAnyTime(qualified)) return true;
      continue;
    }
    if (symbol?.package?.origin !== "tree") return true;
    const methods = isInterfaceMethod(symbol) ? implementationsOf(flow, symbol) : [symbol];
    if (methods.length === 0) return true;
    for (const { declaration } of methods.map(({ generic }) => generic)) {
      if (!declaration || read.has(declaration) || read.size >= MAX_DECLARATIONS) continue;
      read.add(declaration);
      callees.push(...fallibleCalleesIn(flow.program.infoOf(declaration)));
    }
  }
  return false;
}

/** Those whose error is kept. A callee whose package is absent is taken to give one. */
function fallibleCalleesIn(info: TypeInfo): NamedCallee[] {
  const callees: NamedCallee[] = [];
  walk(info.body ?? info.declaration.node, (node, parent) => {
    if (node.kind !== "CallExpr" || /^(?:ExprStmt|DeferStmt|GoStmt|CallExpr)$/.test(parent?.kind ?? "")) return;
    const callee = calleeOf(info, node);
    const last = callee.signature?.results.at(-1);
    const givesError = last ? isErrorType(last.type) : info.targetOf(node).kind === "unknown";
    if (givesError && !isErrorLibrary(callee.qualified)) callees.push(callee);
  });
  return callees;
}
