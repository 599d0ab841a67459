/** Failure branches that return a nil error without naming it. */

import { isTestFile } from "../../go/models/files.js";
import type { Expr, ReturnStmt } from "../../go/syntax/ast.js";
import type { VarSymbol } from "../../go/types/model.js";
import { isNil } from "../../go/types/nil-tests.js";
import { isErrorType } from "../../go/types/predicates.js";
import { LIKELY, UNLIKELY } from "../likely.js";
import type { Problem, RuleContext } from "../rule.js";
import { type Arm, armsAround, failedError, isUsedIn } from "./nil-error-return-arms.js";

export function* silentReturns(context: RuleContext): Iterable<Problem> {
  const { code } = context;
  if (isTestFile(code.file)) return;
  for (const exit of code.all("ReturnStmt")) {
    const last = exit.results.at(-1);
    if (last && (exit.results.length < 2 || !isNil(code.info, last))) continue;
    const [arm] = armsAround(code, exit);
    const tested = arm && failedError(code, arm);
    const result = tested && code.functionAt(exit)?.signature.results.at(-1);
    if (!arm || !tested || !result || !isErrorType(result.type)) continue;
    const problem = last ? swappedResults(context, exit, tested) : bareReturn(context, exit, arm, tested);
    if (problem) yield problem;
  }
}

/** `if parseErr != nil { return }`, where the named result is still nil. */
function bareReturn({ code, own }: RuleContext, exit: ReturnStmt, arm: Arm, tested: Expr): Problem | undefined {
  // A branch that does anything else, such as setting a default, has dealt with the failure.
  if (arm.body.length > 1 || isUsedIn(code, tested, arm)) return undefined;
  const run = own.runs.find(({ returns }) => returns.some((it) => it.exit.node === exit));
  const result = run?.graph.results.at(-1);
  if (!run?.isComplete || !result || run.graph.lateResults.has(result)) return undefined;
  // With another result already set, the failure may be the answer that was looked for, as in a search for a free name.
  const isSet = (other: VarSymbol): boolean => code.mentionsOf(other).some(({ start }) => start < exit.start);
  if (run.graph.results.slice(0, -1).some(isSet)) return undefined;
  if (!run.returns.every((it) => it.exit.node !== exit || it.results.at(-1)?.nil)) return undefined;
  return {
    rule: "nil-error-return",
    cause: "failure-without-error",
    ...LIKELY,
    at: exit,
    title: `This returns \`${result.name}\`, which is always nil here.`,
    detail: `The branch runs when ${code.quote(tested)} is set, so the caller takes the failure for success.`,
    trace: [{ file: code.file, at: tested, message: `${code.quote(tested)} is the error that is set` }],
    advice: `Return ${code.quote(tested)}, or write \`nil\` out if the failure does not matter.`,
    sketch: () => [`${result.name} = ${code.text(tested)}`, "return"],
  };
}

/** `return err, nil` compiles where the first result is an `any`. */
function swappedResults({ code }: RuleContext, exit: ReturnStmt, tested: Expr): Problem | undefined {
  const results = code.functionAt(exit)?.signature.results ?? [];
  const misplaced = exit.results.find((value, index) => {
    const type = results[index]?.type;
    return type !== undefined && !isErrorType(type) && code.spelling(value) === code.spelling(tested);
  });
  return (
    misplaced && {
      rule: "nil-error-return",
      cause: "wrong-error",
      // A callback often hands an error to its caller as the result.
      ...(code.functionAt(exit)?.literal ? UNLIKELY : LIKELY),
      at: exit,
      title: `This returns ${code.quote(tested)} as the result, and nil as the error.`,
      detail: "The caller takes the failure for success, and finds an error where it expects the result.",
      trace: [{ file: code.file, at: tested, message: `${code.quote(tested)} is the error that is set` }],
      advice: `Return ${code.quote(tested)} last.`,
      sketch: () => [
        `return ${[...exit.results.slice(0, -1).map((it) => (it === misplaced ? "nil" : code.text(it))), code.text(tested)].join(", ")}`,
      ],
    }
  );
}
