/** Signals for a nil that a call, a lookup or an assertion gives. */

import { type Call, type Guard, returnsOf } from "../../../go/engine.js";
import { isGenerated } from "../../../go/models/files.js";
import { failsAnyTime, usesNetwork } from "../../../go/models/input.js";
import { calleeOf } from "../../../go/models/named-callee.js";
import { buildsText, decisiveArguments, isStrictParser, walksEntries } from "../../../go/models/standard-library.js";
import type { Expr } from "../../../go/syntax/ast.js";
import { basicNameOf, holdsAny, kindOf } from "../../../go/types/kinds.js";
import { isNil } from "../../../go/types/nil-tests.js";
import { isErrorType } from "../../../go/types/predicates.js";
import { isInterfaceMethod, variableNamedBy } from "../../../go/types/symbols.js";
import { type Code, encloses } from "../../code.js";
import { excusesError, fateOfError } from "../error-fate.js";
import type { Case, Signals } from "./case.js";

export const CALL_SIGNALS = {
  discarded: ["The error or `ok` beside it is assigned to `_`.", (it) => lastTargetOf(it) === "_"],
  "comma-ok": ["The lookup has a second result.", (it) => lastTargetOf(it) !== undefined],
  "checked-later": ["The call's error is tested further down.", isCheckedLater],
  "returned-with-error": ["The use is in a `return` that also passes the call's error on.", isReturnedWithError],
  "by-convention": ["Only Go's convention says that a failure gives nil.", (it) => onFailure(it) === "assumed"],
  "fails-with-nil": [
    "Each method that it can reach gives nil when it fails.",
    (it) => failuresOf(it).length && !failuresOf(it).includes(false),
  ],
  "fails-with-result": ["A method that it can reach fails with a result.", (it) => failuresOf(it).includes(false)],
  "only-error-ruled-out": ["The callee has one error to give, and the caller has tested for it.", rulesOutOnlyError],
  "error-excused": ["A check on the way lets one kind of error pass on purpose.", isErrorExcused],
  "fails-any-time": ["The callee can fail whatever it is given.", ({ call }) => failsAnyTime(call?.callee.qualified)],
  "uses-network": ["The callee talks to a peer or a database.", ({ call }) => usesNetwork(call?.callee.qualified)],
  "strict-parser": ["The callee refuses many texts.", ({ call }) => isStrictParser(call?.callee.qualified)],
  standard: [
    "The callee is from the standard library.",
    ({ call }) => call?.callee.symbol?.package?.origin === "table",
  ],
  "takes-callback": [
    "The callee is given a function literal.",
    (it) => keysOf(it).some(({ kind }) => kind === "FuncLit"),
  ],
  "constant-arguments": ["All arguments of the call are constants or globals.", hasOnlyConstants],
  "key-from-caller": ["The call or lookup is given a string, number or error from a parameter.", takesCallersKey],
  "takes-text": ["The callee is given text that this function has not put together.", takesText],
  searches: ["The callee is given a key, a predicate or a list to search.", searches],
  "nil-nil": [
    "The callee returns nil beside a nil error.",
    ({ call }) => call?.results.slice(1).some(({ type }) => isErrorType(type)),
  ],
  "not-ok": ["The callee returns nil beside a false `ok`.", ({ evidence }) => evidence?.origin.isNotOk],
  "written-nil": ["The callee's source has a `nil` for it.", ({ evidence }) => evidence?.origin.root === "literal"],
  "passed-through": [
    "The nil has come through another function.",
    ({ evidence }) => returnsOf(evidence?.step).length > 1,
  ],
  remote: ["The nil has come through two other functions, or from generated code.", isRemote],
  asked: ["A condition on the way asks about the same receiver or argument.", isAsked],
  "changed-before": ["An earlier call was given the same receiver and arguments.", isChangedBefore],
  "asserts-any": ["The assertion is on an `any` or an `error`, which may hold anything.", assertsAnything],
  "root-only": ["The walk passes a nil entry only where it cannot read its root.", isInWalkOfEntries],
  method: ["The callee is a method.", ({ call }) => call?.hasReceiver],
} satisfies Signals;

function isInWalkOfEntries({ code, site }: Case): boolean {
  const literal = site.place.run.madeAt?.closure.literal;
  return literal !== undefined && walksEntries(code.calleeName(code.parentOf(literal)));
}

