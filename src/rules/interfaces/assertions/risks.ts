/** The evidence that an assertion can fail. */

import type { Call, DynamicValue, Observation, Origin } from "../../../go/engine.js";
import {
  type Argument,
  type Dynamic,
  firmEvidence,
  type Held,
  INVALID,
  isData,
  isProven,
  NOTHING,
  type Outside,
  paramOf,
  satisfies,
  sinceOf,
} from "../../../go/engine.js";
import { isDocumentedErrorType, wrapsErrors } from "../../../go/models/errors.js";
import { calleeOf } from "../../../go/models/named-callee.js";
import { unparen } from "../../../go/syntax/walk.js";
import { kindOf } from "../../../go/types/kinds.js";
import type { Type } from "../../../go/types/model.js";
import { identical, isErrorType, isExported, isInterface } from "../../../go/types/predicates.js";
import type { Code } from "../../code.js";
import { confidenceOfNil } from "../../nil/nil-flow.js";
import type { RuleContext, TraceEntry } from "../../rule.js";
import { traceOf } from "../../trace.js";
import { isGuarded, passedAs } from "../dynamic-values.js";
import { isPredictable } from "../predictable.js";
import type { TypeTest } from "../type-tests.js";
import { traceOfArgument, traceOfHeld, traceOfOutside, withArticle } from "../wording.js";
import { checkedElsewhere } from "./checked-elsewhere.js";
import { contentsBehind, isFromPool, sourceOf } from "./containers.js";
import { decoderOfStorage } from "./decoded-fields.js";
import { nilTestOfResult } from "./likely-risks.js";

const NIL_FAILS = "An assertion on a nil interface fails for every type, and without `ok` that is a panic.";

export interface Risk {
  /** Without it, the value can have another type. */
  readonly cause?: "decoded-type" | "assertion-on-nil";
  readonly detail: string;
  /** It is nil because a call has failed. */
  readonly isAfterFailure?: boolean;
  readonly trace: readonly TraceEntry[];
  /**
   * `sure`: the failure is seen. `likely`: there is only a sign of it. Without a weight, the program's own data may well
   * rule it out, and with `doubtful` it mostly does; both are sure where that data is written out.
   */
  readonly weight?: "sure" | "likely" | "doubtful" | undefined;
}

export function typeRisk(context: RuleContext, { type, at }: TypeTest, observed: DynamicValue): Risk | undefined {
  const { code } = context;
  const { held, refuted, outside } = observed.value;
  // A type switch without a default is taken to list all types, so only a failed comma-ok form counts.
  const isAssertion = ({ at }: Held): boolean => code.all("TypeAssertExpr").some((assertion) => assertion === at);
  const failed = refuted.find(
    (one) => identical(one.type, type) && isAssertion(one) && !isGuarded(context, observed, sinceOf(one)),
  );
  if (failed) {
    const trace = [{ ...failed, message: "this check can fail, and execution goes on" }];
    return {
      detail: `The same assertion is checked on line ${code.lineOf(failed.at)}, but this one also runs when that check has failed.`,
      trace,
      weight: "sure",
    };
  }
  const other = held.find(
    (one) =>
      satisfies(one.type, type) === false &&
      !isPredictable(code, one.via, observed.value) &&
      // Where a getter returns decoded data or a default, the default mostly belongs to another key.
      !(one.via && isData(outside)) &&
      // What an earlier round of a loop has left must pass all conditions.
      !isGuarded(context, observed, sinceOf(one) < at.end ? sinceOf(one) : 0),
  );
  if (other)
    return {
      detail: `${other.file === code.file ? `Line ${code.lineOf(other.at)} shows that it` : "It"} can be ${withArticle(code.quoteType(other.type))} here.`,
      trace: traceOfHeld(code, other),
    };
  // A condition may carry the answer of an earlier test to here, or pick the path that stored the type.
  const match = held.find((one) => satisfies(one.type, type) && (one.how === "tested" || !one.via));
  if (!outside || (match && isGuarded(context, observed, sinceOf(match)))) return undefined;
  // Errors are also told apart by their text, or by comparing them.
  if (outside.source === "error" && isGuarded(context, observed, sinceOf(outside))) return undefined;
  // After `if _, ok := r.(runtime.Error); ok {…}`, the values that are left are meant to panic again.
  if (outside.source === "recover" && refuted.length > 0) return undefined;
  return outsideRisk(code, outside, type);
}

