/** Signs that the author has thought of a nil and has ruled it out in a way that the flow analysis cannot follow. */
import type { Call, Guard, Observation, ObservedUse, Origin } from "../../go/engine.js";
import type { Expr, Span } from "../../go/syntax/ast.js";
import { comparedWithNil } from "../../go/types/nil-tests.js";
import { isExported } from "../../go/types/predicates.js";
import { type Code, encloses } from "../code.js";
import type { RuleContext } from "../rule.js";

const IMPOSSIBLE = "(?:can(?:not|'t| not| never)|(?:will|should|must)(?: not| never|n't)|won't|never)";
const ASSURANCE = new RegExp(
  String.raw`\b${IMPOSSIBLE}(?: \w+)? (?:be nil|nil|returns? nil|fails?|happens?|errors?)\b|\balways (?:be )?(?:non-nil|succeeds?)|\berr(?:or)? \w+ always (?:be )?nil`,
  "i",
);

/** A comment above the statement that brings the nil, or on its line: "cannot be nil", "never fails". */
export function isAssuredByComment(code: Code, { at }: Origin): boolean {
  const listed = code.statementAt(at);
  if (!listed) return false;
  const { file } = code;
  const previous = listed.siblings[listed.index - 1];
  const firstLine = file.positionOf(previous?.end ?? code.parentOf(listed.statement)?.start ?? at.start).line + 1;
  const lastLine = file.positionOf(at.end).line;
  return file.comments().some((comment) => {
    const { line } = file.positionOf(comment.start);
    return firstLine <= line && line <= lastLine && ASSURANCE.test(code.text(comment));
  });
}

/** A library's private function has only its own package for callers, whose arguments and state its author knows. */
export function knowsItsCallers({ info: { func, declaration } }: Code): boolean {
  return func !== undefined && !isExported(func.name) && declaration.package.name !== "main";
}

/** `if a == nil && len(b) > 0 { return }; merge(a, b)` leaves a nil only where the callee has nothing to do. */
export function dependsOnOtherArgument(code: Code, { callee, expr }: ObservedUse, { at }: Origin): boolean {
  const condition = code.all("IfStmt").find((it) => it.condition !== at && encloses(it.condition, at))?.condition;
  const others = callee?.call.args.filter((arg) => arg.expr !== expr && !arg.slot.fixed) ?? [];
  return (
    condition !== undefined &&
    others.some((arg) => code.spelling(condition).includes(`len(${code.spelling(arg.expr)})`))
  );
}

/** Whether the callee has only one error to give, and the caller asks for that. */
export function rulesOutOnlyError({ code, flow }: RuleContext, use: Observation, { node, callee }: Call): boolean {
  const { symbol, qualified } = callee;
  const checks = guardsAfter(use, node);
  if (checks.length === 0) return false;
  const mentions = (name: string): boolean => checks.some(({ branch }) => code.spelling(branch.node).includes(name));
  if (qualified === "net/http.Request.Cookie") return mentions("ErrNoCookie");
  const declaration = symbol?.package?.origin === "tree" ? symbol.generic.declaration : undefined;
  const returns = declaration?.node.bodySpan ? flow.of(declaration).main.returns : [];
  const errors = returns.map(({ results }) => results.at(-1)).filter((error) => !error?.nil);
  const [only, ...others] = new Set(errors.map((error) => error?.sources.at(-1)));
  return only !== undefined && "role" in only && only.role === "global" && others.length === 0 && mentions(only.name);
}

/** After `a != nil && b == nil` and `a == nil && b != nil`, the author takes it that both are never nil at once. */
export function needsBothNil(code: Code, { at }: Origin): boolean {
  const pairs = code.all("IfStmt").flatMap(({ condition }) => {
    if (condition.kind !== "BinaryExpr" || condition.operator !== "&&") return [];
    const [absent, present] = ["==", "!="].map((operator) =>
      [condition.left, condition.right].map((half) => testedBy(code, half, operator)).find(Boolean),
    );
    return absent && present ? [{ condition, absent, present }] : [];
  });
  const own = pairs.find(({ condition }) => encloses(condition, at));
  return pairs.some(({ absent, present }) => absent === own?.present && present === own.absent);
}

function testedBy(code: Code, test: Expr, operator: string): string | undefined {
  const operand = test.kind === "BinaryExpr" && test.operator === operator && comparedWithNil(code.info, test);
  return operand ? code.spelling(operand) : undefined;
}

/** A result was compared with nil while its call might have failed, and is only used once it has not. */
export function isTestedForFailure(code: Code, use: Observation, { at }: Origin): boolean {
  const { expr } = use;
  const others = resultsBeside(code, expr.kind === "SelectorExpr" ? expr.operand : expr);
  return guardsAfter(use, at).some(
    ({ branch: { test }, stopsFailure }) =>
      stopsFailure && test.kind === "nil" && others.includes(test.slot.symbol?.name ?? ""),
  );
}

/** Another result of the call, which fails with it, goes into a check on the way. */
export function isSiblingChecked(code: Code, { expr, place }: Observation, { at }: Origin): boolean {
  const others = resultsBeside(code, expr).filter((name) => name !== "_");
  const isBetween = ({ start }: Span): boolean => at.end < start && start < expr.start;
  const use = code.all("Ident").find((name) => isBetween(name) && others.includes(name.name));
  return (
    use !== undefined &&
    place.run.paths.guardsOf(place.block).some(({ branch: { node } }) => isBetween(node) && node.end >= use.end)
  );
}

/** The conditions on the way to a use that stand after `earlier`. */
function guardsAfter({ place }: Observation, earlier: Span): Guard[] {
  return place.run.paths.guardsOf(place.block).filter(({ branch }) => branch.node.start > earlier.end);
}

/** The names that were last assigned together with a variable, from one call. */
function resultsBeside(code: Code, expr: Expr): string[] {
  const variable = code.variableOf(expr);
  const isOwn = (target: Expr): boolean => variable !== undefined && code.variableOf(target) === variable;
  const last = code.all("AssignStmt").findLast(({ end, left }) => end < expr.start && left.some(isOwn));
  return last?.right.length === 1 ? last.left.filter((it) => !isOwn(it)).map((it) => code.text(it)) : [];
}

/** One case of a `select` sets the variable, the others an error, and that is checked. */
export function isChosenOverError(code: Code, use: Observation): boolean {
  const variable = code.variableOf(use.expr);
  const write = variable && code.mentionsOf(variable).find((name) => code.parentOf(name)?.kind === "AssignStmt");
  const select = write && code.around(write).find(({ kind }) => kind === "SelectStmt");
  return select !== undefined && guardsAfter(use, select).some(({ stopsFailure }) => stopsFailure);
}

/** Whether a case of a `select` stands between: its channel may only be ready once the value is there. */
export function isBehindSelect(code: Code, use: Span, { at }: Origin): boolean {
  const isOwn = (clause: Span): boolean => encloses(clause, at) && at.start < use.end;
  return code
    .all("CommClause")
    .some((clause) => clause.communication && !isOwn(clause) && clause.body.some((it) => encloses(it, use)));
}