function onFailure({ evidence }: Case): string | undefined {
  return evidence?.origin.onFailure;
}

/** What the last of several results is assigned to: `_`, or something else. */
function lastTargetOf({ code, evidence }: Case): string | undefined {
  const holder =
    evidence &&
    code
      .around(evidence.step?.at ?? evidence.origin.at)
      .find(({ kind }) => kind === "AssignStmt" || kind === "ValueSpec");
  const last = (holder?.kind === "AssignStmt" ? holder.left : holder?.kind === "ValueSpec" ? holder.names : [])
    .slice(1)
    .at(-1);
  return last && (last.kind === "Ident" && last.name === "_" ? "_" : "variable");
}

/** The arguments of the call, or the key of the lookup. */
export function keysOf({ code, call, evidence }: Case): readonly Expr[] {
  if (call) return decisiveArguments(call.callee.qualified, call.node.args);
  return code.all("IndexExpr").find((node) => node === evidence?.origin.at)?.indices ?? [];
}

/** For a local variable that is assigned once, its value. */
function definitionOf(code: Code, expr: Expr): Expr {
  const variable = code.variableOf(expr);
  const [only, ...more] = code
    .all("AssignStmt")
    .filter(({ left }) => variable && left.some((it) => code.variableOf(it) === variable));
  return (
    (variable?.role === "local" &&
      only?.operator === ":=" &&
      more.length === 0 &&
      only.right.length === 1 &&
      only.right[0]) ||
    expr
  );
}

function guardsOf({ site: { place } }: Case): readonly Guard[] {
  return place.run.paths.guardsOf(place.block);
}

function isCheckedLater({ own, call, site }: Case): boolean {
  const error = call?.results.at(-1);
  return [...own.seen.nilTests.values()].some(
    ({ expr, values }) =>
      expr.start > site.expr.start && values.some(({ sources }) => error && sources.includes(error)),
  );
}

function isErrorExcused({ code, call, site }: Case): boolean {
  const checks = call ? fateOfError(code, call).checks : [];
  return checks.some((check) => check.end <= site.expr.start && excusesError(code, check));
}

function isReturnedWithError({ call, site }: Case): boolean {
  const error = call?.results.at(-1);
  return site.place.run.returns.some(
    ({ exit, results }) =>
      exit.node && encloses(exit.node, site.expr) && error && results.at(-1)?.sources.includes(error),
  );
}

/** For each way in which the callee, or a method behind the interface, visibly fails: whether it gives nil. */
function failuresOf({ flow, index, call }: Case): boolean[] {
  const symbol = call?.callee.symbol;
  // Generic code cannot write `nil`.
  if (symbol?.package?.origin !== "tree" || symbol.generic.type.results[0]?.type.kind === "typeParam") return [];
  return (isInterfaceMethod(symbol) ? index.implementationsOf(symbol) : [symbol])
    .flatMap((method) => flow.summaryOf(method)?.outcomes.filter(({ results }) => results.at(-1)?.nil === false) ?? [])
    .map(({ results }) => results.find(({ evidence }) => evidence)?.evidence)
    .flatMap((evidence) => (evidence?.origin.onFailure === "assumed" ? [] : [evidence !== undefined]));
}

function rulesOutOnlyError(it: Case): boolean {
  const { code, call, flow } = it;
  const tests = guardsOf(it).flatMap(({ branch: { node } }) => (node.start > (call?.node.end ?? 0) ? [node] : []));
  const named = code.all("Ident").filter((name) => tests.some((test) => encloses(test, name)));
  const sentinels = named.map((name) => code.variableOf(name)).filter((variable) => variable?.role === "global");
  if (sentinels.length === 0 || !call) return false;
  const { declaration } = call.callee.symbol?.generic ?? {};
  if (declaration?.package.origin !== "tree" || !declaration.node.bodySpan)
    return call.callee.qualified === "net/http.Request.Cookie";
  const errors = flow.of(declaration).main.returns.map(({ results }) => results.at(-1));
  return errors.every((error) => error?.nil || sentinels.some((sentinel) => sentinel === error?.sources.at(-1)));
}

function hasOnlyConstants(it: Case): boolean {
  const { code } = it;
  const isFixed = (arg: Expr): boolean =>
    code.info.constantOf(arg) !== undefined || isNil(code.info, arg) || code.variableOf(arg)?.role === "global";
  return keysOf(it).length > 0 && keysOf(it).every((arg) => isFixed(definitionOf(code, arg)));
}

