import type { BlockStmt, BranchStmt, Expr, IfStmt, ReturnStmt, Stmt } from "../syntax/ast.js";
import { unparen } from "../syntax/walk.js";
import type { Signature, VarSymbol } from "../types/model.js";
import { UNKNOWN } from "../types/universe.js";
import { Builder, type DeclarationContext } from "./builder.js";
import type { Block, Call, Graph, Slot } from "./ir.js";
import { declareZero, lowerAssignment, lowerIncDec, lowerList, lowerVariables } from "./lower-assignment.js";
import { lowerCall } from "./lower-call.js";
import { isCondition, lowerCondition } from "./lower-condition.js";
import { emitUse, lowerClosure, lowerValue, operandOf, putElement } from "./lower-expr.js";
import { lowerFor, lowerRange } from "./lower-loop.js";
import { type Choice, lowerSelect, lowerSwitch, lowerTypeSwitch, suspectSkippedTests } from "./lower-switch.js";
import { AT_ENTRY, NEVER } from "./slots.js";
import { FALSE, type Input, TRUE } from "./values/value.js";

export function buildGraph(
  context: DeclarationContext,
  receiver: VarSymbol | undefined,
  signature: Signature,
  body: BlockStmt,
  start: number,
): Graph {
  const b = new Builder(context);
  const inputs = [...(receiver ? [receiver] : []), ...signature.params].map((symbol) => b.slots.variable(symbol));
  const { results } = signature;
  for (const { ident } of results) if (ident) declareZero(b, ident);
  const lowering = new BodyLowering(b, results);
  lowering.statements(body.statements);
  if (b.isReachable && results.length === 0) b.finish({ kind: "return", node: undefined, results: [] });
  b.end();
  const { blocks, slots, recovers } = b;
  const isLiteral = start > 0;
  if (isLiteral) {
    for (const [variable, slot] of slots.variables)
      if (context.captures.isWrittenBeside(variable, body)) slot.sharedFrom = AT_ENTRY;
  }
  const lateResults = setOf(results.filter((result) => b.writtenLate.has(slots.variable(result))));
  const assignedFields = setOf(
    b.assigned.filter(({ kind }) => kind === "field").map(({ symbol }) => symbol?.name ?? ""),
  );
  return {
    blocks,
    inputs,
    results,
    variables: slots.variables,
    start,
    assignedFields,
    clearedFields: inputsAmong(b.cleared, inputs),
    lateResults,
    recovers,
    size: b.time,
  };
}

const NO_FIELDS: ReadonlyMap<Slot, Input> = new Map();

/** Of the paths, those that start at a pointer which the caller passed. They stay alive until the function returns. */
function inputsAmong(paths: ReadonlySet<Slot>, inputs: readonly Slot[]): ReadonlyMap<Slot, Input> {
  if (paths.size === 0) return NO_FIELDS;
  const found = new Map<Slot, Input>();
  for (const path of paths) {
    const position = inputs.indexOf(path.parts[0] as Slot);
    if (inputs[position]?.type.kind !== "pointer" || !path.symbol) continue;
    path.lastRead = NEVER;
    found.set(path, `${position}.${path.symbol.name}`);
  }
  return found;
}

const NOTHING: ReadonlySet<never> = new Set();

function setOf<T>(items: readonly T[]): ReadonlySet<T> {
  return items.length > 0 ? new Set(items) : NOTHING;
}

/** A statement that `break`, and perhaps `continue` or `fallthrough`, can leave. */
interface Enclosing {
  readonly label: string | undefined;
  readonly break: Block;
  readonly continue?: Block;
  readonly fallthrough?: Block;
}

/** Lowers statements, and knows where each jump leads. */
export class BodyLowering {
  private readonly enclosing: Enclosing[] = [];
  private labels: Map<string, Block> | undefined;

  constructor(
    readonly b: Builder,
    private readonly results: readonly VarSymbol[],
  ) {}

  statements(statements: readonly Stmt[]): void {
    for (const statement of statements) this.statement(statement);
  }

  within(enclosing: Enclosing, statements: readonly Stmt[]): void {
    this.enclosing.push(enclosing);
    this.statements(statements);
    this.enclosing.pop();
  }