function outsideRisk(code: Code, outside: Outside, type: Type): Risk | undefined {
  if (outside.isRoundTrip) return undefined;
  const named = type.kind === "pointer" ? type.element : type;
  const name = named.kind === "named" ? `${named.symbol.package?.importPath}.${named.symbol.name}` : "";
  const unwraps = isInterface(type) && wrapsErrors(outside.callee);
  if (outside.source === "error" && (isErrorType(type) || unwraps)) return undefined;
  // A package that unwinds with a type of its own lets all other panics go on.
  if (outside.source === "recover" && named.kind === "named" && named.symbol.package === code.info.declaration.package)
    return undefined;
  if (isDocumentedErrorType(outside.callee, name)) return undefined;
  const details: Record<Outside["source"], string> = {
    json: "The value comes from decoded JSON, where the input decides its type, so unexpected input causes a panic.",
    decoded: "The value comes from a decoder, where the input decides its type, so unexpected input causes a panic.",
    recover: "`recover` gives any value that was passed to `panic`, and a second panic hides the first.",
    plugin: "The plugin decides the type of its symbols.",
    error: "The call can fail with an error of another type, or with one that wraps this type.",
  };
  const risk = { detail: details[outside.source], trace: traceOfOutside(code, outside) };
  // The runtime panics with an `error`, and so do most programs.
  if (outside.source === "recover") return { ...risk, weight: "doubtful" };
  // Other input is mostly the program's own file or the fixed reply of a service.
  return isData(outside)
    ? { ...risk, cause: "decoded-type", weight: outside.isFromCaller ? undefined : "doubtful" }
    : risk;
}

export function nilRisk(context: RuleContext, test: TypeTest, observed: DynamicValue): Risk | undefined {
  const { operand } = test;
  const { value } = observed;
  const observation = context.own.seen.interfaces.get(operand);
  const evidence = (observation ? firmEvidence(observation) : []).find((one) => {
    const { cause, call } = one.origin;
    if (cause === "lookup" || (cause === "failure" && call?.callee.symbol?.package?.origin !== "tree")) return false;
    if (one.origin.onFailure === "assumed" || !observation) return false;
    if (cause === "checked" || cause === "failure") return confidenceOfNil(context, observation, one) === "high";
    if (cause === "result" && nilTestOfResult(context.code, test)) return true;
    // In `filter(tree, keep).(*Node)`, the caller's own function decides whether anything is left.
    if (cause === "result" && call?.node.args.some((arg) => kindOf(context.code.info.typeOf(arg)) === "func"))
      return false;
    // In `lookup(key).(*User)`, the author knows from the key which type comes, and so also that it is not nil.
    const isOpen = call && (!value.isClosed || value.held.length > 1) && !isOnlyCaller(context, call);
    return cause !== "result" || (!isOpen && confidenceOfNil(context, observation, one) !== "none");
  });
  const trace = evidence ? traceOf(evidence.step) : observation && successOf(context, observation, observed);
  const failed = evidence?.origin.cause === "failure" ? evidence.origin.call : undefined;
  const detail = `${evidence ? whyNil(context.code, evidence.origin) : ""}${NIL_FAILS}`;
  return (
    trace && {
      cause: "assertion-on-nil",
      detail,
      trace,
      isAfterFailure: failed !== undefined,
      weight: failed && "sure",
    }
  );
}

function whyNil(code: Code, { cause, call, at }: Origin): string {
  if (cause === "checked")
    return `The check on line ${code.lineOf(at)} shows that it can be nil, but does not cover this line. `;
  if (!call || cause === "cleared") return "";
  return `${code.quoteCallee(call.node)} ${cause === "failure" ? "returns nil when it fails" : "can return nil"}. `;
}

