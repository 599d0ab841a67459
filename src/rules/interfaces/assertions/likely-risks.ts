/** Signs that an assertion can fail, where no path to the failure is seen. */
import { type DynamicValue, INVALID } from "../../../go/engine.js";
import type { Expr } from "../../../go/syntax/ast.js";
import { unparen } from "../../../go/syntax/walk.js";
import { kindOf } from "../../../go/types/kinds.js";
import { comparedWithNil } from "../../../go/types/nil-tests.js";
import { isErrorType } from "../../../go/types/predicates.js";
import { type Code, encloses } from "../../code.js";
import type { RuleContext } from "../../rule.js";
import { isGuarded } from "../dynamic-values.js";
import type { TypeTest } from "../type-tests.js";
import { contextStoresBehind, sourceOf } from "./containers.js";
import type { Risk } from "./risks.js";

export function likelyRisk(context: RuleContext, test: TypeTest, observed: DynamicValue): Risk | undefined {
  const { code } = context;
  const source = sourceOf(code, test.operand);
  const isFromContext = code.calleeName(source) === "context.Context.Value";
  const isEntry = source.kind === "IndexExpr" && kindOf(code.info.typeOf(source.operand)) === "map";
  if (!isFromContext && !isEntry && !isErrorType(code.info.typeOf(source))) return undefined;
  if (!(observed.value.kinds & INVALID) || isGuarded(context, observed, 0)) return undefined;
  const nilTest = nilTestOfResult(code, test);
  if (!nilTest) return isFromContext ? storedUnderCondition(context, test.operand) : undefined;
  return {
    cause: "assertion-on-nil",
    detail: "The result is then tested for nil, but a value that is missing panics before that test.",
    trace: [{ file: code.file, at: nilTest, message: `${code.quote(nilTest)} expects that there may be no value` }],
    weight: "likely",
  };
}

/** The test in `u := v.(*User); if u == nil {…}`, whose author expects a nil interface to give a nil pointer. */
export function nilTestOfResult(code: Code, { at }: TypeTest): Expr | undefined {
  const assignment = code.parentOf(at);
  if (assignment?.kind !== "AssignStmt") return undefined;
  const target = assignment.left[assignment.right.findIndex((value) => unparen(value) === at)];
  const variable = target && code.variableOf(target);
  const next = variable && code.mentionsOf(variable).find(({ start }) => start >= assignment.end);
  const test = next && code.parentOf(next);
  return test?.kind === "BinaryExpr" && comparedWithNil(code.info, test) ? test : undefined;
}

/** `if id != "" { ctx = context.WithValue(ctx, key, id) }; next(ctx)`, where no other code stores under that key. */
function storedUnderCondition(context: RuleContext, operand: Expr): Risk | undefined {
  const [store, ...others] = contextStoresBehind(context, operand) ?? [];
  if (!store || others.length > 0) return undefined;
  const { code, expr } = store;
  const body = code.functionAt(expr)?.body;
  const branch = code.around(expr).find((node) => node.kind === "IfStmt" && body && encloses(body, node));
  if (branch?.kind !== "IfStmt" || branch.otherwise || !encloses(branch.body, expr)) return undefined;
  // A branch that only fills in a missing value leaves none missing.
  if (
    code.callsOf("context.Context.Value").some((call) => body && encloses(body, call) && call.end <= branch.body.start)
  )
    return undefined;
  const assignment = code.statementAt(expr)?.statement;
  const target = assignment?.kind === "AssignStmt" && assignment.operator === "=" ? assignment.left[0] : undefined;
  const variable = target && code.variableOf(target);
  const isUsedEitherWay = variable && code.mentionsOf(variable).some(({ start }) => start >= branch.end);
  if (!isUsedEitherWay) return undefined;
  return {
    cause: "assertion-on-nil",
    detail: "The value is stored in the context only under a condition, and is nil otherwise.",
    trace: [
      { file: code.file, at: branch.condition, message: `it is stored only when ${code.quote(branch.condition)}` },
    ],
    weight: "likely",
  };
}
