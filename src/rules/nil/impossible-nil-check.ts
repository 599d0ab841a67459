import { kindOf } from "../../go/flow/facts/kinds.js";
import { isNil } from "../../go/flow/graph/lower-condition.js";
import type { NilTestSighting } from "../../go/flow/run/observations.js";
import type { Expr } from "../../go/syntax/ast.js";
import { unparen } from "../../go/syntax/walk.js";
import type { VarSymbol } from "../../go/types/model.js";
import type { Code } from "../code.js";
import type { Check, Problem } from "../rule.js";

const RULE = "impossible-nil-check";

export const impossibleNilCheck: Check = {
  rules: [RULE],
  *run({ code, own, wants }) {
    for (const test of own.seen.nilTests.values()) {
      const variable = code.variableOf(test.expr);
      if (variable?.role !== "local" || !test.values.every(({ nil, stale }) => nil === false && !stale)) continue;
      const problem =
        inMultipleCase(code, test, variable) ?? (wants(RULE, "note") && afterAllocation(code, test, variable));
      if (problem) yield problem;
    }
  },
};

function inMultipleCase(code: Code, { branch, expr }: NilTestSighting, variable: VarSymbol): Problem | undefined {
  const { info, file } = code;
  const clause = code.all("CaseClause").find((candidate) => info.bindingOf(candidate) === variable);
  if (!clause || clause.tests.length < 2 || clause.tests.some((test) => isNil(info, test))) return undefined;
  if (!clause.tests.some((test) => kindOf(info.typeOf(test)) === "pointer") || isReassigned(code, variable))
    return undefined;
  const name = code.quote(expr);
  return {
    rule: RULE,
    level: "warning",
    at: branch.node,
    title: `${name} is never nil here, even when it holds a nil pointer.`,
    detail: `In a case with several types, ${name} stays an interface, so ${code.quote(branch.node)} lets a nil pointer through.`,
    trace: [
      { file, at: clause, message: `the case lists several types, so ${name} is a ${code.quoteType(variable.type)}` },
      { file, at: branch.node, message: "the interface is compared with nil, not the pointer inside it" },
    ],
    advice: "Give each pointer type a case of its own, and test for nil there.",
  };
}

function afterAllocation(code: Code, { branch, expr }: NilTestSighting, variable: VarSymbol): Problem | undefined {
  const declaration = variable.ident && code.parentOf(variable.ident);
  if (declaration?.kind !== "AssignStmt" || isReassigned(code, variable)) return undefined;
  const value = declaration.right[declaration.left.findIndex((name) => code.variableOf(name) === variable)];
  if (!value || !allocates(code, unparen(value))) return undefined;
  return {
    rule: RULE,
    level: "note",
    at: branch.node,
    title: `${code.quote(expr)} is never nil here.`,
    detail: `${code.quote(value)} cannot give nil, so ${code.quote(branch.node)} always has the same answer.`,
    trace: [{ file: code.file, at: value, message: `${code.quote(expr)} is allocated` }],
    advice: "Drop the test, or test the value that was meant.",
  };
}

function allocates(code: Code, expr: Expr): boolean {
  if (expr.kind === "UnaryExpr") return expr.operator === "&";
  const target = expr.kind === "CallExpr" ? code.info.targetOf(expr) : undefined;
  return target?.kind === "builtin" && (target.name === "new" || target.name === "make");
}

function isReassigned(code: Code, variable: VarSymbol): boolean {
  return code.mentionsOf(variable).some((mention) => {
    const parent = code.parentOf(mention);
    return (
      (parent?.kind === "AssignStmt" && parent.left.includes(mention)) ||
      (parent?.kind === "UnaryExpr" && parent.operator === "&")
    );
  });
}
