/** Signals for a nil that a call, a lookup or an assertion gives. */
import { type Call, returnsOf, stepsOf } from "../../../go/engine.js";
import { isGenerated } from "../../../go/models/files.js";
import { buildsText, failsAnyTime } from "../../../go/models/standard-library.js";
import type { Expr } from "../../../go/syntax/ast.js";
import { basicNameOf, holdsAny, kindOf } from "../../../go/types/kinds.js";
import { isNil } from "../../../go/types/nil-tests.js";
import { isErrorType } from "../../../go/types/predicates.js";
import { isInterfaceMethod, variableNamedBy } from "../../../go/types/symbols.js";
import { type Code, encloses } from "../../code.js";
import { leavesBlock } from "../../leaves-block.js";
import { guardsAfterSource } from "./function.js";
import type { Case, Signal } from "./signal.js";

export const CALL_SIGNALS = {
  discarded: ["The error or `ok` beside it is assigned to `_`.", isDiscarded],
  "by-convention": [
    "Only Go's convention says that a failure gives nil.",
    ({ evidence }) => evidence?.origin.onFailure === "assumed",
  ],
  "some-failures": [
    "Some failures of the callee come with a result.",
    ({ evidence }) => evidence?.origin.onFailure === "sometimes",
  ],
  "implementations-fail-with-nil": [
    "All the methods behind the interface give nil when they fail.",
    (it) => failuresBehind(it).length > 0 && failuresBehind(it).every(Boolean),
  ],
  "implementations-fail-with-result": [
    "A method behind the interface fails with a result.",
    (it) => failuresBehind(it).includes(false),
  ],
  "goes-on-after-check": ["The error is tested right after the call, and the branch goes on.", goesOnAfterCheck],
  "only-error-ruled-out": ["The callee has one error to give, and the caller has tested for it.", rulesOutOnlyError],
  "fails-any-time": [
    "The callee can fail whatever its arguments are.",
    ({ call }) => failsAnyTime(call?.callee.qualified),
  ],
  "takes-callback": [
    "The callee is given a function literal.",
    ({ call }) => call?.node.args.some(({ kind }) => kind === "FuncLit"),
  ],
  "constant-arguments": ["All arguments of the call are constants or globals.", hasOnlyConstants],
  "key-from-caller": ["A string or number that this function was given goes into the call or lookup.", takesCallersKey],
  searches: [
    "The callee is given a key, a predicate or a list to search.",
    ({ code, call }) => call?.node.args.some((arg) => isKey(code, arg)),
  ],
  getter: ["The callee is a method without arguments.", ({ call }) => call?.hasReceiver && call.args.length === 1],
  standard: [
    "The callee is from the standard library.",
    ({ call }) => call?.callee.symbol?.package?.origin === "table",
  ],
  "nil-nil": [
    "The callee returns nil beside a nil error.",
    ({ call }) => call?.results.slice(1).some(({ type }) => isErrorType(type)),
  ],
  "not-ok": ["The callee returns nil beside a false `ok`.", ({ evidence }) => evidence?.origin.isNotOk],
  "written-nil": [
    "The callee's source has a `nil` for this result.",
    ({ evidence }) => !evidence || evidence.origin.root === "literal",
  ],
  incidental: ["The callee only passes on a failed call, lookup or assertion.", isIncidental],
  "passed-through": [
    "The nil has come through more than one function.",
    ({ evidence }) => returnsOf(evidence?.step).length > 1,
  ],
  far: ["The nil has come through more than two functions.", ({ evidence }) => returnsOf(evidence?.step).length > 2],
  generated: [
    "The callee is generated code.",
    ({ evidence }) => returnsOf(evidence?.step).some(({ declaration }) => isGenerated(declaration.file)),
  ],
  "changed-before": ["An earlier call was given the same receiver or argument.", isChangedBefore],
  "asserts-any": [
    "The assertion is on an `any` or an `error` that the function was given or has read.",
    assertsAnything,
  ],
  "global-table": [
    "The map is a global.",
    ({ subject }) => subject?.kind === "entry" && subject.symbol.role === "global",
  ],
  asked: ["A condition on the way asks the same receiver, or compares an argument of the call.", isAsked],
  "checked-later": ["The call's error is tested further down.", isCheckedLater],
  parses: ["The callee is given a string or bytes that this function has not put together.", parsesInput],
} satisfies Record<string, Signal>;

