import { isGeneric } from "../../../go/engine.js";
import type { CaseClause, Expr, TypeSwitchStmt } from "../../../go/syntax/ast.js";
import { implementsInterface } from "../../../go/types/members.js";
import { isNil } from "../../../go/types/nil-tests.js";
import { isInterface, underlying } from "../../../go/types/predicates.js";
import type { Code } from "../../code.js";
import { draft } from "../../fixes/draft.js";
import { GAP } from "../../fixes/exits.js";
import { hasComment, indentOf, insertAt, lineEndOf, replace } from "../../fixes/layout.js";
import type { Check, FixDraft } from "../../rule.js";
import { withArticle } from "../wording.js";

const RULE = "unreachable-type-case";

export const unreachableTypeCase: Check = {
  rules: [RULE],
  *run({ code }) {
    for (const statement of code.all("TypeSwitchStmt")) {
      const wide: { clause: CaseClause; test: Expr }[] = [];
      for (const clause of statement.clauses) {
        for (const test of wide.length > 0 ? clause.tests : []) {
          const earlier = wide.find((one) => takes(code, one.test, test, statement.subject));
          if (!earlier) continue;
          const [taken, taker] = [code.quote(test), code.quote(earlier.test)];
          yield {
            rule: RULE,
            cause: "case-order",
            level: "warning",
            at: test,
            title: `The case ${taken} never runs.`,
            detail: `Every ${taken} is also ${withArticle(taker)}, and the first case that matches wins.`,
            trace: [{ file: code.file, at: earlier.test, message: `the case ${taker} comes first and takes it` }],
            fix: () => moveUp(code, statement, clause, earlier.clause),
            advice: `Put the case ${taken} before ${taker}, or drop it.`,
            sketch: () => [test, earlier.test].flatMap((type) => [`case ${code.text(type)}:`, `\t${GAP}`]),
          };
        }
        wide.push(
          ...clause.tests.filter((test) => isInterface(code.info.typeOf(test))).map((test) => ({ clause, test })),
        );
      }
    }
  },
};

/** Whatever gets to a case also has the methods of the switch's subject. */
function takes({ info }: Code, earlier: Expr, later: Expr, subject?: Expr): boolean {
  const [wide, type] = [info.typeOf(earlier), info.typeOf(later)];
  const wanted = underlying(wide);
  if (isNil(info, later) || isGeneric(wide) || wanted.kind !== "interface") return false;
  if (type.kind === "typeParam" || underlying(type).kind === "unknown") return false;
  const holders = subject ? [type, info.typeOf(subject)] : [type];
  return (
    wanted.complete &&
    wanted.methods.every((method) =>
      holders.some((holder) => implementsInterface(holder, { ...wanted, methods: [method] })),
    )
  );
}

function moveUp(code: Code, statement: TypeSwitchStmt, clause: CaseClause, earlier: CaseClause): FixDraft | undefined {
  const { clauses } = statement;
  const [from, to] = [clauses.indexOf(clause), clauses.indexOf(earlier)];
  const [before, above] = [clauses[from - 1], clauses[to - 1]];
  const passed = clauses.slice(to, from).flatMap(({ tests }) => tests);
  const steals = clause.tests.some((own) => passed.some((other) => takes(code, own, other, statement.subject)));
  const isWhollyTaken = clause.tests.every((own) => passed.some((other) => takes(code, other, own)));
  const indent = indentOf(code, earlier);
  if (!before || steals || !isWhollyTaken || indent === undefined || indentOf(code, clause) === undefined)
    return undefined;
  const moved = { start: lineEndOf(code, before.end), end: lineEndOf(code, clause.end) };
  // A comment between two cases may belong to either.
  const gaps = [
    { start: lineEndOf(code, above?.end ?? statement.subject.end), end: earlier.start },
    { start: moved.start, end: clause.start },
    { start: moved.end, end: clauses[from + 1]?.start ?? statement.end },
  ];
  if (gaps.some((gap) => hasComment(code, gap)) || moved.end >= statement.end) return undefined;
  const text = code.text({ start: clause.start, end: moved.end }).replaceAll("\r\n", "\n");
  return draft(code, "Put the narrower case first", [
    insertAt(earlier.start, `${text}\n${indent}`),
    replace(moved, ""),
  ]);
}
