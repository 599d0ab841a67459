import { isProven } from "../../../go/engine.js";
import { targetFor } from "../../../go/packages/build-target.js";
import { identical } from "../../../go/types/predicates.js";
import type { Code } from "../../code.js";
import { isPanicHandled, isRecovered } from "../../expected-panic.js";
import { isTestCode } from "../../lenient-in-tests.js";
import { isWrittenOut, LIKELY, UNLIKELY } from "../../likely.js";
import type { Problem, RuleContext } from "../../rule.js";
import { dynamicValueOf } from "../dynamic-values.js";
import { sketchBranch, sketchCheckedAssertion } from "../sketches.js";
import { type TypeTest, typeTestsOf } from "../type-tests.js";
import { withArticle } from "../wording.js";
import { checkAssertion } from "./assertion-fix.js";
import { comesFromContainer } from "./containers.js";
import { likelyRisk } from "./likely-risks.js";
import { nilRisk, type Risk, riskFromOtherFunctions, typeRisk } from "./risks.js";
import { isOwnTaggedUnion } from "./tagged-union.js";

const RULE = "unchecked-assertion";

/** One loop checks all elements, and a second one relies on that. */
function isCheckedInEarlierLoop(code: Code, test: TypeTest): boolean {
  const listOf = ({ operand }: TypeTest): string | undefined => {
    const loop = code.definitionOf(code.variableOf(operand));
    return loop?.kind === "RangeStmt" ? code.spelling(loop.subject) : undefined;
  };
  const list = listOf(test);
  const isEarlier = (other: TypeTest): boolean =>
    other.form !== "plain" &&
    code.variableOf(other.operand) !== code.variableOf(test.operand) &&
    other.at.end < test.at.start;
  return (
    list !== undefined &&
    typeTestsOf(code).some((other) => isEarlier(other) && listOf(other) === list && identical(other.type, test.type))
  );
}

/** A file in no build is a script that its author runs by hand. */
function isScript({ file }: Code): boolean {
  return targetFor(file) === undefined;
}

function verdictOn(
  context: RuleContext,
  { operand }: TypeTest,
  { weight }: Risk,
): Pick<Problem, "level" | "confidence"> {
  if (weight === "likely" || isOwnTaggedUnion(context, operand)) return LIKELY;
  if (weight === "sure" || isWrittenOut(context, [operand])) return { level: "warning" };
  return weight === "doubtful" ? UNLIKELY : LIKELY;
}

export function uncheckedAssertion(context: RuleContext, test: TypeTest): Problem | undefined {
  const { code, wants } = context;
  const { operand, type, at } = test;
  const observed = test.form === "plain" && !isTestCode(code) ? dynamicValueOf(context, operand) : undefined;
  if (!observed) return undefined;
  const nil = nilRisk(context, test, observed);
  if (!nil && isProven(observed.value, type)) return undefined;
  const isAccountedFor =
    observed.value.isValidated ||
    observed.value.isKindAsked ||
    isRecovered(code, at) ||
    isCheckedInEarlierLoop(code, test);
  const evidence = isAccountedFor
    ? undefined
    : (typeRisk(context, test, observed) ??
      nil ??
      riskFromOtherFunctions(context, test, observed) ??
      likelyRisk(context, test, observed));
  const risk = evidence && !isScript(code) && !isPanicHandled(context, at) ? evidence : undefined;
  if (!risk && !wants(RULE, "note")) return undefined;
  if (!evidence && (isProven(observed.value, type) || comesFromContainer(code, operand))) return undefined;
  return {
    rule: RULE,
    cause: evidence?.cause ?? "other-dynamic-type",
    ...(risk ? verdictOn(context, test, risk) : UNLIKELY),
    at,
    title:
      evidence?.cause === "assertion-on-nil"
        ? `${code.quote(operand)} can be nil here, and this assertion then panics.`
        : `This assertion panics when ${code.quote(operand)} is not ${withArticle(code.quoteType(type))}.`,
    detail: evidence?.detail ?? "Nothing here proves its type.",
    trace: [
      ...(evidence?.trace ?? []),
      { file: code.file, at, message: `it is asserted to be ${withArticle(code.quoteType(type))}, without a check` },
    ],
    // A nil that comes with an error calls for a check of that error, which has more to say.
    fix: () => (evidence?.isAfterFailure ? undefined : checkAssertion(code, test)),
    sketch: () =>
      evidence?.isAfterFailure
        ? sketchBranch(code, operand, "err != nil", "how to pass the failure on")
        : sketchCheckedAssertion(code, test),
    advice: evidence?.isAfterFailure ? "Check the error first." : "Use the form with `ok`, and handle the other types.",
  };
}
