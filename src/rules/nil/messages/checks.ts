/** The function checks a value for nil, and uses it regardless. Which mistake that is, the two places show. */
import { stepsOf } from "../../../go/engine.js";
import type { BinaryExpr, IfStmt } from "../../../go/syntax/ast.js";
import { isErrorType } from "../../../go/types/predicates.js";
import { encloses, isQuotable } from "../../code.js";
import type { Case } from "../signals/case.js";
import { ifWithCondition, isLogical, operandsOf, whyItGoesOn } from "./branches.js";
import { capitalized, conditionAt, type Scene, type Telling } from "./telling.js";

export function tellOfCheck(it: Case, scene: Scene): Telling {
  const { code, evidence } = it;
  const { name, harm, use } = scene;
  const at = evidence?.origin.at ?? use.expr;
  const test = code.all("BinaryExpr").find((node) => node === at);
  const check = test && ifWithCondition(code, test);
  const isSkipped = stepsOf(evidence?.step).at(-1)?.kind === "skipped";
  const telling = (test && !isSkipped
    ? (inSameCondition(it, scene, test) ?? inNilBranch(it, scene, test) ?? (check && byBranch(it, scene, test, check)))
    : undefined) ?? {
    cause: "unguarded-use",
    title: `The check on line ${code.lineOf(at)} expects that ${name} can be nil, but it does not cover this use.`,
    detail: `${isSkipped ? "It is skipped when an earlier case matches. " : ""}If ${name} is nil, ${harm}. If it never is, that check is not needed.`,
    advice: `If ${name} can be nil, handle that before this use too. Otherwise drop the check on line ${code.lineOf(at)}.`,
  };
  const isError = isErrorType(use.slot.type) && telling.cause === "unguarded-use";
  return isError ? { ...telling, cause: "nil-error-used" } : telling;
}

function inSameCondition({ code }: Case, { use, name, harm }: Scene, test: BinaryExpr): Telling | undefined {
  const joined = code.around(test).find((node) => isLogical(node) && encloses(node.right, use.expr));
  if (!isLogical(joined) || !encloses(joined.left, test)) return undefined;
  const operator = joined.operator === "&&" ? "&&" : "||";
  const quoted = code.quote(test);
  if (operandsOf(joined.left, operator).includes(test)) {
    return {
      cause: "wrong-operator",
      title: `\`${operator}\` evaluates its right side only when ${quoted} is ${operator === "&&"}, that is, when ${name} is nil.`,
      detail: `So the check does not protect the use, and ${harm}.`,
      advice: `Join the check and the use with \`${operator === "&&" ? "||" : "&&"}\`, or invert the check.`,
    };
  }
  const isPrecedence = operator === "||" && isLogical(joined.left) && test.operator === "!=";
  return {
    cause: "wrong-operator",
    title: isPrecedence
      ? `\`&&\` binds tighter than \`||\`, so ${quoted} does not cover the right side of the \`||\`.`
      : `Despite ${quoted}, this condition can get to the right side of its \`${operator}\` with a nil ${name}.`,
    detail: `When ${name} is nil, ${harm}.`,
    advice: `Make the check of ${name} cover every part of the condition that uses it.`,
  };
}

function inNilBranch({ code }: Case, { name, harm, isCertain }: Scene, test: BinaryExpr): Telling | undefined {
  if (!isCertain) return undefined;
  return {
    cause: "inverted-check",
    title: `${name} is used where it is known to be nil.`,
    detail: `This line runs only when ${conditionAt(code, test)} is ${test.operator === "=="}, so ${harm}.`,
    advice: `Invert the check on line ${code.lineOf(test)} if it is the wrong way round. Otherwise do without ${name} here.`,
  };
}

function byBranch(it: Case, { use, name, harm }: Scene, test: BinaryExpr, check: IfStmt): Telling | undefined {
  const { code } = it;
  const alternatives = operandsOf(check.condition, "||");
  if (encloses(check.body, use.expr) && alternatives.length > 1 && alternatives.includes(test)) {
    const [other, ...more] = alternatives.filter((operand) => operand !== test);
    const isNamed = other && more.length === 0 && isQuotable(code.text(other));
    const reason =
      test.operator === "==" ? code.quote(test) : isNamed ? code.quote(other) : "another part of its condition";
    return {
      cause: "unguarded-use",
      title: `This branch also runs when ${reason} is true, and ${name} ${test.operator === "==" ? "is" : "can be"} nil then.`,
      detail: `In that case ${harm}.`,
      advice: "Give each part of the condition a branch of its own.",
    };
  }
  if (check.otherwise && encloses(check.otherwise, use.expr) && test.operator === "!=") {
    const title = `This \`else\` branch also runs when ${conditionAt(code, test)} is false, so ${name} can be nil here.`;
    return { cause: "unguarded-use", title, detail: `In that case ${harm}.` };
  }
  if (test.operator !== "==" || check.end > use.expr.start || check.otherwise) return undefined;
  const goesOn = whyItGoesOn(it, check);
  if (goesOn && alternatives.includes(test)) {
    return {
      cause: "check-without-exit",
      title: `${capitalized(goesOn)}, so ${name} can still be nil here.`,
      detail: `When ${code.quote(test)} is true, execution goes on, and ${harm}.`,
      advice: `Leave at the end of that branch, or give ${name} a value in it.`,
    };
  }
  if (goesOn || alternatives.includes(test)) return undefined;
  return {
    cause: "unguarded-use",
    title: `The check on line ${code.lineOf(test)} stops a nil ${name} only when the rest of its condition holds too.`,
    detail: `Otherwise the nil gets here, and ${harm}.`,
  };
}

export function tellOfLateCheck({ code, trace }: Case, { use, name, harm }: Scene): Telling {
  const test = trace()[0]?.at ?? use.expr;
  return {
    cause: "late-check",
    title: `${name} is used before line ${code.lineOf(test)} checks ${code.text(test).includes(code.text(use.expr)) ? "it" : "a copy of it"} for nil.`,
    detail: `If it can be nil, as ${code.quote(test)} expects, that check comes too late: ${harm}.`,
    advice: `Check ${name} before its first use, or drop the check if it cannot be nil.`,
  };
}
