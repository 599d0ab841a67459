/** The words for each source of nil. */
import { isAlwaysNil } from "../../../go/engine.js";
import { kindOf } from "../../../go/types/kinds.js";
import { isErrorType } from "../../../go/types/predicates.js";
import { quote } from "../../code.js";
import type { Case } from "../signals/case.js";
import type { SourceId } from "../sources/sources.js";
import { tellOfCheck, tellOfLateCheck } from "./checks.js";
import { tellOfFailure, tellOfWalk } from "./failures.js";
import { capitalized, consequence, type Scene, type Telling } from "./telling.js";
import { omitterOf, tellOfLiteral, tellOfNeverSet, tellOfOmitted, tellOfZero, whyOptional } from "./unset.js";

interface Wording {
  /** For a use. */
  tell(it: Case, scene: Scene): Telling;
  /** For a conversion: why the value, which is quoted as `name`, can be nil. A clause. */
  origin(it: Case, name: string): string;
}

function calleeName({ code, call }: Case): string {
  return call ? code.quoteCallee(call.node) : "the call";
}

/** The expression at which the nil arises. */
function originText({ code, evidence, site }: Case): string {
  return code.quote(evidence?.origin.at ?? site.expr);
}

function lineOf({ code, evidence, site }: Case): number {
  return code.lineOf(evidence?.origin.at ?? site.expr);
}

const given: Wording = { tell: tellOfLiteral, origin: (_, name) => `${name} can be nil here` };

const missing: Wording = {
  origin: (it) => `${lookupText(it)} is nil when the key is not in the map`,
  tell(it, { name, harm, isCertain, use }) {
    const lookup = lookupText(it);
    const isInner = kindOf(use.slot.type) === "map";
    return {
      cause: "missing-entry",
      title: isCertain
        ? `${name} is nil here, because the key is not in the map.`
        : `${capitalized(lookup)} is nil when the key is not in the map.`,
      detail: isCertain
        ? `So ${harm}.`
        : `For such a key, ${lookup === name ? "" : `${name} is nil here, and `}${harm}.`,
      advice: isInner
        ? "Make the inner map when its key is first used."
        : isCertain
          ? `Do without ${name} here, or give it a value first.`
          : "Handle a key that is not in the map.",
    };
  },
};

function lookupText(it: Case): string {
  return it.evidence || it.site.expr.kind === "IndexExpr"
    ? originText(it)
    : `an entry of ${quote(it.subject?.symbol.name ?? "")}`;
}

const result: Wording = {
  origin: (it) => `${calleeName(it)} ${isAlwaysNil(it.site) ? "returns nil for this call" : "can return nil"}`,
  tell(it, { use, name, harm, isCertain }) {
    const callee = it.source === "implementation" ? `The module's implementation of ${calleeName(it)}` : calleeName(it);
    const value = use.expr === it.call?.node ? "its result" : name;
    const detail = `${isCertain ? "So" : "With that nil,"} ${harm}.`;
    const returns = `${callee} ${isCertain ? "returns" : "can return"} nil`;
    if (it.call?.results.slice(1).some(({ type }) => isErrorType(type))) {
      const title = `${returns} without an error, so checking the error does not rule out a nil ${name}.`;
      return { cause: "nil-with-nil-error", title, detail };
    }
    const title = it.evidence?.origin.isNotOk
      ? `${returns} together with \`false\`, and ${value} is used in that case too.`
      : `${returns}${isCertain ? " for this call" : ""}, and ${value} is used without a check.`;
    return {
      cause: "nil-result",
      title,
      detail,
      advice: `Check ${value === name ? name : "the result"} for nil before it is used.`,
    };
  },
};

export const WORDING: Readonly<Record<SourceId, Wording>> = {
  literal: given,
  token: given,
  zero: { tell: tellOfZero, origin: (_, name) => `${name} stays nil unless it is assigned` },
  omitted: { tell: tellOfOmitted, origin: (it, name) => `${omitterOf(it)} leaves ${name} unset` },
  "never-set": { tell: tellOfNeverSet, origin: (_, name) => `nothing in the module gives ${name} a value` },
  missing,
  lookup: missing,
  "tested-entry": missing,
  result,
  implementation: result,
  checked: { tell: tellOfCheck, origin: (it, name) => `line ${lineOf(it)} expects that ${name} can be nil` },
  "late-test": { tell: tellOfLateCheck, origin: (_, name) => `${name} is checked for nil further down` },
  "walk-entry": { tell: tellOfWalk, origin: (_, name) => `${name} is nil when the walk cannot stat a path` },
  failure: {
    tell: (it, scene) => (it.call ? tellOfFailure(it, scene, it.call) : result.tell(it, scene)),
    origin: (it) =>
      `${it.evidence?.origin.onFailure === "assumed" ? "by convention, " : ""}${calleeName(it)} ${it.evidence?.origin.onFailure === "sometimes" ? "can return" : "returns"} nil when it fails`,
  },
  cleared: {
    origin: (it, name) => `${calleeName(it)} can set ${name} to nil`,
    tell: (it, scene) => ({
      cause: "cleared-field",
      title: `${capitalized(calleeName(it))} on line ${lineOf(it)} ${scene.isCertain ? "sets" : "can set"} ${scene.name} to nil.`,
      detail: consequence(scene),
      advice: `Read ${scene.name} before that call, or check it again after it.`,
    }),
  },
  closed: {
    origin: (it) => `${originText(it)} gives nil once the channel is closed`,
    tell: (it, scene) => ({
      cause: "closed-channel",
      title: `${originText(it)} gives nil once the channel is closed, and ${scene.name} is used in that case too.`,
      detail: `Then ${scene.harm}.`,
      advice: `Use ${scene.name} only while the channel is open.`,
    }),
  },
  mismatch: {
    origin: (it) => `${originText(it)} gives nil when the assertion fails`,
    tell: (it, scene) => ({
      cause: "failed-assertion",
      title: `${scene.name} is used even when the assertion on line ${lineOf(it)} has failed.`,
      detail: `${originText(it)} then gives nil, and ${scene.harm}.`,
      advice: `Use ${scene.name} only when the assertion has succeeded.`,
    }),
  },
  success: {
    origin: (it) => `${calleeName(it)} returns a nil error when it succeeds`,
    tell: (it, { name, harm }) => ({
      cause: "nil-error-used",
      title: `${name} is nil when ${calleeName(it)} succeeds, and it is used without a check.`,
      detail: `After a success, ${harm}.`,
      advice: `Use ${name} only when it is not nil.`,
    }),
  },
  "optional-field": {
    origin: (it) => whyOptional(it).clause,
    tell(it, { name, harm }) {
      const { cause, clause } = whyOptional(it);
      return { cause, title: `${capitalized(clause)}, so ${name} can be nil here.`, detail: `In that case ${harm}.` };
    },
  },
};
