import type { ObservedUse } from "../../../go/engine.js";
import { type Code, encloses } from "../../code.js";
import { draft } from "../../fixes/draft.js";
import { ifLines, prepend, replace } from "../../fixes/layout.js";
import { moveAbove, namesIn } from "../../fixes/move.js";
import { freshName } from "../../fixes/names.js";
import type { FixDraft } from "../../rule.js";
import { catchesAll } from "../error-fate.js";

/** A callback that deals with the error further down has its own idea of what to do, so that check moves up. */
export function checkWalkError(code: Code, { place }: ObservedUse): FixDraft | undefined {
  const literal = place.run.madeAt?.closure.literal;
  const error = literal && code.info.signatureOf(literal).params[2];
  const statements = literal?.body.statements ?? [];
  const [first] = statements;
  if (!literal || !error?.ident || !first) return undefined;
  const [mention] = error.name === "_" ? [] : code.mentionsOf(error);
  const holder = mention && code.parentOf(mention);
  if (mention && holder?.kind !== "ReturnStmt" && !(holder?.kind === "AssignStmt" && holder.left.includes(mention))) {
    const index = statements.findIndex((statement) => encloses(statement, mention));
    const check = statements[index];
    const isWhole =
      check?.kind === "IfStmt" &&
      catchesAll(code, check, mention) &&
      code.text(check.condition) === `${error.name} != nil`;
    return draft(
      code,
      "Check the error first",
      isWhole ? moveAbove(code, check, statements.slice(0, index)) : undefined,
    );
  }
  const name =
    error.name !== "_"
      ? error.name
      : namesIn(code, literal).includes("err")
        ? freshName(code, first.start, "walkErr")
        : "err";
  const edits = prepend(code, first, ifLines(`${name} != nil`, [`return ${name}`]));
  return draft(
    code,
    "Check the error first",
    edits && [...(name === error.name ? [] : [replace(error.ident, name)]), ...edits],
  );
}
