import { isProven } from "../../../go/engine.js";
import { servesTests } from "../../../go/models/files.js";
import { targetFor } from "../../../go/packages/build-target.js";
import type { Span } from "../../../go/syntax/ast.js";
import { identical } from "../../../go/types/predicates.js";
import { type Code, leaves } from "../../code.js";
import type { Problem, RuleContext } from "../../rule.js";
import { dynamicValueOf, withArticle } from "../clues.js";
import { recovers, type TypeTest, typeTestsOf } from "../type-tests.js";
import { checkAssertion } from "./assertion-fix.js";
import { comesFromContainer } from "./containers.js";
import { nilRisk, riskFromAfar, typeRisk } from "./risks.js";

const RULE = "unchecked-assertion";
const ANNOUNCES_PANIC = /(?<!(?:\bno|not|never|avoids?|prevents?|n't) (?:an? )?)panic/i;

/** One loop checks all elements, and a second one relies on that. */
function isCheckedInEarlierLoop(code: Code, test: TypeTest): boolean {
  const listOf = ({ operand }: TypeTest): string | undefined => {
    const name = code.variableOf(operand)?.ident;
    const loop = name && code.parentOf(name);
    return loop?.kind === "RangeStmt" ? code.spelling(loop.subject) : undefined;
  };
  const list = listOf(test);
  const isEarlier = (other: TypeTest): boolean =>
    other.form !== "plain" &&
    code.variableOf(other.operand) !== code.variableOf(test.operand) &&
    other.at.end < test.at.start;
  return (
    list !== undefined &&
    typeTestsOf(code).some((other) => isEarlier(other) && listOf(other) === list && identical(other.type, test.type))
  );
}

/** A file in no build is a script that its author runs by hand. */
function isScript({ file }: Code): boolean {
  return targetFor(file) === undefined;
}

/** By a comment above the statement or on its line, or at a test before it that only complains. */
function isPanicAnnounced(code: Code, at: Span): boolean {
  const listed = code.statementAt(at);
  if (!listed) return false;
  const { statement, siblings, index } = listed;
  const previous = siblings[index - 1];
  const onlyComplains = previous?.kind === "IfStmt" && !leaves(previous.body.statements);
  const start = siblings[index - (onlyComplains ? 2 : 1)]?.end ?? code.parentOf(statement)?.start ?? at.start;
  const lastLine = code.file.positionOf(at.end).line;
  return code.file
    .comments()
    .some(
      (it) =>
        it.start >= start && code.file.positionOf(it.start).line <= lastLine && ANNOUNCES_PANIC.test(code.text(it)),
    );
}

export function uncheckedAssertion(context: RuleContext, test: TypeTest): Problem | undefined {
  const { code, wants } = context;
  const { operand, type, at } = test;
  const observed = test.form === "plain" && !servesTests(code.file) ? dynamicValueOf(context, operand) : undefined;
  if (!observed) return undefined;
  const nil = nilRisk(context, test, observed);
  if (!nil && isProven(observed.value, type)) return undefined;
  const isExcused =
    observed.value.isVetted || observed.value.isKindAsked || recovers(code, at) || isCheckedInEarlierLoop(code, test);
  const evidence = isExcused
    ? undefined
    : (typeRisk(context, test, observed) ?? nil ?? riskFromAfar(context, test, observed));
  const risk = evidence && !isScript(code) && !isPanicAnnounced(code, at) ? evidence : undefined;
  if (!risk && !wants(RULE, "note")) return undefined;
  if (!evidence && (isProven(observed.value, type) || comesFromContainer(code, operand))) return undefined;
  return {
    rule: RULE,
    level: risk ? "warning" : "note",
    at,
    title: `This assertion panics when ${code.quote(operand)} is not ${withArticle(code.quoteType(type))}.`,
    detail: evidence?.detail ?? "Nothing in sight proves its type.",
    trace: [
      ...(evidence?.trace ?? []),
      { file: code.file, at, message: `it is asserted to be ${withArticle(code.quoteType(type))}, without a check` },
    ],
    fix: () => checkAssertion(code, test),
    advice: "Use the form `v, ok := x.(T)`, and handle `!ok`.",
  };
}
