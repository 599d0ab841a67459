/** Walks a body: opens its scopes, declares its variables, and checks each expression against where it goes. */
import type * as ast from "../syntax/ast.js";
import { assign, checkAssigned, checkValue, checkValues, inferredType, settle } from "./assign.js";
import { checkExpr, indexable, symbolNamedBy } from "./check-expr.js";
import { checkBinary, checkComparison } from "./check-operator.js";
import { checkType } from "./check-type.js";
import { UNKNOWN, Variable } from "./construct.js";
import { checkLocalDecl } from "./declare.js";
import type { Signature, Type, VarSymbol } from "./model.js";
import { valueOperand } from "./operand.js";
import { basicClass, coreType, defaultType, isUntyped } from "./predicates.js";
import type { Scope } from "./scope.js";
import { INT, RUNE } from "./universe.js";

export function checkBody(
  outer: Scope,
  signature: Signature,
  receiver: VarSymbol | undefined,
  body: ast.BlockStmt,
): void {
  const scope = outer.child(body, { signature, constant: undefined, literalTypes: new Map() });
  for (const variable of [receiver, ...signature.params, ...signature.results]) {
    if (variable?.ident) scope.declare(variable.ident, variable, body.start);
  }
  checkStatements(scope, body.statements);
}

function checkStatements(scope: Scope, statements: readonly ast.Stmt[]): void {
  for (const statement of statements) checkStmt(scope, statement);
}

function checkStmt(scope: Scope, stmt: ast.Stmt | undefined): void {
  switch (stmt?.kind) {
    case "ExprStmt":
      checkExpr(scope, stmt.expr);
      break;
    case "AssignStmt":
      checkAssignment(scope, stmt);
      break;
    case "ReturnStmt": {
      const results = scope.setting.signature?.results ?? [];
      let index = 0;
      for (const value of checkValues(scope, stmt.results))
        assign(scope, value, results[index++]?.type ?? UNKNOWN, "return");
      break;
    }
    case "IfStmt": {
      const inner = withInit(scope, stmt);
      checkExpr(inner, stmt.condition);
      checkStmt(inner, stmt.body);
      checkStmt(inner, stmt.otherwise);
      break;
    }
    case "BlockStmt":
      checkStatements(scope.child(stmt), stmt.statements);
      break;
    case "ForStmt": {
      const inner = withInit(scope, stmt);
      if (stmt.condition) checkExpr(inner, stmt.condition);
      checkStmt(inner, stmt.post);
      checkStmt(inner, stmt.body);
      break;
    }
    case "RangeStmt":
      checkRange(scope.child(stmt), stmt);
      break;
    case "SwitchStmt":
      checkSwitch(withInit(scope, stmt), stmt);
      break;
    case "TypeSwitchStmt":
      checkTypeSwitch(withInit(scope, stmt), stmt);
      break;
    case "SelectStmt":
      for (const clause of stmt.clauses) {
        const inner = scope.child(clause);
        checkStmt(inner, clause.communication);
        checkStatements(inner, clause.body);
      }
      break;
    case "SendStmt": {
      const channel = coreType(checkExpr(scope, stmt.channel).type);
      checkAssigned(scope, stmt.value, channel.kind === "chan" ? channel.element : UNKNOWN, "send");
      break;
    }
    case "DeclStmt":
      checkLocalDecl(scope, stmt.decl);
      break;
    case "IncDecStmt":
      checkExpr(scope, stmt.operand);
      break;
    case "GoStmt":
    case "DeferStmt":
      checkExpr(scope, stmt.call);
      break;
    case "LabeledStmt":
      checkStmt(scope, stmt.statement);
      break;
  }
}

function withInit(scope: Scope, stmt: ast.Span & { readonly init: ast.Stmt | undefined }): Scope {
  if (!stmt.init) return scope;
  const inner = scope.child(stmt);
  checkStmt(inner, stmt.init);
  return inner;
}

function checkAssignment(scope: Scope, { left, operator, right, end }: ast.AssignStmt): void {
  if (operator !== "=" && operator !== ":=") {
    if (left[0] && right[0]) checkBinary(scope, operator.slice(0, -1) as ast.BinaryOperator, left[0], right[0]);
    return;
  }
  const values = checkValues(scope, right, left.length);
  let index = 0;
  for (const target of left) {
    const value = values[index++];
    if (target.kind === "Ident" && (target.name === "_" || (operator === ":=" && !scope.own(target.name)))) {
      const type = inferredType(scope, value);
      if (operator === ":=") declareLocal(scope, target, type, end);
    } else {
      const { type } = checkExpr(scope, target);
      if (value) assign(scope, value, type, "assignment");
    }
  }
}

export function declareLocal(scope: Scope, name: ast.Ident, type: Type, visibleFrom: number): void {
  scope.declare(name, new Variable(scope.originOf(name), "local", type), visibleFrom);
}

function checkRange(scope: Scope, stmt: ast.RangeStmt): void {
  const subject = checkExpr(scope, stmt.subject);
  const types = rangeTypes(subject.type);
  for (const [index, target] of [stmt.key, stmt.value].entries()) {
    const type = defaultType(types[index] ?? UNKNOWN);
    if (stmt.declares && target?.kind === "Ident") declareLocal(scope, target, type, stmt.body.start);
    else if (target) {
      const value = { expr: target, operand: valueOperand(type), index: undefined };
      assign(scope, value, checkExpr(scope, target).type, "range");
    }
  }
  if (isUntyped(subject.type) && basicClass(subject.type) === "integer") {
    const counter = stmt.key && scope.recorder?.typeOf(stmt.key);
    settle(scope, stmt.subject, subject, counter && counter.kind !== "unknown" ? counter : INT);
  }
  checkStmt(scope, stmt.body);
}

/** The types of the variables of a range clause. */
function rangeTypes(subject: Type): readonly Type[] {
  const core = indexable(subject);
  switch (core.kind) {
    case "slice":
    case "array":
      return [INT, core.element];
    case "map":
      return [core.key, core.element];
    case "chan":
      return [core.element];
    case "basic":
      return basicClass(core) === "string" ? [INT, RUNE] : [subject];
    case "func": {
      const yielded = coreType(core.params[0]?.type ?? UNKNOWN);
      return yielded.kind === "func" ? yielded.params.map((param) => param.type) : [];
    }
    default:
      return [];
  }
}

function checkSwitch(scope: Scope, { tag, clauses }: ast.SwitchStmt): void {
  const subject = tag && checkValue(scope, tag);
  const compared = subject && { ...subject, operand: valueOperand(inferredType(scope, subject)) };
  for (const clause of clauses) {
    for (const test of clause.tests) {
      const value = checkValue(scope, test);
      if (compared) checkComparison(scope, "==", compared, value);
      else inferredType(scope, value);
    }
    checkStatements(scope.child(clause), clause.body);
  }
}

function checkTypeSwitch(scope: Scope, { binding, subject, clauses }: ast.TypeSwitchStmt): void {
  const subjectType = checkExpr(scope, subject).type;
  for (const clause of clauses) {
    const [first, second] = clause.tests.map((test) => {
      if (symbolNamedBy(scope, test)?.kind !== "nil") return checkType(scope, test);
      checkExpr(scope, test);
      return subjectType;
    });
    const inner = scope.child(clause);
    if (binding) {
      const variable = new Variable(scope.originOf(binding), "local", first && !second ? first : subjectType);
      inner.add(binding.name, variable, clause.tests.at(-1)?.end ?? clause.start);
      scope.recorder?.addBinding(clause, variable);
    }
    checkStatements(inner, clause.body);
  }
}
