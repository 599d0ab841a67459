import type { BinaryExpr, Expr, IfStmt } from "../../go/syntax/ast.js";
import { unparen } from "../../go/syntax/walk.js";
import { kindOf } from "../../go/types/kinds.js";
import { comparedWithNil } from "../../go/types/nil-tests.js";
import type { Code } from "../code.js";
import { draft } from "../fixes/draft.js";
import { hasComment, indentOf, replace } from "../fixes/layout.js";
import type { Check, FixDraft, Problem } from "../rule.js";

const RULE = "redundant-nil-check";

export const redundantNilCheck: Check = {
  rules: [RULE],
  *run({ code, wants }) {
    if (!wants(RULE, "note")) return;
    for (const joined of code.all("BinaryExpr")) yield* beforeLength(code, joined);
    for (const statement of code.all("IfStmt")) yield* aroundRange(code, statement);
  },
};

/** The slice or map that `test` compares with nil by `operator`. */
function testedIn(code: Code, test: Expr, operator: "==" | "!="): Expr | undefined {
  const inner = unparen(test);
  const subject =
    inner.kind === "BinaryExpr" && inner.operator === operator ? comparedWithNil(code.info, inner) : undefined;
  return subject && ["slice", "map"].includes(kindOf(code.info.typeOf(subject))) && code.isPure(subject)
    ? subject
    : undefined;
}

function* beforeLength(code: Code, { operator, left, right }: BinaryExpr): Iterable<Problem> {
  if (operator !== "&&" && operator !== "||") return;
  const test = left.kind === "BinaryExpr" && left.operator === operator ? left.right : left;
  const subject = testedIn(code, test, operator === "&&" ? "!=" : "==");
  // For nil, the length test alone must give what the nil test gave.
  if (!subject || answerForEmpty(code, unparen(right), subject) !== (operator === "||")) return;
  const dropped = { start: test.start, end: right.start };
  const isPlain = !hasComment(code, dropped) && !code.text(dropped).includes("\n");
  yield problemOf(
    code,
    test,
    `The length of a nil ${kindOf(code.info.typeOf(subject))} is 0, so ${code.quote(right)} covers it.`,
    () => (isPlain ? draft(code, "Drop the nil check", [replace(dropped, "")]) : undefined),
  );
}

function answerForEmpty(code: Code, test: Expr, subject: Expr): boolean | undefined {
  if (test.kind !== "BinaryExpr") return undefined;
  const isMirrored = test.left.kind !== "CallExpr";
  const [length, bound] = isMirrored ? [test.right, test.left] : [test.left, test.right];
  if (length.kind !== "CallExpr") return undefined;
  const target = code.info.targetOf(length);
  const [measured] = length.args;
  const limit = code.info.constantOf(bound);
  const isLength =
    target.kind === "builtin" && target.name === "len" && measured && code.text(measured) === code.text(subject);
  if (!isLength || typeof limit !== "bigint") return undefined;
  const [left, right] = isMirrored ? [limit, 0n] : [0n, limit];
  const answers: Partial<Record<BinaryExpr["operator"], boolean>> = {
    "==": left === right,
    "!=": left !== right,
    "<": left < right,
    "<=": left <= right,
    ">": left > right,
    ">=": left >= right,
  };
  return answers[test.operator];
}

function* aroundRange(code: Code, statement: IfStmt): Iterable<Problem> {
  const { init, condition, body, otherwise } = statement;
  const [loop, ...others] = body.statements;
  if (init || otherwise || loop?.kind !== "RangeStmt" || others.length > 0) return;
  const subject = testedIn(code, condition, "!=");
  if (!subject || code.text(subject) !== code.text(loop.subject)) return;
  yield problemOf(code, condition, `A \`range\` over a nil ${kindOf(code.info.typeOf(subject))} does nothing.`, () => {
    const [outer, inner] = [indentOf(code, statement), indentOf(code, loop)];
    const edges = [
      { start: statement.start, end: loop.start },
      { start: loop.end, end: statement.end },
    ];
    const text = code.text(loop).replaceAll("\r\n", "\n");
    // Moving a raw string or a block comment to the left would change it.
    if (
      outer === undefined ||
      inner === undefined ||
      edges.some((edge) => hasComment(code, edge)) ||
      /`|\/\*/.test(text)
    )
      return undefined;
    return draft(code, "Drop the nil check", [replace(statement, text.replaceAll(`\n${inner}`, `\n${outer}`))]);
  });
}

function problemOf(code: Code, test: Expr, detail: string, fix: () => FixDraft | undefined): Problem {
  return {
    rule: RULE,
    cause: "needless-nil-check",
    level: "note",
    at: test,
    title: `${code.quote(test)} changes nothing.`,
    detail,
    trace: [],
    fix,
    advice: "Drop the nil check.",
  };
}
