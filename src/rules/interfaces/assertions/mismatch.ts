/** Decides whether a type test can never succeed, and says why. */

import type { DynamicValue } from "../../../go/engine.js";
import { type Held, isGeneric, satisfies, unionOfHeld } from "../../../go/engine.js";
import { isTestFile } from "../../../go/models/files.js";
import { spend } from "../../../go/syntax/effort.js";
import { holdsAny } from "../../../go/types/kinds.js";
import { implementsInterface, missingMethod } from "../../../go/types/members.js";
import type { Type } from "../../../go/types/model.js";
import { identical, isInterface, underlying } from "../../../go/types/predicates.js";
import type { Code } from "../../code.js";
import type { RuleContext, TraceEntry } from "../../rule.js";
import { allPassedAs, dynamicValueOf, passedAs } from "../dynamic-values.js";
import { isJsonType, isNumber } from "../json-types.js";
import type { TypeTest } from "../type-tests.js";
import { traceOfArgument, traceOfHeld, withArticle } from "../wording.js";
import { contentsBehind } from "./containers.js";
import { decoderOfStorage } from "./decoded-fields.js";
import { documentedMismatch } from "./documented-mismatch.js";
import { inJson } from "./json-mismatch.js";

export interface Mismatch {
  readonly detail: string;
  readonly trace: readonly TraceEntry[];
  /** The type that is really there, where that is only one. */
  readonly actual: Type | undefined;
  /** False where the test may be a deliberate precaution. */
  readonly isMistake: boolean;
  readonly isAboutSignature?: boolean;
  readonly isAboutJson?: boolean;
}

export function mismatchOf(context: RuleContext, test: TypeTest, all: readonly TypeTest[]): Mismatch | undefined {
  const { code } = context;
  const documented = documentedMismatch(code, test, all);
  if (documented) return documented;
  if (isGeneric(test.type) || underlying(test.type).kind === "unknown") return undefined;
  const conflict = conflictOf(code, test);
  const observed = conflict || isPlainlyOpen(code, test) ? undefined : dynamicValueOf(context, test.operand);
  if (!observed) return conflict;
  const { held, isClosed } = observed.value;
  const operand = code.spelling(test.operand);
  const isOfSameValue = (other: TypeTest): boolean =>
    other.operand === test.operand ||
    code.spelling(other.operand) === operand ||
    dynamicValueOf(context, other.operand)?.value.id === observed.value.id;
  spend(all.length);
  const others = all.filter((other) => other !== test && isOfSameValue(other));
  if (isClosed && held.length > 0) return amongHeld(code, test, held, others);
  const stored = held.filter(({ how }) => how === "stored");
  if (stored.length > 0) return nearMiss(code, test, stored, others);
  const contents = contentsBehind(context, test.operand);
  if (contents?.length) return amongHeld(code, test, unionOfHeld([], contents), others);
  const outside =
    observed.value.outside ?? (isJsonType(test.type) ? undefined : decoderOfStorage(context, observed.value));
  return outside ? inJson(code, test, outside, others) : inArguments(context, test, observed, others);
}

/** Spares the second pass for the everyday checked test on a field or element that the function does not fill. */
function isPlainlyOpen({ info }: Code, { form, operand }: TypeTest): boolean {
  if (form === "plain" || (operand.kind !== "SelectorExpr" && operand.kind !== "IndexExpr")) return false;
  const type = info.typeOf(operand);
  return !holdsAny(type) && !info.conversions.some(({ to }) => identical(to, type));
}

/** Other types may be there too, but this test is plainly meant for one that it misses by a `*` or a signature. */
function nearMiss(
  code: Code,
  test: TypeTest,
  held: readonly Held[],
  others: readonly TypeTest[],
): Mismatch | undefined {
  if (test.form === "plain" || held.some(({ type }) => satisfies(type, test.type) !== false)) return undefined;
  const near = held.filter(({ type }) => {
    if (isInterface(test.type)) return missingMethod(type, test.type)?.reason === "signature" && test.form !== "case";
    return type.kind !== "basic" && identical(pointee(type), pointee(test.type));
  });
  return near.length > 0 ? amongHeld(code, test, near, others) : undefined;
}

function pointee(type: Type): Type {
  return type.kind === "pointer" ? type.element : type;
}

/** A helper may handle more types than its callers pass, so only a likely confusion counts, such as `T` for `*T`. */
function inArguments(
  context: RuleContext,
  test: TypeTest,
  observed: DynamicValue,
  others: readonly TypeTest[],
): Mismatch | undefined {
  const { code } = context;
  if (!observed.value.input || observed.value.input.relation === "rest" || isJsonType(test.type)) return undefined;
  if (!mayConfuseCallers(code, test)) return undefined;
  const passed =
    observed.value.input.relation === "self" ? allPassedAs(context, observed) : passedAs(context, observed);
  const [first] = passed;
  if (!first) return undefined;
  const values = passed.map(({ value }) => value);
  const caller = traceOfArgument(first);
  if (first.value.outside && values.every(({ outside }) => outside?.source === "json")) {
    const mismatch = inJson(code, test, first.value.outside, others);
    return mismatch && { ...mismatch, trace: [...mismatch.trace.slice(0, 1), caller] };
  }
  const held = values.reduce<readonly Held[]>((union, value) => unionOfHeld(union, value.held), []);
  const mismatch = values.every(({ isClosed }) => isClosed) ? nearMiss(code, test, held, others) : undefined;
  return mismatch && { ...mismatch, trace: [caller] };
}

