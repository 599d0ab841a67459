import { defineQuestion } from "../cache/topic.js";
import type { CaseClause, CommClause, Expr, SelectStmt, Stmt, SwitchStmt, TypeSwitchStmt } from "../syntax/ast.js";
import { compactCode } from "../syntax/scanner.js";
import type { SourceFile } from "../syntax/source-file.js";
import { unparen, walk } from "../syntax/walk.js";
import { qualifiedName } from "../types/format.js";
import { basicNameOf } from "../types/kinds.js";
import type { ConstSymbol, NamedType } from "../types/model.js";
import { comparedWithNil, isNil } from "../types/nil-tests.js";
import type { Builder } from "./builder.js";
import type { Block, Operand } from "./ir.js";
import { assign } from "./lower-assignment.js";
import type { BodyLowering } from "./lower-body.js";
import { lowerComparison, lowerCondition } from "./lower-condition.js";
import { lowerBare, lowerReceive, lowerValue, operandOf, putElement } from "./lower-expr.js";

interface Cases {
  readonly statement: Stmt;
  readonly clauses: readonly CaseClause[];
  readonly label: string | undefined;
  /** Whether it is to be expected that no case matches. */
  readonly isOpen?: boolean;
  test(expr: Expr, matched: Block, otherwise: Block): void;
  enter(clause: CaseClause, index: number): void;
}

export function lowerSwitch(lowering: BodyLowering, statement: SwitchStmt, label: string | undefined): void {
  const { b } = lowering;
  const { init, tag, clauses } = statement;
  lowering.statement(init);
  const subject = tag && operandOf(b, tag);
  const choices = clauses.map(({ tests, body }) => ({ test: !tag && tests.length === 1 ? tests[0] : undefined, body }));
  lowerCases(lowering, {
    statement,
    clauses,
    label,
    isOpen: clauses.every(({ tests }) => tests.length > 0) && leavesCasesOut(b, statement),
    test(expr, matched, otherwise) {
      const context = { whole: tag ?? expr, believed: true, isLoop: false };
      if (subject) lowerComparison(b, subject, "==", expr, expr, [matched, otherwise], context);
      else lowerCondition(b, expr, [matched, otherwise]);
    },
    enter: (_, index) => suspectSkippedTests(b, choices, index),
  });
}

export function lowerTypeSwitch(lowering: BodyLowering, statement: TypeSwitchStmt, label: string | undefined): void {
  const { b } = lowering;
  lowering.statement(statement.init);
  const subject = operandOf(b, statement.subject);
  const context = { whole: statement.subject, believed: true, isLoop: false };
  lowerCases(lowering, {
    statement,
    clauses: statement.clauses,
    label,
    test(expr, matched, otherwise) {
      if (isNil(b.info, expr)) b.branch({ kind: "nil", ...subject, believed: true }, expr, context, matched, otherwise);
      else b.branch({ kind: "type", slot: subject.slot, type: b.info.typeOf(expr) }, expr, context, matched, otherwise);
    },
    enter: (clause) => bindClause(b, clause, subject),
  });
}

function bindClause(b: Builder, clause: CaseClause, { slot: from }: Operand): void {
  const binding = b.info.bindingOf(clause);
  if (!binding) return;
  const to = b.slots.variable(binding);
  to.born = b.time;
  const [only, ...more] = clause.tests;
  const narrows = only && more.length === 0 && !isNil(b.info, only);
  b.emit(
    narrows ? { op: "assert", to, ok: undefined, from, node: only } : { op: "copy", to, from, target: undefined },
    from,
  );
}

/** Each body follows its own tests, so that paths do not pile up in a long switch. */
function lowerCases(lowering: BodyLowering, cases: Cases): void {
  const { b } = lowering;
  const arms = cases.clauses.map((clause, index) => ({ clause, index, entry: b.newBlock(), body: b.newBlock() }));
  const fallback = arms.find(({ clause }) => clause.tests.length === 0);
  const after = b.newBlock();
  const mark = b.mark();
  const lowerArm = ({ clause, index, entry, body }: (typeof arms)[number]): void => {
    b.place(entry);
    cases.enter(clause, index);
    b.place(body);
    lowering.within({ label: cases.label, break: after, fallthrough: arms[index + 1]?.body }, clause.body);
    if (b.isReachable) b.jump(after);
  };
  for (const arm of arms) {
    let otherwise: Block | undefined;
    for (const expr of arm.clause.tests) {
      if (otherwise) b.place(otherwise);
      otherwise = b.newBlock();
      cases.test(expr, arm.entry, otherwise);
    }
    if (!otherwise) continue;
    lowerArm(arm);
    b.place(otherwise);
  }
  if (fallback) lowerArm(fallback);
  else if (!cases.isOpen) b.doubtSince(mark, "no-case", cases.statement);
  b.place(after);
}

