/** The places of a declaration that ask for an interface's type. */

import type { Expr, TypeAssertExpr } from "../../go/syntax/ast.js";
import { unparen } from "../../go/syntax/walk.js";
import type { Type } from "../../go/types/model.js";
import { isNil } from "../../go/types/nil-tests.js";
import type { Code } from "../code.js";

export interface TypeTest {
  readonly form: "plain" | "commaOk" | "case";
  readonly operand: Expr;
  readonly typeExpr: Expr;
  readonly type: Type;
  readonly at: Expr;
}

export function isCommaOk(code: Code, assertion: TypeAssertExpr): boolean {
  const gives = (targets: readonly Expr[], [value, ...more]: readonly Expr[]): boolean =>
    targets.length === 2 && more.length === 0 && value !== undefined && unparen(value) === assertion;
  const parent = code.parentOf(assertion);
  if (parent?.kind === "AssignStmt") return gives(parent.left, parent.right);
  return parent?.kind === "ValueSpec" && gives(parent.names, parent.values);
}

export function typeTestsOf(code: Code): TypeTest[] {
  const { info } = code;
  const assertions = code.all("TypeAssertExpr").map((at): TypeTest => {
    const form = isCommaOk(code, at) ? "commaOk" : "plain";
    return { form, operand: at.operand, typeExpr: at.type, type: info.typeOf(at.type), at };
  });
  const cases = code
    .all("TypeSwitchStmt")
    .flatMap(({ subject, clauses }) =>
      clauses
        .flatMap(({ tests }) => tests.filter((test) => !isNil(info, test)))
        .map((at): TypeTest => ({ form: "case", operand: subject, typeExpr: at, type: info.typeOf(at), at })),
    );
  return [...assertions, ...cases];
}
