/** One mistake gets one finding, so `unchecked-assertion` only gets what is no `impossible-assertion`. */

import { typeToString } from "../../../go/types/format.js";
import { isInterface } from "../../../go/types/predicates.js";
import { statementLines } from "../../fixes/sketch.js";
import type { Check, Problem, RuleContext } from "../../rule.js";
import { sketchCheckedAssertion } from "../sketches.js";
import { type TypeTest, typeTestsOf } from "../type-tests.js";
import { withArticle } from "../wording.js";
import { useActualType } from "./assertion-fix.js";
import { type Mismatch, mismatchOf } from "./mismatch.js";
import { uncheckedAssertion } from "./unchecked-assertion.js";

export const assertionRules: Check = {
  rules: ["impossible-assertion", "unchecked-assertion"],
  *run(context) {
    const tests = typeTestsOf(context.code);
    const reported = new Set<unknown>();
    for (const test of tests) {
      const mismatch = mismatchOf(context, test, tests);
      const problem = mismatch ? impossibleAssertion(context, test, mismatch) : uncheckedAssertion(context, test);
      // All assertions on one decoded document, or all cases of one switch, are the same mistake.
      const cause = problem?.confidence === "low" || mismatch ? undefined : problem?.trace[0]?.at;
      const key = mismatch && test.form === "case" ? test.operand : cause;
      if (problem && !(key && reported.has(key))) yield problem;
      if (problem) reported.add(key);
    }
  },
};

function impossibleAssertion({ code }: RuleContext, test: TypeTest, mismatch: Mismatch): Problem {
  const { operand, type, form, at } = test;
  const { actual } = mismatch;
  const consequence = {
    plain: "this assertion panics",
    commaOk: "this assertion always fails",
    case: "this case never runs",
  };
  return {
    rule: "impossible-assertion",
    cause: mismatch.isAboutSignature ? "method-signature" : mismatch.isAboutJson ? "json-type" : "exact-type",
    level: !mismatch.isMistake ? "note" : form === "plain" ? "error" : "warning",
    at,
    title: `${code.quote(operand)} is never ${withArticle(code.quoteType(type))}, so ${consequence[form]}.`,
    detail: mismatch.detail,
    trace: [...mismatch.trace, { file: code.file, at, message: `it is tested for ${code.quoteType(type)}` }],
    fix: () => actual && useActualType(code, test, actual),
    sketch: () =>
      actual && !isInterface(type)
        ? statementLines(code, test.typeExpr, typeToString(actual, code.info.declaration.package))
        : form === "plain"
          ? sketchCheckedAssertion(code, test)
          : undefined,
    advice: mismatch.isAboutSignature
      ? "Give the method exactly the signature that the interface declares."
      : `Test for ${actual && !isInterface(type) ? code.quoteType(actual) : "a type that can be there"}.`,
  };
}
