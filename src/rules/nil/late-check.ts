import { isTestFile } from "../../go/flow/module/relations.js";
import type { NilTestSighting } from "../../go/flow/run/observations.js";
import type { Expr } from "../../go/syntax/ast.js";
import type { Code } from "../code.js";
import type { Check, Problem } from "../rule.js";

/** A value is dereferenced first and compared with nil afterwards, so one of the two is wrong. */
export const lateCheck: Check = {
  rules: ["nil-deref"],
  *run({ code, own }) {
    const reported = new Set<Expr>();
    for (const test of own.seen.nilTests.values()) {
      const used = test.values[0]?.usedAt;
      if (!used || reported.has(used) || !test.values.every(({ usedAt, stale }) => usedAt && !stale)) continue;
      reported.add(used);
      yield describe(code, test, used);
    }
  },
};

function describe(code: Code, { branch }: NilTestSighting, used: Expr): Problem {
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
    advice: "Move the test above the first use, or drop it if the value cannot be nil.",
  };
}
