import { ANYTHING, NEVER_NIL } from "../../go/engine.js";
import { writesThroughFirstArgument } from "../../go/models/effects.js";
import { hasImport } from "../../go/models/files.js";
import { importedName } from "../../go/models/named-callee.js";
import type { Expr } from "../../go/syntax/ast.js";
import { unparen } from "../../go/syntax/walk.js";
import { basicNameOf, elementOf, kindOf } from "../../go/types/kinds.js";
import { isInterface, underlying } from "../../go/types/predicates.js";
import { Code } from "../code.js";
import type { Check, RuleContext } from "../rule.js";
import { allPassedAs, dynamicValueOf } from "./dynamic-values.js";

const RULE = "unsafe-interface-write";
/** Steps through variables, conversions and helpers. */
const MAX_STEPS = 16;

/** An interface, seen as its two words, through the address of the second, or through what that word points to. */
interface View {
  readonly through: "words" | "word" | "data";
  readonly subject: Expr;
}

export const unsafeInterfaceWrite: Check = {
  rules: [RULE],
  *run(context) {
    const { code } = context;
    if (!hasImport(code.file, "unsafe")) return;
    for (const [target, pointer] of writesOf(code)) {
      const view = pointer && viewOf(context, code, pointer, MAX_STEPS);
      if (view?.through !== "data" || !mayHoldValue(context, view.subject)) continue;
      const name = code.quote(view.subject);
      yield {
        rule: RULE,
        cause: "shared-interface-data",
        level: "warning",
        at: target,
        title: `This writes to the value inside ${name}, which other interfaces may share.`,
        detail: `Unless ${name} holds a pointer, its data word points to a copy that must never change. Small numbers and constants are shared by the whole program, or lie in read-only memory.`,
        trace: [
          { file: code.file, at: view.subject, message: `the data word of ${name} is taken` },
          { file: code.file, at: target, message: "what it points to is written" },
        ],
        advice: "Have callers pass a pointer, and write through it with an assertion or `reflect`.",
      };
    }
  },
};

/** Each place that is written, with the pointer that leads to it. */
function writesOf(code: Code): [Expr, Expr | undefined][] {
  const targets = [
    ...code.all("AssignStmt").flatMap(({ left }) => left),
    ...code.all("IncDecStmt").map(({ operand }) => operand),
  ];
  const calls = code.all("CallExpr").filter((call) => writesThroughFirstArgument(code.calleeName(call)));
  return [
    ...targets.map((target): [Expr, Expr | undefined] => [target, pointerBehind(code, target)]),
    ...calls.map((call): [Expr, Expr | undefined] => [call, call.args[0]]),
  ];
}

function mayHoldValue(context: RuleContext, subject: Expr): boolean {
  const { code } = context;
  // A guard may come before or after the word is taken, in any form.
  const names = code.all("SelectorExpr").map((selector) => importedName(code.info, selector));
  if (names.includes("reflect.Pointer") || names.includes("reflect.Ptr")) return false;
  const observed = dynamicValueOf(context, subject);
  const passed = observed ? allPassedAs(context, observed) : [];
  const values = passed.length > 0 ? passed.map(({ value }) => value) : [observed?.value ?? ANYTHING];
  return values.some(({ kinds, isValidated }) => kinds & NEVER_NIL && !isValidated);
}

/** The pointer that an assignment writes through. */
function pointerBehind(code: Code, target: Expr): Expr | undefined {
  const expr = unparen(target);
  if (expr.kind === "StarExpr") return expr.operand;
  if (expr.kind !== "SelectorExpr" && expr.kind !== "IndexExpr") return undefined;
  return ["pointer", "slice"].includes(kindOf(code.info.typeOf(expr.operand)))
    ? expr.operand
    : pointerBehind(code, expr.operand);
}

