import { isTestFile, servesTests } from "../go/models/files.js";
import type { Code } from "./code.js";
import { UNLIKELY } from "./likely.js";
import type { Check } from "./rule.js";

/** A test chooses all its values and its stubs need not work, so what the check finds there is only a note. */
export function lenientInTests(check: Check): Check {
  return {
    ...check,
    *run(context) {
      for (const problem of check.run(context)) yield isTestCode(context.code) ? { ...problem, ...UNLIKELY } : problem;
    },
  };
}

/** No test can import a command, so one that uses `httptest` or the like is no helper of tests. */
export function isTestCode({ file, info }: Code): boolean {
  return info.declaration.package.name === "main" ? isTestFile(file) : servesTests(file);
}
