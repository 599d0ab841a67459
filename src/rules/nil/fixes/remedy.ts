import { type Call, isAlwaysNil, type ObservedUse } from "../../../go/engine.js";
import type { CauseId } from "../../causes.js";
import { asSketch } from "../../fixes/draft.js";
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

/** The code may rely on a result that comes with some errors, such as a response with its status. */
function mayFailWithResult({ evidence }: Case, { callee, node }: Call): boolean {
  const { onFailure } = evidence?.origin ?? {};
  if (callee.symbol?.package?.origin === "table") return false;
  return onFailure === "sometimes" || (onFailure === "assumed" && node.args.some(({ kind }) => kind === "FuncLit"));
}

function fixFor(it: Case, use: ObservedUse, rule: string): FixDraft | undefined {
  const { code, source, call, trace } = it;
  if (source === "late-test") return fixLateCheck(code, use.expr, trace()[0]?.at ?? use.expr);
  if (source === "walk-entry") return checkWalkError(code, use);
  if (source === "failure" && call) {
    const fix = moveBelowCheck(code, use, call);
    return mayFailWithResult(it, call) ? asSketch(fix) : fix;
  }
  if (rule === "nil-map-write") return fixNilMap(code, use, trace()[0]);
  return rule === "nil-channel" ? fixNilChannel(code, use, trace()[0]) : fixNilDeref(it, use);
}