function viewOf(context: RuleContext, code: Code, operand: Expr, steps: number): View | undefined {
  const expr = unparen(operand);
  const next = (inner: Expr | undefined): View | undefined => inner && viewOf(context, code, inner, steps - 1);
  if (steps === 0) return undefined;
  switch (expr.kind) {
    case "UnaryExpr":
      return expr.operator === "&" && isInterface(code.info.typeOf(expr.operand))
        ? { through: "words", subject: expr.operand }
        : undefined;
    case "Ident": {
      const type = code.info.typeOf(expr);
      const pointsToInterface = type.kind === "pointer" && isInterface(type.element);
      return next(onlyValueOf(code, expr)) ?? (pointsToInterface ? { through: "words", subject: expr } : undefined);
    }
    case "StarExpr": {
      const view = next(expr.operand);
      return view?.through === "word" ? { ...view, through: "data" } : view?.through === "words" ? view : undefined;
    }
    case "BinaryExpr":
      return expr.operator === "+" ? advanced(next(expr.left)) : undefined;
    case "SliceExpr":
      return next(expr.operand);
    case "SelectorExpr":
    case "IndexExpr": {
      const view = isSecondWord(code, expr) ? next(expr.operand) : undefined;
      return view?.through === "words" ? { ...view, through: "data" } : undefined;
    }
    case "CallExpr": {
      const target = code.info.targetOf(expr);
      if (target.kind === "conversion") return next(expr.args[0]);
      if (target.kind !== "builtin") return viewFromHelper(context, code, expr, steps);
      if (target.name === "unsafe.Add") return advanced(next(expr.args[0]));
      return target.name === "unsafe.Slice" ? next(expr.args[0]) : undefined;
    }
    default:
      return undefined;
  }
}

/** An interface has only two words, so any step from the first leads to the second. */
function advanced(view: View | undefined): View | undefined {
  return view?.through === "words" ? { ...view, through: "word" } : view;
}

function isSecondWord({ info }: Code, expr: Extract<Expr, { kind: "SelectorExpr" | "IndexExpr" }>): boolean {
  if (expr.kind === "IndexExpr") return expr.indices.every((index) => info.constantOf(index) === 1n);
  const type = info.typeOf(expr.operand);
  const shape = underlying(elementOf(type) ?? type);
  return shape.kind === "struct" && shape.fields.length === 2 && shape.fields[1]?.name === expr.member.name;
}

function onlyValueOf(code: Code, name: Expr): Expr | undefined {
  const variable = code.variableOf(name);
  if (variable?.role !== "local") return undefined;
  const lists = [
    ...code.all("AssignStmt").map(({ left, right }) => [left, right] as const),
    ...code.all("ValueSpec").map(({ names, values }) => [names, values] as const),
  ];
  const values = lists.flatMap(([targets, given]) =>
    given.filter((_, index) => targets[index] && code.variableOf(targets[index]) === variable),
  );
  return values.length === 1 ? values[0] : undefined;
}

/** A function that returns the data word of its parameter. */
function viewFromHelper(
  context: RuleContext,
  code: Code,
  call: Extract<Expr, { kind: "CallExpr" }>,
  steps: number,
): View | undefined {
  const target = code.info.targetOf(call);
  const symbol =
    target.kind === "function" && target.symbol?.package?.origin === "tree" ? target.symbol.generic : undefined;
  const type = code.info.typeOf(call);
  const mayBeWord = ["unsafe.Pointer", "uintptr"].includes(basicNameOf(type)) || type.kind === "pointer";
  if (!symbol?.declaration || !mayBeWord || !symbol.type.params.some((param) => isInterface(param.type)))
    return undefined;
  const helper = new Code(context.flow.program.infoOf(symbol.declaration));
  const [only, ...others] = helper.all("ReturnStmt");
  const view =
    only?.results[0] && others.length === 0 ? viewOf(context, helper, only.results[0], steps - 1) : undefined;
  const param = view && helper.variableOf(view.subject);
  const subject = param && call.args[symbol.type.params.indexOf(param)];
  return view && subject && { through: view.through, subject };
}