/** Spares the look at the callers where they can pass neither decoded data nor a `nearMiss`. */
function mayConfuseCallers({ info }: Code, { operand, type, form }: TypeTest): boolean {
  const declared = info.typeOf(operand);
  if (!isInterface(declared) || holdsAny(declared)) return true;
  if (form === "plain") return false;
  if (isInterface(type)) return form === "commaOk";
  return type.kind !== "pointer" || implementsInterface(type.element, declared) !== false;
}

/** The operand's own interface rules the type out. */
function conflictOf(code: Code, { operand, type }: TypeTest): Mismatch | undefined {
  const declared = code.info.typeOf(operand);
  const own = underlying(declared);
  if (own.kind !== "interface" || isGeneric(declared)) return undefined;
  const missing = own.methods.map((method) => missingMethod(type, { ...own, methods: [method] }));
  const conflict = missing.find((one) => one && one.reason !== "absent");
  if (!conflict?.found || isGeneric(conflict.found.type) || isGeneric(conflict.method.type)) return undefined;
  const [name, wanted] = [`\`${conflict.method.name}\``, code.quoteType(type)];
  const common = {
    trace: [
      { file: code.file, at: operand, message: `${code.quote(operand)} is ${withArticle(code.quoteType(declared))}` },
    ],
    isMistake: true,
  };
  if (conflict.reason === "signature") {
    const detail = `${code.quoteType(declared)} and ${wanted} have methods ${name} with different signatures, and no type can have both.`;
    return { ...common, detail, actual: undefined, isAboutSignature: true };
  }
  const detail = `${name} has a pointer receiver, so only a pointer to ${wanted} can be in ${withArticle(code.quoteType(declared))}.`;
  return { ...common, detail, actual: { kind: "pointer", element: type } };
}

function amongHeld(
  code: Code,
  test: TypeTest,
  held: readonly Held[],
  others: readonly TypeTest[],
): Mismatch | undefined {
  if (!held.every(({ type }) => satisfies(type, test.type) === false)) return undefined;
  const unmet = held.filter(({ type }) => !others.some((other) => satisfies(type, other.type) !== false));
  // Beside a test that does match, this one is a fallback.
  if (test.form !== "plain" && (unmet.length === 0 || isTestFile(code.file))) return undefined;
  // `case *T` beside `case T` takes both forms, whichever is there.
  const isOtherForm = (other: TypeTest): boolean => identical(pointee(other.type), pointee(test.type)) === true;
  if (test.form !== "plain" && others.some((other) => isOtherForm(other) && !identical(other.type, test.type)))
    return undefined;
  const reason = unmet.map(({ type }) => confusionOf(code, type, test.type)).find((words) => words !== undefined);
  if (test.form === "case" && !reason && unmet.length < held.length) return undefined;
  const list = held.slice(0, 3).map(({ type }) => code.quoteType(type));
  const [only] = held.length === 1 ? held : [];
  const lacking = only && missingMethod(only.type, test.type)?.method.name;
  return {
    detail: `It holds ${withArticle(list.join(" or "))}${held.length > 3 ? " or another type" : ""}${reason ? `, and ${reason}` : lacking ? `, which has no method \`${lacking}\`` : ""}.`,
    trace: held.slice(0, 2).flatMap((one) => traceOfHeld(code, one)),
    actual: only?.type,
    isMistake: test.form === "plain" || reason !== undefined || (!isInterface(test.type) && test.form !== "case"),
    isAboutSignature: only && missingMethod(only.type, test.type)?.reason === "signature",
  };
}

/** Why someone may have taken the one type for the other. */
function confusionOf(code: Code, actual: Type, wanted: Type): string | undefined {
  if (isInterface(wanted)) {
    const { reason, method } = missingMethod(actual, wanted) ?? {};
    if (reason === "pointerReceiver") return `only a pointer to it has the method \`${method?.name}\``;
    return reason === "signature" ? `its method \`${method?.name}\` has another signature` : undefined;
  }
  const [has, wants] = [pointee(actual), pointee(wanted)];
  if (identical(has, wants)) return "a pointer and what it points to are different types";
  const shape = underlying(has);
  const embedded = shape.kind === "struct" ? shape.fields.filter((field) => field.embedded) : [];
  if (embedded.some(({ type }) => identical(pointee(type), wants))) {
    return `embedding ${code.quoteType(wants)} does not make it one`;
  }
  if (has.kind === "named" && wants.kind === "named" && has.symbol.name === wants.symbol.name) {
    return "the two types only share their name";
  }
  const isConvertible = (isNumber(actual) && isNumber(wanted)) || identical(underlying(actual), underlying(wanted));
  return isConvertible ? "an assertion does not convert" : undefined;
}
