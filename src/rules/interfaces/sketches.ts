/** The shapes of changes that only the author can finish. */

import type { Expr } from "../../go/syntax/ast.js";
import { isErrorType } from "../../go/types/predicates.js";
import type { Code } from "../code.js";
import { exitFor, GAP } from "../fixes/exits.js";
import { wrongType } from "../fixes/failure.js";
import { ifLines } from "../fixes/layout.js";
import { openExit, statementLines } from "../fixes/sketch.js";
import { assertedName } from "./assertions/assertion-fix.js";
import { sourceOf } from "./assertions/containers.js";
import type { TypeTest } from "./type-tests.js";

export function sketchCheckedAssertion(code: Code, test: TypeTest): string[] | undefined {
  const { at, operand } = test;
  const statement = code.statementAt(at)?.statement;
  if (!statement || at.kind !== "TypeAssertExpr") return undefined;
  if (code.calleeName(sourceOf(code, operand)) === "recover" && isErrorType(test.type)) {
    const making = `cause = fmt.Errorf("panic: %v", ${code.text(operand)})`;
    return [`cause, ok := ${code.text(at)}`, ...ifLines("!ok", [making]), ...statementLines(code, at, "cause")];
  }
  const isWhole =
    statement.kind === "AssignStmt" &&
    statement.operator === ":=" &&
    statement.left.length === 1 &&
    statement.right[0] === at;
  const [name] = isWhole
    ? statement.left.map((it) => code.text(it))
    : assertedName(code, test).filter((wish) => !code.info.lookupAt(wish, at.start));
  const exit = exitFor(code, statement, wrongType(code, at, sourceOf(code, operand), name ?? ""));
  return [
    `${name ?? "typed"}, ok := ${code.text(at).replace(/\s*\n\s*/g, " ")}`,
    ...ifLines("!ok", openExit(exit, "what another type means here")),
    ...(isWhole ? [] : statementLines(code, at, name ?? "typed")),
  ];
}

/** A branch before the statement around `at`. */
export function sketchBranch(code: Code, at: Expr, condition: string, decision: string): string[] {
  return [...ifLines(condition, [`// Decide ${decision}.`, `return ${GAP}`]), ...statementLines(code, at)];
}