function isText(code: Code, expr: Expr): boolean {
  const type = code.info.typeOf(expr);
  return basicNameOf(type) === "string" || (type.kind === "slice" && kindOf(type.element) === "basic");
}

function takesText(it: Case): boolean {
  const { code } = it;
  const [first] = keysOf(it);
  const value = first && isText(code, first) ? definitionOf(code, first) : undefined;
  return !!value && value.kind !== "BinaryExpr" && !buildsText(code.calleeName(value));
}

/** A key of a named type has its few values listed, and a `uintptr` is a handle that the program has given out. */
function takesCallersKey(it: Case): boolean {
  const { code } = it;
  const isGiven = (expr: Expr): boolean => {
    const variable = code.variableOf(expr);
    const loop = code.definitionOf(variable);
    return loop?.kind === "RangeStmt"
      ? isGiven(loop.subject)
      : !!variable && !!code.info.func?.type.params.includes(variable);
  };
  return keysOf(it).some((key) => {
    const type = code.info.typeOf(key);
    const isKey = type.kind === "basic" ? type.plainName !== "uintptr" : type.kind === "slice" && isText(code, key);
    return (isKey || isErrorType(type)) && isGiven(key);
  });
}

function searches({ code, call }: Case): boolean {
  const isKey = (arg: Expr): boolean => {
    const type = code.info.typeOf(arg);
    return (
      basicNameOf(type) !== "" ||
      ["func", "map", "slice"].includes(type.kind) ||
      isErrorType(type) ||
      isNil(code.info, arg)
    );
  };
  return call?.packedFrom === Infinity && call.node.args.some(isKey);
}

function isRemote({ evidence }: Case): boolean {
  const returns = returnsOf(evidence?.step);
  return returns.length > 2 || returns.some(({ declaration }) => isGenerated(declaration.file));
}

/** `if cache.Has(key) { cache.Get(key).Size }`, and `item := r.Next(); if r.Err() != nil { return }`. */
function isAsked(it: Case): boolean {
  const { code, own, call } = it;
  const given = call ? call.args.filter(({ slot }) => !slot.fixed) : [];
  const spelt = new Set([...given.map(({ expr }) => expr), ...keysOf(it)].map((part) => code.spelling(part)));
  const receiver = call?.hasReceiver ? call.args[0]?.slot : undefined;
  const asks = ({ callee, args }: Call): boolean =>
    (receiver !== undefined && args[0]?.slot === receiver) ||
    (callee.symbol?.package?.origin !== "table" && args.some(({ expr }) => spelt.has(code.spelling(expr))));
  const questions = [...own.seen.calls.keys()].filter((other) => other !== call && asks(other));
  return guardsOf(it).some(
    ({ branch: { node, test } }) =>
      (test.kind === "compare" && given.some(({ slot }) => slot === test.left || slot === test.right)) ||
      questions.some((question) => encloses(node, question.node)),
  );
}

/** `s.add(key); s.find(key)`. */
function isChangedBefore({ own, call }: Case): boolean {
  const given = call?.args.filter(({ slot }) => !slot.fixed && slot.kind !== "temp") ?? [];
  const repeats = ({ node, callee, args }: Call): boolean =>
    node.end < (call?.node.start ?? 0) &&
    !callee.model.onlyLogs &&
    given.every(({ slot }) => args.some((arg) => arg.slot === slot));
  return given.length > 0 && [...own.seen.calls.keys()].some(repeats);
}

/** A standard container is filled by the same code, and a standard context key leads to the type that it documents. */
function assertsAnything({ code: { info }, code, evidence }: Case): boolean {
  const operand = code.all("TypeAssertExpr").find((node) => node === evidence?.origin.at)?.operand;
  if (!operand) return false;
  const [key] = operand.kind === "CallExpr" ? operand.args : [];
  const callee = operand.kind === "CallExpr" ? calleeOf(info, operand).symbol : undefined;
  const holder =
    key && callee?.package?.importPath === "context"
      ? variableNamedBy(info, key)
      : (callee ?? variableNamedBy(info, operand));
  return holder?.package?.origin !== "table" && (isErrorType(info.typeOf(operand)) || holdsAny(info.typeOf(operand)));
}
