import { comparedWithNil } from "../../go/flow/graph/lower-condition.js";
import type { Observations } from "../../go/flow/run/observations.js";
import type { AssignStmt, Expr, Ident, Span } from "../../go/syntax/ast.js";
import type { VarSymbol } from "../../go/types/model.js";
import { isErrorType } from "../../go/types/predicates.js";
import { type Code, encloses, leaves } from "../code.js";
import { allOf, insertBefore, replace } from "../fixes/layout.js";
import { typeText } from "../fixes/names.js";
import type { Check, FixDraft, Problem } from "../rule.js";

const RULE = "shadowed-error";

export const shadowedError: Check = {
  rules: [RULE],
  *run({ code, own }) {
    for (const statement of code.all("AssignStmt")) {
      const name = statement.operator === ":=" ? statement.left.at(-1) : undefined;
      const inner = name && code.variableOf(name);
      if (name?.kind !== "Ident" || inner?.ident !== name || !isErrorType(inner.type)) continue;
      const outer = code.info.lookupAt(name.name, statement.start);
      if (outer?.kind !== "var" || outer.role === "global" || !isErrorType(outer.type)) continue;
      const reader = isLost(code, inner) ? nextReader(code, own.seen, statement, outer) : undefined;
      if (reader) yield describe(code, statement, name, outer, reader);
    }
  },
};

/** Whether the error is only compared with nil, and its failure leads nowhere but out of a loop. */
function isLost(code: Code, inner: VarSymbol): boolean {
  return code.mentionsOf(inner).every((mention) => {
    const test = code.parentOf(mention);
    if (test?.kind !== "BinaryExpr" || !comparedWithNil(code.info, test)) return false;
    const branch = code.parentOf(test);
    if (branch?.kind !== "IfStmt") return false;
    if (test.operator === "==") return !branch.otherwise;
    const [only, ...more] = branch.body.statements;
    return only?.kind === "BranchStmt" && only.keyword === "break" && more.length === 0;
  });
}

/** The first use of the outer error after the inner one's scope, where the outer one can only be nil. */
function nextReader(code: Code, seen: Observations, statement: AssignStmt, outer: VarSymbol): Span | undefined {
  const scope = code.around(statement).find(({ kind }) => /^(?:BlockStmt|IfStmt|C(?:ase|omm)Clause)$/.test(kind));
  if (!scope || (scope.kind === "BlockStmt" && leaves(scope.statements))) return undefined;
  const owner = code.functionAt(statement)?.body;
  const next = code.mentionsOf(outer).find(({ start }) => start >= scope.end);
  const values = next && seen.interfaces.get(next)?.values;
  if (!next || !owner || !values || !isWorthReading(code, next)) return undefined;
  // An error that an earlier check has cleared is returned out of habit; one that nothing ever sets was meant for this.
  const isNeverSet = values.every(({ nil, evidence }) => nil && evidence) && !isAssigned(code, outer);
  const isTestedAgain =
    code.parentOf(next)?.kind === "BinaryExpr" && values.every(({ nil, evidence }) => nil && evidence);
  return (isNeverSet || isTestedAgain) && (encloses(owner, next) || isNeverSet) ? next : undefined;
}

function isWorthReading(code: Code, mention: Expr): boolean {
  const kind = code.parentOf(mention)?.kind;
  return kind === "ReturnStmt" || kind === "BinaryExpr" || kind === "CallExpr";
}

function isAssigned(code: Code, variable: VarSymbol): boolean {
  const assigns = ({ left }: AssignStmt): boolean => left.some((target) => code.variableOf(target) === variable);
  return code.all("AssignStmt").some(assigns);
}

function describe(code: Code, statement: AssignStmt, name: Ident, outer: VarSymbol, reader: Span): Problem {
  const { file } = code;
  const quoted = code.quote(name);
  return {
    rule: RULE,
    level: "warning",
    at: statement,
    title: `This \`:=\` declares a second ${quoted}, and its failure is lost.`,
    detail: `The outer ${quoted} that is read afterwards stays nil, whatever happens here.`,
    trace: [
      { file, at: outer.ident ?? name, message: `the outer ${quoted} is declared` },
      { file, at: statement, message: `\`:=\` hides it` },
      { file, at: reader, message: `the outer ${quoted} is read, and is still nil` },
    ],
    fix: () => assignInstead(code, statement, name),
    advice: "Declare the other variables first, and assign with `=`.",
  };
}

function assignInstead(code: Code, statement: AssignStmt, error: Ident): FixDraft | undefined {
  const declarations: string[] = [];
  for (const name of statement.left) {
    const variable = code.variableOf(name);
    if (name === error || variable?.ident !== name || variable.name === "_") continue;
    const type = typeText(code, variable.type, statement.start);
    // Declared earlier, the name would hide whatever the right side means by it.
    if (!type || code.info.lookupAt(variable.name, statement.start)) return undefined;
    declarations.push(`var ${variable.name} ${type}`);
  }
  const start = code.file.text.indexOf(":=", error.end);
  const operator = replace({ start, end: start + 2 }, "=");
  const replacements =
    declarations.length > 0 ? allOf(insertBefore(code, statement, declarations), operator) : [operator];
  return replacements && { description: "Assign to the outer error", replacements };
}
