import { dynamicTypesOf, isReflectValue } from "../../../go/engine.js";
import { hasImport, isTestFile } from "../../../go/models/files.js";
import type { Expr } from "../../../go/syntax/ast.js";
import { encloses, unparen } from "../../../go/syntax/walk.js";
import { isNil } from "../../../go/types/nil-tests.js";
import type { Code } from "../../code.js";
import { statementLines } from "../../fixes/sketch.js";
import { assignmentsTo, startsAsZero } from "../../fixes/variables.js";
import type { Check, Problem } from "../../rule.js";
import { invalidUse } from "./invalid-value.js";
import { unguardedIsNil } from "./reflect-is-nil.js";

export const reflectNil: Check = {
  rules: ["reflect-nil"],
  *run(context) {
    const { code, flow, own } = context;
    if (!hasImport(code.file, "reflect")) return;
    if (![...own.seen.calls.keys()].some(({ callee }) => callee.symbol?.package?.importPath === "reflect")) return;
    yield* comparedValues(code);
    for (const use of dynamicTypesOf(flow, own).reflections.values()) {
      const isNilTest = use.call.callee.name === "IsNil";
      const problem = (isNilTest && unguardedIsNil(context, use)) || invalidUse(context, use);
      if (problem && (problem.level === "error" || !isTestFile(code.file))) yield problem;
    }
  },
};

function* comparedValues(code: Code): Iterable<Problem> {
  for (const comparison of code.all("BinaryExpr")) {
    const { operator, left, right } = comparison;
    if ((operator !== "==" && operator !== "!=") || !isReflectValue(code.info.typeOf(left))) continue;
    // Comparing with the zero Value is a roundabout `IsValid`, and works.
    const isZeroValue = [left, right].some((side) => {
      const expr = unparen(side);
      const variable = code.variableOf(expr);
      return (
        expr.kind === "CompositeLit" ||
        variable?.role === "global" ||
        (variable?.role === "local" && startsAsZero(code, variable) && assignmentsTo(code, variable).length === 0) ||
        (expr.kind === "CallExpr" &&
          code.calleeName(expr) === "reflect.ValueOf" &&
          expr.args.every((arg) => isNil(code.info, arg)))
      );
    });
    const isFresh = code.callsOf("reflect.Zero").some((call) => encloses(comparison, call));
    if (isZeroValue || (!isFresh && [left, right].some((side) => namesPlace(code, side)))) continue;
    yield {
      rule: "reflect-nil",
      cause: "reflect-equality",
      // Other comparisons mostly mean identity, as those of two functions do.
      level: isFresh ? "warning" : "note",
      at: comparison,
      title: `${code.quote(comparison)} does not compare the values.`,
      detail: `\`${operator}\` on two \`reflect.Value\`s compares where they are stored, so equal values mostly count as different.`,
      trace: [{ file: code.file, at: left, message: `${code.quote(left)} is a \`reflect.Value\`` }],
      advice: "Use `IsZero` or `Equal`, or compare the results of `Interface`.",
      sketch: () =>
        statementLines(
          code,
          comparison,
          `${operator === "!=" ? "!" : ""}${code.text(left)}${code.calleeName(right) === "reflect.Zero" ? ".IsZero()" : `.Equal(${code.text(right)})`}`,
        ),
    };
  }
}

/** What a pointer leads to has an address, so `==` tells whether two are the same variable. */
function namesPlace(code: Code, expr: Expr): boolean {
  const variable = code.variableOf(expr);
  const assignments = code
    .all("AssignStmt")
    .filter(({ left }) => variable && left.some((it) => code.variableOf(it) === variable));
  const values = [expr, ...assignments.flatMap(({ right }) => right)];
  return values.some((value) => ["reflect.Value.Elem", "reflect.Indirect"].includes(code.calleeName(value)));
}
