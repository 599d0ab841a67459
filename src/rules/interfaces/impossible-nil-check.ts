import type { DeclarationFlow, ObservedNilTest, Value } from "../../go/engine.js";
import { isTestFile } from "../../go/models/files.js";
import type { Expr } from "../../go/syntax/ast.js";
import { unparen } from "../../go/syntax/walk.js";
import { qualifiedName } from "../../go/types/format.js";
import { kindOf } from "../../go/types/kinds.js";
import type { VarSymbol } from "../../go/types/model.js";
import { isNil } from "../../go/types/nil-tests.js";
import { isErrorType } from "../../go/types/predicates.js";
import { type Code, encloses } from "../code.js";
import { statementLines } from "../fixes/sketch.js";
import type { Check, Problem } from "../rule.js";

const RULE = "impossible-nil-check";

export const impossibleNilCheck: Check = {
  rules: [RULE],
  *run({ code, own, wants }) {
    for (const test of own.seen.nilTests.values()) {
      const variable = code.variableOf(test.expr);
      if (!variable || variable.role === "global" || !test.values.every(({ nil, stale }) => nil === false && !stale))
        continue;
      const problem =
        inMultipleCase(code, test, variable) ??
        afterConversion(code, own, test) ??
        afterMakingError(code, test, variable) ??
        (wants(RULE, "note") && afterAllocation(code, test, variable));
      if (problem) yield problem;
    }
  },
};

function inMultipleCase(code: Code, { branch, expr }: ObservedNilTest, variable: VarSymbol): Problem | undefined {
  const { info, file } = code;
  const clause = code
    .all("TypeSwitchStmt")
    .flatMap(({ subject, clauses }) =>
      clauses.filter(
        (own) => encloses(own, expr) && (info.bindingOf(own) === variable || code.variableOf(subject) === variable),
      ),
    )
    .at(-1);
  if (!clause || clause.tests.length < 2 || clause.tests.some((test) => isNil(info, test))) return undefined;
  const kinds = clause.tests.map((test) => kindOf(info.typeOf(test)));
  const held = ["pointer", "slice", "map", "func", "chan"].find((kind) => kinds.some((own) => own === kind));
  if (!held || isReassigned(code, variable)) return undefined;
  const name = code.quote(expr);
  return {
    rule: RULE,
    cause: "interface-never-nil",
    level: "warning",
    at: branch.node,
    title: `${name} is never nil here, even when it holds a nil ${held}.`,
    detail: `In a case with several types, ${name} stays an interface, so ${code.quote(branch.node)} lets a nil ${held} through.`,
    trace: [
      { file, at: clause, message: `the case lists several types, so ${name} is a ${code.quoteType(variable.type)}` },
      { file, at: branch.node, message: `the interface is compared with nil, not the ${held} inside it` },
    ],
    advice: "Give each type a case of its own, and test for nil there.",
    sketch: () =>
      clause.tests
        .slice(0, 3)
        .flatMap((type) => [
          `case ${code.text(type)}:`,
          ...statementLines(code, branch.node).map((line) => `\t${line}`),
        ]),
  };
}

/** A pointer from outside is put into an interface and tested only then. With evidence for nil, it is a typed nil. */
function afterConversion(
  code: Code,
  own: DeclarationFlow,
  { branch, expr, values }: ObservedNilTest,
): Problem | undefined {
  const isUntested = ({ holds }: Value): boolean =>
    holds !== undefined && kindOf(holds.type) === "pointer" && holds.value.nil === undefined && !holds.value.evidence;
  const [source, ...others] = new Set(values.flatMap(({ sources }) => sources));
  const box =
    source && "site" in source && others.length === 0 && values.every(isUntested)
      ? own.seen.boxes.get(source)
      : undefined;
  if (!box || box.slot.kind === "field" || box.values.some(({ evidence }) => evidence)) return undefined;
  const name = code.quote(expr);
  return {
    rule: RULE,
    cause: "interface-never-nil",
    level: "warning",
    at: branch.node,
    title: `${name} is never nil here, even when ${code.quote(box.expr)} is.`,
    detail: `An interface that holds a nil pointer is not nil, so ${code.quote(branch.node)} always has the same answer.`,
    trace: [
      { file: code.file, at: box.expr, message: `a ${code.quoteType(box.conversion.from)} is put into ${name}` },
      { file: code.file, at: branch.node, message: "the interface is compared with nil, not the pointer inside it" },
    ],
    advice: "Test the pointer before it is put into the interface.",
    sketch: () => statementLines(code, expr, code.text(box.expr)),
  };
}

/** An error that is made from another, or from a struct, and is then tested as if it could be nil. */
function afterMakingError(code: Code, { branch, expr }: ObservedNilTest, variable: VarSymbol): Problem | undefined {
  const value = isErrorType(variable.type) && !isTestFile(code.file) ? onlyValueOf(code, variable) : undefined;
  if (!value || !(wrapsError(code, value) || kindOf(code.info.typeOf(value)) === "struct")) return undefined;
  const name = code.quote(expr);
  const cause =
    value.kind === "CallExpr" && wrapsError(code, value)
      ? "`fmt.Errorf` makes an error even of a nil one"
      : "An `error` that holds a struct is not nil, even for the zero struct";
  return {
    rule: RULE,
    cause: "error-never-nil",
    level: "warning",
    at: branch.node,
    title: `${name} is never nil here.`,
    detail: `${cause}, so ${code.quote(branch.node)} takes success for failure.`,
    trace: [{ file: code.file, at: value, message: `${name} gets its only value` }],
    advice: `Find out whether something failed first, and only then make ${name}.`,
  };
}

function wrapsError(code: Code, value: Expr): boolean {
  const target = value.kind === "CallExpr" ? code.info.targetOf(value) : undefined;
  const isErrorf = target?.kind === "function" && target.symbol && qualifiedName(target.symbol) === "fmt.Errorf";
  return value.kind === "CallExpr" && isErrorf === true && value.args.some((arg) => isErrorType(code.info.typeOf(arg)));
}

/** What a variable is declared with, where nothing assigns it again. */
function onlyValueOf(code: Code, variable: VarSymbol): Expr | undefined {
  const declaration = code.definitionOf(variable);
  if ((declaration?.kind !== "AssignStmt" && declaration?.kind !== "ValueSpec") || isReassigned(code, variable))
    return undefined;
  const [names, values] =
    declaration.kind === "AssignStmt" ? [declaration.left, declaration.right] : [declaration.names, declaration.values];
  return values[names.findIndex((name) => code.variableOf(name) === variable)];
}

function afterAllocation(code: Code, { branch, expr }: ObservedNilTest, variable: VarSymbol): Problem | undefined {
  const value = onlyValueOf(code, variable);
  if (!value || !allocates(code, unparen(value))) return undefined;
  return {
    rule: RULE,
    cause: "value-never-nil",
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
