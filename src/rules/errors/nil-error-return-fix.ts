import { wrapsUnlessNil } from "../../go/models/errors.js";
import type { CallExpr, Expr, Span } from "../../go/syntax/ast.js";
import { type Code, encloses } from "../code.js";
import { asSketch, draft } from "../fixes/draft.js";
import { GAP } from "../fixes/exits.js";
import { hasComment, operatorAfter, replace } from "../fixes/layout.js";
import { isZeroValue } from "../fixes/neighbours.js";
import { statementLines } from "../fixes/sketch.js";
import { assignmentsTo } from "../fixes/variables.js";
import { meaningOf } from "../nil/fixes/condition.js";
import type { FixDraft } from "../rule.js";
import { verbOf } from "./nil-error-return-words.js";

const EXPECTS_FAILURE = /should|expect|must|want|succe|already|exist/i;

/** Go refuses a local variable that nothing reads. Other fixes may take away any read but a comparison. */
function staysInUse(code: Code, error: Expr): boolean {
  const variable = code.variableOf(error);
  return variable?.role !== "local" || code.mentionsOf(variable).some((it) => code.parentOf(it)?.kind === "BinaryExpr");
}

/** It would give the named result, whichever variable a fix makes the code test. */
export function hasBareReturn(code: Code, within: Span): boolean {
  return code.all("ReturnStmt").some((exit) => exit.results.length === 0 && encloses(within, exit));
}

export function passTestedError(code: Code, passed: Expr, tested: Expr): FixDraft | undefined {
  const isVisible = code
    .all("Ident")
    .filter((name) => tested.start <= name.start && name.end <= tested.end)
    .every(({ name }) => code.info.lookupAt(name, passed.start) === code.info.lookupAt(name, tested.start));
  if (!code.isPure(tested) && !isErrGetter(code, tested)) return keepTestedError(code, passed, tested);
  if (!isVisible || !staysInUse(code, passed)) return undefined;
  return draft(
    code,
    `Pass on ${code.quote(tested)}`,
    usesInBranch(code, passed).map((use) => replace(use, code.text(tested))),
  );
}

/** The branch may both log and return the wrong error. */
function usesInBranch(code: Code, first: Expr): Expr[] {
  const variable = code.variableOf(first);
  const rest = { start: first.start, end: code.statementAt(first)?.siblings.at(-1)?.end ?? first.end };
  const uses = variable ? code.mentionsOf(variable).filter((it) => encloses(rest, it)) : [];
  const isPassed = (use: Expr): boolean => ["CallExpr", "ReturnStmt"].includes(code.parentOf(use)?.kind ?? "");
  return uses.length > 0 && uses.every(isPassed) ? uses : [first];
}

/** `if f() != nil { return err }` becomes `if err := f(); err != nil`. */
function keepTestedError(code: Code, passed: Expr, tested: Expr): FixDraft | undefined {
  const check = code
    .all("IfStmt")
    .find(({ condition }) => condition.kind === "BinaryExpr" && condition.left === tested);
  const error = code.variableOf(passed);
  if (!check || check.init || check.otherwise || !error || assignmentsTo(code, error).some((it) => encloses(check, it)))
    return undefined;
  // The outer variable has to stay in use.
  const isUsedBefore = code
    .all("IfStmt")
    .some(
      ({ condition }) => condition.end < check.start && code.mentionsOf(error).some((it) => encloses(condition, it)),
    );
  const edits = [replace(tested, `${error.name} := ${code.text(tested)}; ${error.name}`)];
  return draft(code, "Keep the error of this call", !hasBareReturn(code, check) && isUsedBefore ? edits : undefined);
}

/** Like `ctx.Err()` and `rows.Err()`, which keep giving the same error. */
function isErrGetter(code: Code, expr: Expr): boolean {
  const callee = expr.kind === "CallExpr" && expr.args.length === 0 ? expr.callee : undefined;
  return callee?.kind === "SelectorExpr" && callee.member.name === "Err" && code.isPure(callee.operand);
}