function isDiscarded({ code, evidence }: Case): boolean {
  const holder =
    evidence && code.around(evidence.origin.at).find(({ kind }) => kind === "AssignStmt" || kind === "ValueSpec");
  const last = (holder?.kind === "AssignStmt" ? holder.left : holder?.kind === "ValueSpec" ? holder.names : []).at(-1);
  return last?.kind === "Ident" && last.name === "_";
}

function goesOnAfterCheck(it: Case): boolean {
  const listed = it.call && it.code.statementAt(it.call.node);
  const check = listed?.siblings[listed.index + 1];
  return check?.kind === "IfStmt" && check.end < it.site.expr.start && !leavesBlock(it, check.body.statements);
}

function rulesOutOnlyError(it: Case): boolean {
  const { symbol, qualified } = it.call?.callee ?? {};
  const tested = guardsAfterSource(it).flatMap(({ branch }) =>
    it.code.all("Ident").filter((name) => branch.node.start <= name.start && name.end <= branch.node.end),
  );
  const sentinels = tested.map((name) => it.code.variableOf(name)).filter((variable) => variable?.role === "global");
  if (sentinels.length === 0) return false;
  if (qualified === "net/http.Request.Cookie") return true;
  const declaration = symbol?.package?.origin === "tree" ? symbol.generic.declaration : undefined;
  const returns = declaration?.node.bodySpan ? it.flow.of(declaration).main.returns : [];
  const errors = returns.map(({ results }) => results.at(-1)).filter((error) => !error?.nil);
  return errors.length > 0 && errors.every((error) => sentinels.some((sentinel) => sentinel === error?.sources.at(-1)));
}

function hasOnlyConstants({ code, call }: Case): boolean {
  const isFixed = (arg: Expr): boolean =>
    code.info.constantOf(arg) !== undefined || isNil(code.info, arg) || code.variableOf(arg)?.role === "global";
  return call !== undefined && call.node.args.length > 0 && call.node.args.every(isFixed);
}

function isKey(code: Code, arg: Expr): boolean {
  const type = code.info.typeOf(arg);
  return (
    basicNameOf(type) !== "" ||
    ["func", "map", "slice"].includes(type.kind) ||
    isErrorType(type) ||
    isNil(code.info, arg)
  );
}

function takesCallersKey({ code, call, evidence }: Case): boolean {
  const lookup = code.all("IndexExpr").find((node) => node === evidence?.origin.at);
  // A request is refused for its URL; its method is always one of a few.
  const args = call?.callee.qualified?.startsWith("net/http.NewRequest")
    ? call.node.args.slice(-2, -1)
    : call?.node.args;
  return (args ?? lookup?.indices ?? []).some((arg) => {
    const type = code.info.typeOf(arg);
    const isRaw = type.kind === "basic" || (type.kind === "slice" && kindOf(type.element) === "basic");
    return isRaw && basicNameOf(type) !== "uintptr" && comesFromCaller(code, arg);
  });
}

/** A parameter, or an element of one. */
function comesFromCaller(code: Code, expr: Expr): boolean {
  const variable = code.variableOf(expr);
  const loop = variable?.ident && code.parentOf(variable.ident);
  if (loop?.kind === "RangeStmt") return comesFromCaller(code, loop.subject);
  return code.info.func?.type.params.some((param) => param === variable) ?? false;
}

function isIncidental({ evidence }: Case): boolean {
  const root = evidence?.origin.root;
  return (
    root === "failure" ||
    root === "lookup" ||
    root === "mismatch" ||
    stepsOf(evidence?.step).some(({ kind }) => kind === "failure")
  );
}

/** `s.add(key); s.find(key)`. */
function isChangedBefore({ own, call }: Case): boolean {
  const given = call?.args.filter(({ slot }) => !slot.fixed && slot.kind !== "temp") ?? [];
  return [...own.seen.calls.keys()].some(
    (other) =>
      other.node.end < (call?.node.start ?? 0) &&
      !other.callee.model.onlyLogs &&
      given.length > 0 &&
      given.every(({ slot }) => other.args.some((arg) => arg.slot === slot)),
  );
}