/** Whether the switch is on a parameter that can plainly have other values than those of its cases. */
function leavesCasesOut({ info }: Builder, { tag, clauses }: SwitchStmt): boolean {
  const variable = tag?.kind === "Ident" ? info.symbolOf(tag) : undefined;
  if (!tag || variable?.kind !== "var" || variable.role !== "param" || !info.body) return false;
  let isExamined = false;
  walk(info.body, (node) => {
    isExamined ||= node.kind === "Ident" && node.start < tag.start && info.symbolOf(node) === variable;
    return node.start < tag.start;
  });
  if (isExamined) return false;
  const { type } = variable;
  if (type.kind !== "named") return basicNameOf(type) === "string";
  const covered = new Set(clauses.flatMap(({ tests }) => tests.map((test) => info.constantOf(test))));
  return constantsOf(type).some(({ value }) => value !== undefined && !covered.has(value));
}

const CONSTANT_NAMES = defineQuestion({
  name: "constant-names",
  ask: ({ outline }: SourceFile) => outline.flatMap(({ keyword, names }) => (keyword === "const" ? names : [])),
});

function constantsOf(type: NamedType): ConstSymbol[] {
  const owner = type.symbol.package;
  const symbols = type.symbol.file?.topic.ask(CONSTANT_NAMES).map((name) => owner?.lookup(name)) ?? [];
  return symbols.filter((symbol): symbol is ConstSymbol => symbol?.kind === "const" && symbol.type === type);
}

export interface Choice {
  readonly test: Expr | undefined;
  readonly body: readonly Stmt[];
}

/**
 * In a chain of `x == nil` cases, one that fills in a default and goes on skips the later ones that refuse nil.
 * Their values are then unchecked on this path.
 */
export function suspectSkippedTests(b: Builder, choices: readonly Choice[], index: number): void {
  const nilOperand = (test: Expr | undefined): Expr | undefined =>
    test?.kind === "BinaryExpr" && test.operator === "==" ? comparedWithNil(b.info, test) : undefined;
  const textOf = (expr: Expr): string => compactCode(b.info.declaration.file.slice(expr));
  const own = nilOperand(choices[index]?.test);
  const [repair, ...more] = choices[index]?.body ?? [];
  if (!own || more.length > 0 || repair?.kind !== "AssignStmt" || repair.left.map(textOf).join() !== textOf(own))
    return;
  for (const { test, body } of choices.slice(index + 1)) {
    const expr = nilOperand(test);
    if (!test || !expr || !isPlainPath(expr) || body.at(-1)?.kind !== "ReturnStmt") continue;
    if (textOf(expr).startsWith(`${textOf(own)}.`)) continue;
    const slot = lowerBare(b, expr);
    b.emit({ op: "suspect", slot, expr, test }, slot);
  }
}

function isPlainPath(expr: Expr): boolean {
  return expr.kind === "Ident" || (expr.kind === "SelectorExpr" && expr.operand.kind === "Ident");
}

export function lowerSelect(lowering: BodyLowering, statement: SelectStmt, label: string | undefined): void {
  const { b } = lowering;
  const arms = statement.clauses.map((clause) => ({ clause, entry: b.newBlock() }));
  const after = b.newBlock();
  b.emit({ op: "wait", node: statement });
  b.jump(...arms.map(({ entry }) => entry));
  for (const { clause, entry } of arms) {
    b.place(entry);
    lowerCommunication(b, clause);
    const { isCancelled } = b;
    b.isCancelled ||= awaitsCancellation(b, clause);
    lowering.within({ label, break: after }, clause.body);
    b.isCancelled = isCancelled;
    if (b.isReachable) b.jump(after);
  }
  b.place(after);
}

function awaitsCancellation({ info }: Builder, { communication }: CommClause): boolean {
  const receive = communication?.kind === "ExprStmt" ? communication.expr : undefined;
  const call = receive?.kind === "UnaryExpr" ? receive.operand : undefined;
  const target = call?.kind === "CallExpr" ? info.targetOf(call) : undefined;
  return target?.kind === "function" && !!target.symbol && qualifiedName(target.symbol) === "context.Context.Done";
}

function lowerCommunication(b: Builder, { communication }: CommClause): void {
  if (!communication) return;
  const received = communication.kind === "AssignStmt" ? communication.right[0] : undefined;
  const expr = communication.kind === "ExprStmt" ? communication.expr : received;
  const receive = expr && unparen(expr);
  if (communication.kind === "SendStmt") {
    const slot = lowerValue(b, communication.channel);
    putElement(b, slot, lowerValue(b, communication.value), communication);
    b.emit({ op: "ready", slot }, slot);
  } else if (receive?.kind === "UnaryExpr") {
    const value = lowerReceive(b, receive, false);
    if (communication.kind !== "AssignStmt") return;
    communication.left.forEach((target, index) => {
      assign(b, target, index === 0 ? value : b.slots.untracked);
    });
  }
}
