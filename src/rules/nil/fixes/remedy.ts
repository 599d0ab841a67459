import { isAlwaysNil, type ObservedUse } from "../../../go/engine.js";
import type { CauseId } from "../../causes.js";
import type { FixDraft, Problem } from "../../rule.js";
import type { Case } from "../signals/case.js";
import { fixLateCheck } from "./condition.js";
import { moveBelowCheck } from "./error-check.js";
import { fixNilChannel, fixNilMap } from "./make.js";
import { fixNilDeref } from "./nil-deref.js";
import { sketchFor } from "./sketches.js";
import { checkWalkError } from "./walk.js";

export function remedyFor(it: Case, use: ObservedUse, rule: string, cause: CauseId): Pick<Problem, "fix" | "sketch"> {
  return { fix: () => fixFor(it, use, rule), sketch: () => sketchFor(it, use, cause, isAlwaysNil(use)) };
}

function fixFor(it: Case, use: ObservedUse, rule: string): FixDraft | undefined {
  const { code, source, call, trace } = it;
  if (source === "late-test") return fixLateCheck(code, use.expr, trace()[0]?.at ?? use.expr);
  if (source === "walk-entry") return checkWalkError(code, use);
  if (source === "failure" && call) return moveBelowCheck(code, use, call);
  if (rule === "nil-map-write") return fixNilMap(code, use, trace()[0]);
  return rule === "nil-channel" ? fixNilChannel(code, use, trace()[0]) : fixNilDeref(it, use);
}
