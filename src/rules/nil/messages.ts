/** Puts a candidate into words. What needs other declarations waits until it is known to be reported. */
import { isAlwaysNil, type ObservedUse } from "../../go/engine.js";
import { quote } from "../code.js";
import type { Problem, TraceEntry } from "../rule.js";
import { traceOf } from "../trace.js";
import { remedyFor } from "./fixes/remedy.js";
import { describeConversion } from "./messages/conversion.js";
import { withEvidence } from "./messages/evidence.js";
import { WORDING } from "./messages/sources.js";
import { calleeOf, harmOf, isReceiver, pathOf, type Scene } from "./messages/telling.js";
import type { Case } from "./signals/case.js";
import { isUse } from "./sources/source.js";

/** With the level that it has where its confidence is high. */
export function describe(it: Case): Problem {
  return isUse(it.site) ? describeUse(it, it.site) : describeConversion(it, it.site);
}

function describeUse(it: Case, use: ObservedUse): Problem {
  const { code, source } = it;
  const [name, isCertain] = [quote(pathOf(code, use)), isAlwaysNil(use)];
  const scene = { use, name, isCertain, isNil: isCertain ? "is nil" : "can be nil", harm: harmOf(code, use) };
  const telling = WORDING[source].tell(it, scene);
  const rule = ruleOf(it, use);
  const isLate = source === "late-test";
  const before = telling.trace ?? it.trace();
  const told = {
    detail: telling.detail,
    trace: isLate ? [...traceOfUse(it, scene), ...before] : [...before, ...traceOfUse(it, scene)],
  };
  const isUnset = telling.cause === "unset-variable" || telling.cause === "unset-field";
  const unmade = rule === "nil-map-write" ? "unmade-map" : rule === "nil-channel" ? "unmade-channel" : undefined;
  const cause = (isUnset && unmade) || telling.cause;
  return {
    rule,
    cause,
    level: isCertain ? "error" : "warning",
    at: isLate ? use.expr : use.node,
    title: telling.title,
    ...told,
    elaborate: () => withEvidence(it, told),
    advice:
      cause === unmade
        ? `Create ${name} with \`make\` first.`
        : (telling.advice ?? `Check ${name} for nil before this use.`),
    ...remedyFor(it, use, rule, cause),
  };
}

/** The rule and the place are in every fingerprint, so neither may follow the wording. */
function ruleOf({ source, call }: Case, { kind }: ObservedUse): string {
  if (source === "late-test") return "nil-deref";
  if (source === "walk-entry" || (source === "failure" && call)) return "use-before-error-check";
  if (kind === "map-write") return "nil-map-write";
  return kind === "send" || kind === "receive" || kind === "close" ? "nil-channel" : "nil-deref";
}

function traceOfUse({ code }: Case, { use, name }: Scene): TraceEntry[] {
  const callee = calleeOf(code, use);
  const message = !callee
    ? `${name} is used`
    : isReceiver(use)
      ? `${callee} is called on ${name}`
      : use.callee?.use.input.includes(".")
        ? `${callee} is called while ${name} is nil`
        : `${name} is passed to ${callee}`;
  return [{ file: code.file, at: use.node, message }, ...traceOf(use.callee?.use.step)];
}
