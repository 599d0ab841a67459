import type { Call } from "../../go/engine.js";
import { type Filled, filledBy, firmEvidence, isAlwaysNil } from "../../go/engine.js";
import type { Decoder } from "../../go/models/decoders.js";
import { findsErrorByType } from "../../go/models/errors.js";
import { isTestFile } from "../../go/models/files.js";
import { calleeOf } from "../../go/models/named-callee.js";
import { assertsNoError } from "../../go/models/test-assertions.js";
import type { Expr } from "../../go/syntax/ast.js";
import { kindOf } from "../../go/types/kinds.js";
import { hasPointerReceiver, implementsInterface, lookupMember } from "../../go/types/members.js";
import type { Type } from "../../go/types/model.js";
import { comparedWithNil, isNil } from "../../go/types/nil-tests.js";
import { isInterface, underlying } from "../../go/types/predicates.js";
import { ERROR_TYPE } from "../../go/types/universe.js";
import { encloses } from "../code.js";
import { isNeverSetOrTested, startsAsZero } from "../fixes/variables.js";
import type { Check, Problem, RuleContext, TraceEntry } from "../rule.js";
import { traceOf } from "../trace.js";
import { takeAddress } from "./address.js";
import { dynamicValueOf } from "./dynamic-values.js";
import { traceOfHeld, withArticle } from "./wording.js";

const RULE = "non-pointer-target";

interface Flaw {
  readonly what: string;
  readonly trace: readonly TraceEntry[];
  readonly needsAddress: boolean;
}

export const nonPointerTarget: Check = {
  rules: [RULE],
  *run(context) {
    const { code, own } = context;
    for (const call of own.seen.calls.keys()) {
      for (const target of mayHaveBadTarget(context, call) ? filledBy(context.flow, call) : []) {
        const flaw = flawOf(context, call, target);
        // Tests pass bad targets to see the error.
        if (flaw && !(isTestFile(code.file) && expectsFailure(context, call)))
          yield problemOf(context, call, target, flaw);
      }
    }
  },
};

/** False where the test goes on to demand success, with `err != nil` or a library's `NoError`. */
function expectsFailure({ code }: RuleContext, { node, callee }: Call): boolean {
  const listed = code.statementAt(node);
  const statements = listed?.siblings.slice(listed.index, listed.index + 2) ?? [];
  const isNear = (expr: Expr): boolean => statements.some((statement) => encloses(statement, expr));
  const checksError = code
    .all("BinaryExpr")
    .some((test) => test.operator === "!=" && isNear(test) && comparedWithNil(code.info, test));
  const assertsSuccess = code
    .all("CallExpr")
    .some((call) => isNear(call) && assertsNoError(calleeOf(code.info, call), code.file));
  return !checksError && !assertsSuccess && !findsErrorByType(callee.qualified);
}

/** Spares the look into callees that only get plain addresses. */
function mayHaveBadTarget({ code }: RuleContext, { node, callee }: Call): boolean {
  if (callee.model.decoder) return true;
  const isGeneric = (callee.symbol?.generic.type.typeParams.length ?? 0) > 0;
  return node.args.some((arg) => arg.kind !== "UnaryExpr" && (isGeneric || code.info.conversionsOf(arg).length > 0));
}

function flawOf(context: RuleContext, call: Call, target: Filled): Flaw | undefined {
  const { code, own } = context;
  const { expr, decoder, wrappers } = target;
  const filler = wrappers.at(-1)?.call ?? call;
  const type = code.info.typeOf(expr);
  if (isNil(code.info, expr)) {
    return decoder.skipsNil || wrappers.length > 0 ? undefined : { what: "nil", trace: [], needsAddress: false };
  }
  const typed = [{ file: code.file, at: expr, message: `${code.quote(expr)} is ${withArticle(code.quoteType(type))}` }];
  if (cannotBeFilled(type, decoder)) return { what: "no pointer", trace: typed, needsAddress: true };
  const variable = type.kind === "typeParam" && !decoder.accepts ? code.variableOf(expr) : undefined;
  if (variable && startsAsZero(code, variable) && isNeverSetOrTested(code, variable)) {
    return { what: "a zero value, and so no pointer or a nil one", trace: typed, needsAddress: true };
  }
  if (kindOf(type) === "pointer" && findsErrorByType(filler.callee.qualified) && !isErrorTarget(type)) {
    return {
      what: "the error itself, not a pointer to it",
      trace: typed,
      needsAddress: implementsInterface(type, ERROR_TYPE) === true,
    };
  }
  const [conversion] = code.info.conversionsOf(expr);
  const observation = conversion ? own.seen.boxes.get(conversion) : own.seen.interfaces.get(expr);
  const [evidence] = observation && isAlwaysNil(observation) ? firmEvidence(observation) : [];
  if (evidence?.origin.cause === "zero" || evidence?.origin.cause === "omitted") {
    return {
      what: "nil",
      trace: traceOf(evidence.step),
      needsAddress: decoder.accepts !== "scanner" && decoder.accepts !== "slice",
    };
  }
  const value =
    isInterface(type) && code.variableOf(expr)?.role === "local" ? dynamicValueOf(context, expr)?.value : undefined;
  const [held] = value?.isClosed && value.held.every((one) => cannotBeFilled(one.type, decoder)) ? value.held : [];
  return held && { what: "an interface that holds no pointer", trace: traceOfHeld(code, held), needsAddress: false };
}

function cannotBeFilled(type: Type, { accepts }: Decoder): boolean {
  const kind = kindOf(type);
  if (["pointer", "interface", "typeParam", "unknown", "tuple"].includes(kind) || kind === accepts) return false;
  const base = underlying(type);
  const mayHideMethods = base.kind === "struct" && base.fields.some(({ embedded }) => embedded);
  const scan = lookupMember(type, "Scan")?.symbol;
  const hasScan = scan?.kind === "func" && !hasPointerReceiver(scan);
  return accepts !== "scanner" || (!hasScan && !mayHideMethods);
}

function isErrorTarget(type: Type): boolean {
  const pointer = underlying(type);
  if (pointer.kind !== "pointer" || ["interface", "typeParam"].includes(kindOf(pointer.element))) return true;
  return implementsInterface(pointer.element, ERROR_TYPE) !== false;
}

function problemOf({ code }: RuleContext, call: Call, { expr, wrappers }: Filled, flaw: Flaw): Problem {
  const filler = wrappers.at(-1)?.call ?? call;
  const steps = wrappers.map(({ declaration: { file }, call: { node, callee } }) => ({
    file,
    at: node,
    message: `it is passed on to \`${callee.name}\``,
  }));
  const name = code.quote(call.node.callee);
  const outcome = findsErrorByType(filler.callee.qualified)
    ? "It panics as soon as there is an error."
    : "It returns an error, and nothing is stored.";
  return {
    rule: RULE,
    cause: "copied-target",
    level: "error",
    at: expr,
    title: `${name} cannot fill ${code.quote(expr)}, which is ${flaw.what}.`,
    detail: `It gets a copy of its argument, so it needs a pointer to the place to write to. ${outcome}`,
    trace: [...flaw.trace, { file: code.file, at: call.node, message: `it is passed to ${name}` }, ...steps],
    fix: () => (flaw.needsAddress ? takeAddress(code, expr) : undefined),
    advice: "Pass the address of a variable.",
  };
}