  statement(statement: Stmt | undefined, label?: string): void {
    const { b } = this;
    switch (statement?.kind) {
      case "BlockStmt":
        return this.statements(statement.statements);
      case "ExprStmt":
        return this.effect(statement.expr, "now");
      case "GoStmt":
        return this.effect(statement.call, "go");
      case "DeferStmt":
        return this.effect(statement.call, "defer");
      case "AssignStmt":
        return lowerAssignment(b, statement);
      case "IncDecStmt":
        return lowerIncDec(b, statement);
      case "DeclStmt":
        if (statement.decl.keyword !== "var") return;
        for (const spec of statement.decl.specs) if (spec.kind === "ValueSpec") lowerVariables(b, spec);
        return;
      case "SendStmt": {
        const channel = operandOf(b, statement.channel);
        putElement(b, channel.slot, lowerValue(b, statement.value), statement);
        emitUse(b, "send", channel, statement);
        return b.emit({ op: "wait", node: statement });
      }
      case "ReturnStmt":
        return this.returnStatement(statement);
      case "BranchStmt":
        return this.branchStatement(statement);
      case "LabeledStmt":
        b.place(this.labelled(statement.label.name));
        return this.statement(statement.statement, statement.label.name);
      case "IfStmt":
        return this.ifStatement(statement);
      case "SwitchStmt":
        return lowerSwitch(this, statement, label);
      case "TypeSwitchStmt":
        return lowerTypeSwitch(this, statement, label);
      case "SelectStmt":
        return lowerSelect(this, statement, label);
      case "ForStmt":
        return lowerFor(this, statement, label);
      case "RangeStmt":
        return lowerRange(this, statement, label);
    }
  }

  private effect(expr: Expr, mode: Call["mode"]): void {
    const inner = unparen(expr);
    if (inner.kind === "CallExpr") lowerCall(this.b, inner, mode, 0);
    else lowerValue(this.b, inner);
  }

  private ifStatement(first: IfStmt): void {
    const { b } = this;
    const arms = [first];
    for (let arm = first.otherwise; arm?.kind === "IfStmt"; arm = arm.otherwise) arms.push(arm);
    const choices = arms.length > 1 ? arms.map(asChoice) : undefined;
    const after = b.newBlock();
    const mark = b.mark();
    for (let index = 0; index < arms.length; index++) {
      const arm = arms[index] as IfStmt;
      const yes = b.newBlock();
      const no = b.newBlock();
      this.statement(arm.init);
      lowerCondition(b, arm.condition, [yes, no]);
      b.place(yes);
      if (choices) suspectSkippedTests(b, choices, index);
      this.statement(arm.body);
      if (b.isReachable) b.jump(after);
      b.place(no);
    }
    const otherwise = arms.at(-1)?.otherwise;
    if (otherwise) this.statement(otherwise);
    else if (arms.length > 1) b.doubtSince(mark, "no-case", first.condition);
    b.place(after);
  }

  private returnStatement(node: ReturnStmt): void {
    const { b } = this;
    const [only] = node.results;
    if (only && this.results.length === 1 && isCondition(unparen(only))) {
      // One return for each answer, so that the summary can say what each proves.
      const [yes, no] = [b.newBlock(), b.newBlock()];
      lowerCondition(b, only, [yes, no]);
      for (const block of [yes, no]) {
        b.place(block);
        b.finish({ kind: "return", node, results: [b.slots.fixed(block === yes ? TRUE : FALSE, UNKNOWN)] });
      }
      return;
    }
    if (only?.kind === "FuncLit" && node.results.length === 1) {
      b.finish({ kind: "return", node, results: [lowerClosure(b, only, "run")] });
      return;
    }
    const named = (): Slot[] => this.results.map((result) => b.slots.variable(result));
    b.finish({ kind: "return", node, results: only ? lowerList(b, node.results, this.results.length) : named() });
  }

  private branchStatement({ keyword, label }: BranchStmt): void {
    const target =
      keyword === "goto"
        ? label && this.labelled(label.name)
        : this.enclosing.findLast((outer) => outer[keyword] && (!label || outer.label === label.name))?.[keyword];
    this.b.jump(...(target ? [target] : []));
  }

  private labelled(name: string): Block {
    this.labels ??= new Map();
    const block = this.labels.get(name) ?? this.b.newBlock();
    this.labels.set(name, block);
    return block;
  }
}

function asChoice({ init, condition, body }: IfStmt): Choice {
  return { test: init ? undefined : condition, body: body.statements };
}
