import { servesTests } from "../go/models/files.js";
import { UNLIKELY } from "./likely.js";
import type { Check } from "./rule.js";

/** A test chooses all its values and its stubs need not work, so what the check finds there is only a note. */
export function lenientInTests(check: Check): Check {
  return {
    ...check,
    *run(context) {
      for (const problem of check.run(context))
        yield servesTests(context.code.file) ? { ...problem, ...UNLIKELY } : problem;
    },
  };
}
