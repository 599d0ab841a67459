/** `IsNil` panics on every kind that cannot be nil. */
import { holdsAny, insidesOf } from "../../go/flow/dynamic/across-calls.js";
import type { Reflection } from "../../go/flow/dynamic/insides.js";
import { INVALID, kindsOf, NEVER_NIL, NILABLE, namesOf, POINTER } from "../../go/flow/dynamic/kind-set.js";
import { implementationsOf } from "../../go/flow/module/relations.js";
import { implementsInterface } from "../../go/types/members.js";
import type { Type } from "../../go/types/model.js";
import { underlying } from "../../go/types/predicates.js";
import type { Code } from "../code.js";
import { importFor } from "../fixes/imports.js";
import { allOf, hasComment, ifLines, replaceStatement } from "../fixes/layout.js";
import { freshName, isPredeclared } from "../fixes/names.js";
import type { FixDraft, Problem, RuleContext } from "../rule.js";
import { recovers } from "./assertions.js";
import { traceOfHeld } from "./clues.js";

/** A guard that names its kinds lets only a few through. */
const MAX_LISTED_KINDS = 10;

export function unguardedIsNil(context: RuleContext, use: Reflection): Problem | undefined {
  const { code } = context;
  const { call, expr, value } = use;
  const { kinds, held, reflects } = value;
  const wrong = namesOf(kinds & NEVER_NIL);
  const isListed = namesOf(kinds).length <= MAX_LISTED_KINDS;
  const stored = held.find(({ type, how }) => how === "stored" && !(kindsOf(type) & NILABLE));
  const isInverted = !(kinds & POINTER) && ((kinds | POINTER) & NILABLE) === NILABLE;
  const isUnguarded = reflects !== undefined && !value.isKindAsked && !value.isVetted && value.proven.length === 0;
  if (wrong.length === 0 || !(isUnguarded || isInverted || (isListed && isSettled(context, use)))) return undefined;
  const example = stored
    ? `a ${code.quoteType(stored.type)}`
    : isListed
      ? `of kind \`${wrong[0]}\``
      : "a struct, a number or a string";
  const isRecovered = recovers(code, call.node);
  const isFirm =
    isListed || isInverted || stored !== undefined || (reflects !== undefined && mayHoldValue(context, reflects));
  const source = stored
    ? traceOfHeld(code, stored)
    : [{ file: code.file, at: expr, message: `${code.quote(expr)} can be ${example}` }];
  return {
    rule: "reflect-nil",
    level: !isFirm ? "note" : kinds & NILABLE ? "warning" : "error",
    at: call.node,
    title: `\`IsNil\` panics when the value is ${example}.`,
    detail: isRecovered
      ? "`recover` hides the panic, but the function then returns its zero result, also for a nil interface."
      : "It accepts only pointers, maps, slices, funcs, channels and interfaces.",
    trace: [...source, { file: code.file, at: call.node, message: "`IsNil` is called on it" }],
    fix: () => (isUnguarded && kinds & NILABLE ? guardByKind(code, use) : undefined),
    advice: "Call `IsNil` only where `Kind` is one that can be nil.",
  };
}

/** Whether the kinds that are left are what gets here, with no further condition that may sort them. */
function isSettled({ flow, own }: RuleContext, use: Reflection): boolean {
  const insides = insidesOf(flow, own);
  const tests = [...insides.subjects].filter(([, id]) => id === use.value.id).map(([{ node }]) => node.start);
  return !(use.value.kinds & NILABLE) || !insides.isGuarded(use, Math.min(use.call.node.start, ...tests));
}

/** A module's own interface is often implemented by pointers alone. */
function mayHoldValue({ flow }: RuleContext, type: Type): boolean {
  const base = underlying(type.kind === "typeParam" ? type.constraint : type);
  const [method] = base.kind === "interface" ? base.methods : [];
  if (!method) return holdsAny(base);
  if (type.kind === "named" && type.symbol.package?.origin !== "tree")
    return type.symbol.package?.origin !== "dependency";
  return implementationsOf(flow, method).some(
    ({ receiver }) => receiver && !(kindsOf(receiver.type) & NILABLE) && implementsInterface(receiver.type, base),
  );
}

/** `return [x == nil ||] v.IsNil()` becomes a switch on the kind. */
function guardByKind(code: Code, { call: { node }, expr, value }: Reflection): FixDraft | undefined {
  const statement = code.statementAt(node)?.statement;
  const [result, ...others] = statement?.kind === "ReturnStmt" ? statement.results : [];
  const reflect = importFor(code, "reflect", node.start);
  if (!statement || !result || others.length > 0 || !reflect || hasComment(code, statement)) return undefined;
  const isLast = result.kind === "BinaryExpr" && result.operator === "||" && result.right === node;
  const [isTruePredeclared, isFalsePredeclared] = ["true", "false"].map((name) =>
    isPredeclared(code, name, node.start),
  );
  if ((result !== node && !isLast) || !isTruePredeclared || !isFalsePredeclared) return undefined;
  const named = code.variableOf(expr);
  const name = named?.name ?? freshName(code, statement.start, "rv", "value");
  const minor = Number(code.info.declaration.package.goVersion?.split(".")[1] ?? 0);
  const kinds = ["Chan", "Func", "Map", minor >= 18 ? "Pointer" : "Ptr", "Slice", "UnsafePointer"];
  const lines = [
    ...(isLast ? ifLines(code.text(result.left), ["return true"]) : []),
    `switch ${named ? "" : `${name} := ${code.text(expr)}; `}${name}.Kind() {`,
    ...(value.kinds & INVALID ? [`case ${reflect.name}.Invalid:`, "\treturn true"] : []),
    `case ${kinds.map((kind) => `${reflect.name}.${kind}`).join(", ")}:`,
    `\treturn ${name}.IsNil()`,
    "}",
    "return false",
  ];
  // A composite literal would need parentheses in the header.
  const replacements = code.text(result).includes("{") ? undefined : allOf(replaceStatement(code, statement, lines));
  return replacements && { description: "Ask for the kind first", replacements };
}