/** `check().(*Failure)`, where the callee returns nil for success. The flow keeps no evidence for a nil error. */
function successOf(
  context: RuleContext,
  { expr, values }: Observation,
  observed: DynamicValue,
): TraceEntry[] | undefined {
  const { code } = context;
  const source = sourceOf(code, expr);
  const callee = source.kind === "CallExpr" ? calleeOf(code.info, source).symbol : undefined;
  if (callee?.package?.origin !== "tree" || !callee.generic.declaration || !isErrorType(code.info.typeOf(expr)))
    return undefined;
  const isOpen = values.some(({ nil }) => nil) && !isGuarded(context, observed, 0);
  return isOpen
    ? [{ file: code.file, at: source, message: `${code.quote(source)} returns nil when it succeeds` }]
    : undefined;
}

/** It is the only call of a private function, so no other caller shows that its result can be trusted. */
function isOnlyCaller({ flow, index, code }: RuleContext, { callee: { symbol }, results, args }: Call): boolean {
  // An accessor like `userOf(ctx)` relies on middleware that has stored the value.
  if (args.some(({ slot }) => slot.type.kind === "named" && slot.type.symbol.package?.importPath === "context"))
    return false;
  const declaration = symbol?.package === code.info.declaration.package ? symbol.generic.declaration : undefined;
  const callers = declaration && results.length === 1 ? index.directCallersOf(flow.of(declaration)) : undefined;
  const isPrivate = callers?.areAll || symbol?.package?.name === "main";
  return isPrivate && callers?.sites.length === 1;
}

export function riskFromOtherFunctions(context: RuleContext, test: TypeTest, observed: DynamicValue): Risk | undefined {
  const { code } = context;
  const { value } = observed;
  const passed = passedAs(context, observed);
  for (const argument of passed) {
    if (argument.value === NOTHING && value.kinds & INVALID) {
      return {
        cause: "assertion-on-nil",
        detail: `A caller passes nil. ${NIL_FAILS}`,
        trace: [traceOfArgument(argument)],
        weight: "sure",
      };
    }
    const risk = passedRisk(code, test, argument.value);
    if (risk) return { ...risk, trace: [...risk.trace.slice(0, 1), traceOfArgument(argument)] };
  }
  if (isAnyError(context, test, observed, passed)) {
    const trace = [{ file: code.file, at: test.operand, message: "it is whatever error a caller passes" }];
    return { detail: "A caller can pass another error, or one that wraps this one.", trace };
  }
  const stray =
    isFromPool(code, test.operand) &&
    contentsBehind(context, test.operand)?.find((one) => satisfies(one.type, test.type) === false);
  if (stray) {
    return {
      detail: `The pool also holds ${withArticle(code.quoteType(stray.type))}.`,
      trace: traceOfHeld(code, stray),
      weight: "sure",
    };
  }
  const decoder = decoderOfStorage(context, value);
  if (decoder) return outsideRisk(code, decoder, test.type);
  return unparen(test.operand).kind === "SelectorExpr" ? checkedElsewhere(context, test) : undefined;
}

/** `func Code(err error) int { return err.(*Failure).Code }`: it is exported, and no known caller limits the type. */
function isAnyError(
  context: RuleContext,
  { operand, type }: TypeTest,
  observed: DynamicValue,
  passed: Argument[],
): boolean {
  const { code } = context;
  if (!paramOf(observed.value) || !isErrorType(code.info.typeOf(operand)) || isErrorType(type)) return false;
  return passed.length === 0 && isExported(code.info.func?.name ?? "") && !isGuarded(context, observed, 0);
}

function passedRisk(code: Code, { type }: TypeTest, value: Dynamic): Risk | undefined {
  if (value.isValidated || value.isKindAsked || isProven(value, type)) return undefined;
  const other = value.isClosed && value.held.every((one) => satisfies(one.type, type) === false) && value.held[0];
  if (other)
    return { detail: `A caller passes ${withArticle(code.quoteType(other.type))}.`, trace: [], weight: "sure" };
  return value.outside && outsideRisk(code, value.outside, type);
}
