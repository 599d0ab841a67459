import { findsErrorByType, isChainMethod, unwrapsError } from "../../go/models/errors.js";
import { isTestFile } from "../../go/models/files.js";
import { calleesIn } from "../../go/models/named-callee.js";
import { implementsInterface } from "../../go/types/members.js";
import { identical, isErrorType, isInterface, underlying } from "../../go/types/predicates.js";
import { ERROR_TYPE } from "../../go/types/universe.js";
import type { Code } from "../code.js";
import { draft } from "../fixes/draft.js";
import { GAP } from "../fixes/exits.js";
import { importFor } from "../fixes/imports.js";
import { allOf, hasComment, ifLines, insertBefore, replace } from "../fixes/layout.js";
import { freshName, nameFor } from "../fixes/names.js";
import { dynamicValueOf } from "../interfaces/dynamic-values.js";
import { type TypeTest, typeTestsOf } from "../interfaces/type-tests.js";
import { withArticle } from "../interfaces/wording.js";
import type { Check, FixDraft } from "../rule.js";

const RULE = "wrapped-error-assertion";

export const wrappedErrorAssertion: Check = {
  rules: [RULE],
  *run(context) {
    const { code, wants } = context;
    const isChainLink = code.info.func && isChainMethod(code.info.func);
    if (!wants(RULE, "note") || isChainLink || isTestFile(code.file)) return;
    const reported = new Set<unknown>();
    for (const test of typeTestsOf(code)) {
      const { operand, type, form } = test;
      if (form === "plain" || !isErrorType(code.info.typeOf(operand)) || reported.has(operand)) continue;
      if (calleesIn(code.info).some(unwrapsError) || dynamicValueOf(context, operand)?.value.isClosed) continue;
      if (isAlsoSought(code, test)) continue;
      reported.add(operand);
      yield {
        rule: RULE,
        cause: "wrapped-error",
        level: "note",
        at: form === "case" ? operand : test.at,
        title: `This misses ${withArticle(code.quoteType(type))} that is wrapped in another error.`,
        detail: `A type ${form === "case" ? "switch" : "assertion"} sees only the outermost error, so it stops matching once a callee adds context with \`%w\`.`,
        trace: [],
        fix: () => useErrorsAs(code, test),
        advice: "Use `errors.As`.",
        sketch: () => [
          `var target ${code.text(test.typeExpr)}`,
          ...ifLines(`errors.As(${code.text(operand)}, &target)`, [GAP]),
        ],
      };
    }
  },
};

/** A function that also calls `errors.As` for the type tells the outermost error from a wrapped one on purpose. */
function isAlsoSought(code: Code, { type }: TypeTest): boolean {
  return code.all("CallExpr").some((call) => {
    const [, target] = call.args;
    const isSearch = findsErrorByType(code.calleeName(call)) && target?.kind === "UnaryExpr";
    return isSearch && identical(code.info.typeOf(target.operand), type);
  });
}

/** For `if v, ok := err.(T); ok`. */
function useErrorsAs(code: Code, { at, operand, type, typeExpr }: TypeTest): FixDraft | undefined {
  const statement = code.statementAt(at)?.statement;
  const init = statement?.kind === "IfStmt" ? statement.init : undefined;
  if (statement?.kind !== "IfStmt" || init?.kind !== "AssignStmt" || init.operator !== ":=" || init.right[0] !== at)
    return undefined;
  const [value, ok] = init.left.map((name) => code.variableOf(name));
  const [test, ...others] = ok ? code.mentionsOf(ok) : [];
  const isTarget = isInterface(type) || (underlying(type).kind !== "unknown" && implementsInterface(type, ERROR_TYPE));
  const errors = importFor(code, "errors", statement.start);
  const hasGoto = code.all("BranchStmt").some(({ keyword }) => keyword === "goto");
  if (!test || others.length > 0 || !isTarget || !errors || hasGoto || hasComment(code, init)) return undefined;
  // The call must stay the first thing that the condition evaluates.
  if (!/^[!(]*$/.test(code.text({ start: statement.condition.start, end: test.start }))) return undefined;
  const uses = value ? code.mentionsOf(value) : [];
  const isOwnNameFree =
    value &&
    value.name !== "_" &&
    freshName(code, statement.end + 1, value.name) === value.name &&
    !code.info.lookupAt(value.name, statement.start);
  const name = isOwnNameFree
    ? value.name
    : freshName(code, statement.start, nameFor(type.kind === "pointer" ? type.element : type), "target");
  const replacements = allOf(
    insertBefore(code, statement, [`var ${name} ${code.text(typeExpr)}`]),
    replace({ start: init.start, end: statement.condition.start }, ""),
    replace(test, `${errors.name}.As(${code.text(operand)}, &${name})`),
    ...(isOwnNameFree ? [] : uses.map((use) => replace(use, name))),
  );
  return replacements && draft(code, "Use `errors.As`", [...errors.replacements, ...replacements]);
}