/** A container of the standard library is filled by the same code, and a context key leads to the type that it documents. */
function assertsAnything({ code, evidence }: Case): boolean {
  const operand = code.all("TypeAssertExpr").find((node) => node === evidence?.origin.at)?.operand;
  if (!operand) return false;
  const name = operand.kind === "CallExpr" ? operand.callee : operand;
  const member = name.kind === "SelectorExpr" ? code.info.symbolOf(name.member) : undefined;
  const owner = member?.kind === "func" || member?.kind === "var" ? member.package : undefined;
  const key = operand.kind === "CallExpr" && operand.args[0] ? variableNamedBy(code.info, operand.args[0]) : undefined;
  const isStandard = (owner?.importPath === "context" ? key?.package : owner)?.origin === "table";
  const type = code.info.typeOf(operand);
  return !isStandard && (isErrorType(type) || holdsAny(type));
}

/** For each way in which the callee, or the module's methods behind an interface, fail: whether it gives nil. */
function failuresBehind({ flow, index, call }: Case): boolean[] {
  const symbol = call?.callee.symbol;
  // Generic code cannot write `nil`.
  if (symbol?.package?.origin !== "tree" || symbol.generic.type.results[0]?.type.kind === "typeParam") return [];
  return (isInterfaceMethod(symbol) ? index.implementationsOf(symbol) : [symbol])
    .flatMap((method) => flow.summaryOf(method)?.outcomes ?? [])
    .filter(({ results }) => results.at(-1)?.nil === false)
    .filter(({ results }) => !results.some(({ evidence }) => evidence?.origin.onFailure === "assumed"))
    .map(({ results }) => results.some(({ evidence }) => evidence));
}

/** `if cache.Has(key) { cache.Get(key).Size }`, and `item := r.Next(); if r.Err() != nil { return }`. */
function isAsked({ code, own, site: { place }, call, evidence }: Case): boolean {
  const lookup = code.all("IndexExpr").find((node) => node === evidence?.origin.at);
  const parts = call ? call.args.filter(({ slot }) => !slot.fixed).map(({ expr }) => expr) : (lookup?.indices ?? []);
  const spelt = new Set(parts.map((part) => code.spelling(part)));
  const others = [...own.seen.calls.keys()].filter(
    (other) =>
      other !== call &&
      other.callee.symbol?.package?.origin !== "table" &&
      other.args.some(({ expr }) => spelt.has(code.spelling(expr))),
  );
  return place.run.paths.guardsOf(place.block).some(({ branch: { node, test, isLoop }, checksError }) => {
    if (
      test.kind === "compare" &&
      [test.left, test.right].some((side) => call?.args.some(({ slot }) => slot === side && !slot.fixed))
    )
      return true;
    const isAfter = node.start > (call?.node.end ?? Infinity);
    const inCondition = (other: Call): boolean => encloses(node, other.node) && (isAfter || !checksError) && !isLoop;
    const isOnReceiver = (other: Call): boolean =>
      call?.hasReceiver === true && other.args[0]?.slot === call.args[0]?.slot;
    return (
      others.some(inCondition) ||
      [...own.seen.calls.keys()].some((other) => other !== call && isOnReceiver(other) && encloses(node, other.node))
    );
  });
}

function isCheckedLater({ own, call, site }: Case): boolean {
  const error = call?.results.at(-1);
  return [...own.seen.nilTests.values()].some(
    ({ expr, values }) =>
      expr.start > site.expr.start && values.some(({ sources }) => error && sources.includes(error)),
  );
}

function parsesInput({ code, call }: Case): boolean {
  const isPlain = (arg: Expr): boolean => {
    const variable = code.variableOf(arg);
    const definition = variable?.role === "local" && variable.ident && code.parentOf(variable.ident);
    const value = definition && definition.kind === "AssignStmt" && definition.right[0];
    return value
      ? isPlain(value)
      : arg.kind !== "BinaryExpr" && code.info.constantOf(arg) === undefined && !buildsText(code.calleeName(arg));
  };
  const [first] = call?.node.args ?? [];
  const type = first && code.info.typeOf(first);
  const isText =
    type && (basicNameOf(type) === "string" || (type.kind === "slice" && kindOf(type.element) === "basic"));
  return !!first && !!isText && isPlain(first);
}
