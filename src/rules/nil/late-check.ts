import type { ObservedNilTest } from "../../go/engine.js";
import { isTestFile } from "../../go/models/files.js";
import type { Expr } from "../../go/syntax/ast.js";
import type { Code } from "../code.js";
import type { Problem, RuleContext } from "../rule.js";
import { fixLateCheck } from "./condition-fix.js";

/** A value is dereferenced first and compared with nil afterwards, so one of the two is wrong. */
export function lateChecks({ code, own }: RuleContext): Problem[] {
  const problems = new Map<Expr, Problem>();
  for (const test of own.seen.nilTests.values()) {
    const used = test.values.find(({ usedAt }) => usedAt)?.usedAt;
    if (!used || problems.has(used) || !test.values.every(({ nil }) => nil === false)) continue;
    const use = [...own.seen.uses.values()].find(({ expr }) => expr === used);
    // A use in one branch may rest on what that branch knows.
    const isOnEveryPath = use && test.place.run.paths.covers([use.place.block], [test.place.block]);
    if (isOnEveryPath && used.start < test.expr.start) problems.set(used, describe(code, test, used));
  }
  return [...problems.values()];
}

function describe(code: Code, { branch }: ObservedNilTest, used: Expr): Problem {
  const { file } = code;
  const name = code.quote(used);
  return {
    rule: "nil-deref",
    level: isTestFile(file) ? "note" : "warning",
    at: used,
    title: `${name} is used before it is compared with nil.`,
    detail: `If it can be nil, as ${code.quote(branch.node)} expects, this use panics before the test is reached.`,
    trace: [
      { file, at: used, message: `${name} is dereferenced` },
      { file, at: branch.node, message: `${code.quote(branch.node)} comes too late` },
    ],
    fix: () => fixLateCheck(code, used, branch.node),
    advice: "Move the test above the first use, or drop it if the value cannot be nil.",
  };
}
