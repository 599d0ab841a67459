import type { AssignStmt, Ident } from "../../go/syntax/ast.js";
import type { VarSymbol } from "../../go/types/model.js";
import { identical } from "../../go/types/predicates.js";
import { type Code, encloses } from "../code.js";
import { draft } from "../fixes/draft.js";
import { operatorAfter, prepend, replace } from "../fixes/layout.js";
import { spellType } from "../fixes/names.js";
import { canDeclareBefore } from "../fixes/order.js";
import { startsAsZero } from "../fixes/variables.js";
import type { FixDraft, Replacement } from "../rule.js";

const DESCRIPTION = "Assign to the outer error";

export function assignInstead(code: Code, assignment: AssignStmt, error: Ident): FixDraft | undefined {
  const operator = replace(operatorAfter(code, error, ":="), "=");
  const others = assignment.left.flatMap((name) => {
    const variable = code.variableOf(name);
    const isNew = name !== error && variable?.ident === name && variable.name !== "_";
    return isNew && !hidesItsTarget(code, variable, assignment) ? [variable] : [];
  });
  if (others.length === 0) return draft(code, DESCRIPTION, [operator]);
  const statement = code.statementAt(assignment)?.statement;
  if (!statement || !canDeclareBefore(code, statement)) return undefined;
  const lines: string[] = [];
  const imports: Replacement[] = [];
  for (const { name, type } of others) {
    const spelled = spellType(code, type, statement.start);
    // Declared earlier, the name would hide what the right side means by it; declared outside an `if`, what follows.
    const reach = statement === assignment ? assignment.right : [{ start: statement.end, end: code.root.end }];
    const isMeant = code.all("Ident").some((it) => it.name === name && reach.some((span) => encloses(span, it)));
    const isTaken = statement !== assignment && code.info.lookupAt(name, assignment.start);
    if (!spelled || isMeant || isTaken) return undefined;
    lines.push(`var ${name} ${spelled.text}`);
    imports.push(...spelled.imports);
  }
  const replacements = imports.length <= 1 ? prepend(code, statement, lines, operator) : undefined;
  return draft(code, DESCRIPTION, replacements && [...imports, ...replacements]);
}

/** In `var conn *Conn; if on { conn, err := dial() }`, the outer `conn` was meant too. */
function hidesItsTarget(code: Code, inner: VarSymbol, assignment: AssignStmt): boolean {
  const outer = code.info.lookupAt(inner.name, assignment.start);
  return outer?.kind === "var" && startsAsZero(code, outer) && identical(outer.type, inner.type) === true;
}