/** `if err == nil { return fmt.Errorf("…: %w", err) }`, where nothing else looks at that error. */
export function testForFailure(code: Code, passed: Expr, condition: Expr): FixDraft | undefined {
  const error = code.variableOf(passed);
  const isForSuccess = meaningOf(code, condition, { operand: code.text(passed), operator: "==" }) === "safe";
  if (!error?.ident || condition.kind !== "BinaryExpr" || !isForSuccess) return undefined;
  // `if err == nil { return fmt.Errorf("should fail: %v", err) }` means what it says.
  if (EXPECTS_FAILURE.test(code.text(code.parentOf(passed) ?? passed).match(/["`].*["`]/)?.[0] ?? "")) return undefined;
  const mentions = code.mentionsOf(error);
  const assigned = new Set(assignmentsTo(code, error).flatMap((it) => (it.kind === "AssignStmt" ? it.left : [])));
  const before = mentions.findLast(({ end }) => end <= condition.start);
  const after = mentions.find(({ start }) => start >= passed.end);
  if (![before, after].every((mention) => !mention || assigned.has(mention))) return undefined;
  return draft(code, "Invert the check", [replace(operatorAfter(code, condition.left, "=="), "!=")]);
}

/** `errors.Wrap(err, "too large")` becomes `errors.New("too large")`, and `fmt.Errorf` loses its last verb. */
export function leaveOutError(code: Code, error: Expr): FixDraft | undefined {
  const call = code.parentOf(error);
  if (call?.kind !== "CallExpr" || call.spread) return undefined;
  const fix = wrapsUnlessNil(code.calleeName(call)) ? createInstead(code, call) : dropVerb(code, call, error);
  return staysInUse(code, error) ? fix : asSketch(fix);
}

function createInstead(code: Code, call: CallExpr): FixDraft | undefined {
  const [error, message, ...values] = call.args;
  if (!error || !message || call.callee.kind !== "SelectorExpr") return undefined;
  const { member } = call.callee;
  const isFormat = member.name.endsWith("f") && (values.length > 0 || !/^"[^%]*"$/.test(code.text(message)));
  const name = isFormat ? "Errorf" : "New";
  const edits = [replace(member, name), replace({ start: error.start, end: message.start }, "")];
  const exit = code.parentOf(call);
  // Beside a result, the wrapper may stand for success. A copied text tells of another failure.
  const hasResult = exit?.kind === "ReturnStmt" && exit.results.some((it) => it !== call && !isZeroValue(code, it));
  const isCopied = code.all("BasicLit").some((other) => other !== message && other.text === code.text(message));
  // gofmt spaces an operator differently once it stands in the only argument.
  const isPlain =
    message.kind !== "BinaryExpr" &&
    code.lineOf(error) === code.lineOf(message) &&
    !hasComment(code, { start: error.start, end: message.start });
  const fix = draft(
    code,
    `Create a new error with \`${code.text(call.callee.operand)}.${name}\`${isCopied ? ", and say in its text what this branch has found" : ""}`,
    edits,
  );
  return fix && { ...fix, isSketch: hasResult || isCopied || !isPlain || exit?.kind !== "ReturnStmt" };
}

function dropVerb(code: Code, call: CallExpr, error: Expr): FixDraft | undefined {
  const verb = verbOf(code, call, error);
  const before = call.args.at(-2);
  if (!verb || !before || call.args.at(-1) !== error) return undefined;
  const format = code.text(verb.format);
  const kept = format.slice(0, verb.index).replace(/(?:[,;.]? (?:err|error|reason|cause))?[ :=,-]*$/i, "");
  if (!/^ *(?:\\n)?["`]$/.test(format.slice(verb.index + verb.text.length)) || !/\w \S/.test(kept)) return undefined;
  const text = { start: verb.format.start + kept.length, end: verb.format.start + format.search(/(?:\\n)?.$/) };
  const argument = { start: before.end, end: error.end };
  const fix = draft(code, "Leave the nil error out of the message", [replace(text, ""), replace(argument, "")]);
  return fix && { ...fix, isSketch: hasComment(code, argument) };
}

/** For a branch that has no error to pass on. */
export function sketchNewError(code: Code, error: Expr, wrapper: CallExpr | undefined): string[] {
  if (code.parentOf(error)?.kind === "CallExpr" && !wrapper)
    return ["// Put the real reason in the gap, or drop it with its verb.", ...statementLines(code, error, GAP)];
  const lines = statementLines(code, wrapper ?? error, `errors.New("${GAP}")`);
  return ["// Say what this branch has found.", ...lines];
}
