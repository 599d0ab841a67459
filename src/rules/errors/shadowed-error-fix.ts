import type { AssignStmt, Expr, Ident } from "../../go/syntax/ast.js";
import type { VarSymbol } from "../../go/types/model.js";
import { identical } from "../../go/types/predicates.js";
import { isDeclaredIn } from "../../go/types/symbols.js";
import { type Code, encloses } from "../code.js";
import { isClaimed } from "../fixes/claims.js";
import { draft } from "../fixes/draft.js";
import { operatorAfter, prepend, replace } from "../fixes/layout.js";
import { freshName, spellType } from "../fixes/names.js";
import { canDeclareBefore } from "../fixes/order.js";
import { assignmentsTo, startsAsZero } from "../fixes/variables.js";
import type { FixDraft, Replacement } from "../rule.js";

/** The names before `use` with which a `:=` declares another variable of the same name and type. */
export function hidersOf(code: Code, outer: VarSymbol, use: Expr): Ident[] {
  if (outer.role === "global" || assignmentsTo(code, outer).length > 0) return [];
  const hides = (name: Expr): name is Ident => {
    const inner = code.variableOf(name);
    const isNew = inner?.ident === name && inner.name === outer.name && identical(inner.type, outer.type) === true;
    return isNew && name.start < use.start && code.info.lookupAt(outer.name, name.start) === outer;
  };
  return code.all("AssignStmt").flatMap(({ left }) => left.filter(hides));
}

/** A variable stays nil because the `:=` that was to set it declares another of its name. */
export function assignToHidden(code: Code, use: Expr): FixDraft | undefined {
  const outer = code.variableOf(use);
  if (!outer) return undefined;
  const [name, ...more] = hidersOf(code, outer, use);
  const assignment = name && more.length === 0 ? code.parentOf(name) : undefined;
  if (!name || assignment?.kind !== "AssignStmt" || code.statementAt(name)?.statement !== assignment) return undefined;
  // `v := v` makes a copy on purpose.
  if (code.mentionsOf(outer).some((mention) => encloses(assignment, mention))) return undefined;
  return code.functionAt(name)?.body === code.functionAt(use)?.body ? assignInstead(code, assignment, name) : undefined;
}

/** `=` for `:=`, so that `hider` means the outer variable. The statement's other new variables are declared before it. */
export function assignInstead(code: Code, assignment: AssignStmt, hider: Ident): FixDraft | undefined {
  const description = `Assign to the outer \`${hider.name}\``;
  const launch = launchOf(code, assignment, hider);
  // A goroutine would race for the variable, and a deferred success would wipe out the failure that it holds.
  if (launch) return launch === "DeferStmt" ? renameHider(code, assignment, hider) : undefined;
  const operator = replace(operatorAfter(code, hider, ":="), "=");
  const others = assignment.left.flatMap((name) => {
    const variable = code.variableOf(name);
    const isNew = name !== hider && variable?.ident === name && variable.name !== "_";
    return isNew && !hidesItsTarget(code, variable, assignment) ? [variable] : [];
  });
  if (others.length === 0) return draft(code, description, [operator]);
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
    if (!spelled || isMeant || isTaken || isClaimed(code, name, statement.start)) return undefined;
    lines.push(`var ${name} ${spelled.text}`);
    imports.push(...spelled.imports);
  }
  const replacements = imports.length <= 1 ? prepend(code, statement, lines, operator) : undefined;
  return draft(code, description, replacements && [...imports, ...replacements]);
}

/** Whether a `defer` or `go` statement starts the function around the assignment, outside the hidden variable's. */
function launchOf(code: Code, assignment: AssignStmt, hider: Ident): "DeferStmt" | "GoStmt" | undefined {
  const literal = code.functionAt(assignment)?.literal;
  const outer = code.info.lookupAt(hider.name, assignment.start);
  if (!literal || (outer?.kind === "var" && isDeclaredIn(literal, outer))) return undefined;
  const kind = code.statementAt(literal)?.statement.kind;
  return kind === "DeferStmt" || kind === "GoStmt" ? kind : undefined;
}

/** In `if err := f.Close(); err != nil { err = wrap(err) }`, the assignment is meant for the outer variable. */
function renameHider(code: Code, declaration: AssignStmt, hider: Ident): FixDraft | undefined {
  const inner = code.variableOf(hider);
  const [assignment, ...more] = inner ? assignmentsTo(code, inner) : [];
  if (!inner || assignment?.kind !== "AssignStmt" || assignment.operator !== "=" || more.length > 0) return undefined;
  const reads = code.mentionsOf(inner).filter((mention) => !assignment.left.includes(mention));
  if (reads.length === 0 || reads.some(({ start }) => start >= assignment.end)) return undefined;
  const name = freshName(code, declaration.start, "deferredErr");
  return draft(
    code,
    `Rename the inner \`${hider.name}\``,
    [hider, ...reads].map((it) => replace(it, name)),
  );
}

/** In `var conn *Conn; if on { conn, err := dial() }`, the outer `conn` was meant too. */
function hidesItsTarget(code: Code, inner: VarSymbol, assignment: AssignStmt): boolean {
  const outer = code.info.lookupAt(inner.name, assignment.start);
  return outer?.kind === "var" && startsAsZero(code, outer) && identical(outer.type, inner.type) === true;
}
