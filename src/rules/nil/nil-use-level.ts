/** How much a use of nil is worth saying, by where the nil comes from. */
import type { Origin } from "../../go/flow/facts/evidence.js";
import type { Call } from "../../go/flow/graph/ir.js";
import { isTestFile } from "../../go/flow/module/relations.js";
import type { UseSighting } from "../../go/flow/run/observations.js";
import type { Level } from "../catalog.js";
import type { Code } from "../code.js";
import type { RuleContext } from "../rule.js";
import { isAlwaysNil } from "./suspicion.js";

export function levelOfUse(context: RuleContext, use: UseSighting, origin: Origin): Level | undefined {
  const { code } = context;
  const isCertain = isAlwaysNil(use);
  const level = isCertain ? "error" : "warning";
  // In a test, a panic is just another way to fail.
  if (isTestFile(code.file) && !isCertain && origin.cause !== "checked") return undefined;
  switch (origin.cause) {
    case "token":
      return use.callee ? undefined : level;
    case "lookup":
      return use.kind === "call" ? level : "note";
    case "failure":
      if (!origin.call || !dropsError(code, origin.call)) return level;
      return hasOnlyConstants(code, origin.call) ? undefined : level;
    default:
      return level;
  }
}

function dropsError(code: Code, { node }: Call): boolean {
  const parent = code.parentOf(node);
  const last =
    parent?.kind === "AssignStmt" ? parent.left.at(-1) : parent?.kind === "ValueSpec" ? parent.names.at(-1) : undefined;
  return last?.kind === "Ident" && last.name === "_";
}

function hasOnlyConstants(code: Code, { node }: Call): boolean {
  return (
    node.args.length > 0 &&
    node.args.every((arg) => code.info.constantOf(arg) !== undefined || code.text(arg) === "nil")
  );
}
