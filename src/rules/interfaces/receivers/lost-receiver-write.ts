import { isCondition } from "../../../go/engine.js";
import type { Expr, Span } from "../../../go/syntax/ast.js";
import { typeToString } from "../../../go/types/format.js";
import { kindOf } from "../../../go/types/kinds.js";
import { comparedWithNil, isNil } from "../../../go/types/nil-tests.js";
import { isExported } from "../../../go/types/predicates.js";
import { type Code, encloses } from "../../code.js";
import { GAP } from "../../fixes/exits.js";
import { isWrittenOut, LIKELY } from "../../likely.js";
import type { Check, RuleContext } from "../../rule.js";
import { usePointerReceiver } from "./pointer-receiver-fix.js";
import { type Access, accessAt } from "./receiver-access.js";

const RULE = "lost-receiver-write";

export const lostReceiverWrite: Check = {
  rules: [RULE],
  *run(context) {
    const { code } = context;
    const { func } = code.info;
    const receiver = func?.receiver;
    if (!func || !receiver?.ident || ["pointer", "unknown"].includes(kindOf(receiver.type))) return;
    const accesses = code.mentionsOf(receiver).map((mention) => accessAt(context, mention));
    const certain = accesses.find((access) => isLost(context, access, accesses));
    // Once one write is lost, the method is meant to change its receiver, so the first write is the one to report.
    const isKeptWhole = accesses.some(({ field, write }) => !field && !write);
    const lost =
      certain && !isKeptWhole
        ? accesses.find((it) => it === certain || (it.write && !isUnderOwnTest(code, it)))
        : certain;
    if (!certain || !lost?.write) return;
    const [name, method] = [code.quote(receiver.ident), `\`${func.name}\``];
    yield {
      rule: RULE,
      cause: "value-receiver",
      level: isOnlyPrinted(code, certain, accesses) ? "note" : "warning",
      ...(onlyCostsTime(context, lost, accesses) && LIKELY),
      at: lost.write,
      title: `The change to ${code.quote(lost.expr)} is lost when ${method} returns.`,
      detail: `${method} has a value receiver, so ${name} is a copy, and the caller's ${code.quoteType(receiver.type)} stays as it was.`,
      trace: [
        { file: code.file, at: receiver.ident, message: `${name} is a copy of the caller's value` },
        { file: code.file, at: lost.write, message: "the copy is changed, and never leaves the method" },
      ],
      fix: () => usePointerReceiver(context, func),
      advice: "Give the method a pointer receiver, or return the changed copy.",
      sketch: () => [`func (${receiver.name} *${typeToString(receiver.type, func.package)}) ${func.name}(${GAP})`],
    };
  },
};

function isLost(context: RuleContext, written: Access, accesses: readonly Access[]): boolean {
  const { code } = context;
  const { write, field } = written;
  if (!write) return false;
  const around = code.around(write);
  const loop = around.findLast(({ kind }) => kind === "ForStmt" || kind === "RangeStmt" || kind === "FuncLit");
  const exit = loop ? undefined : returningBlock(code, write);
  const jumps = code.all("BranchStmt").some(({ keyword }) => keyword === "goto");
  const reads = accesses.filter((other) => {
    if (other.write || encloses(write, other.expr) || (field && other.field && other.field.name !== field.name))
      return false;
    const follows = other.expr.start > (loop?.start ?? write.start) && (!exit || encloses(exit, other.expr));
    return jumps || follows || mayReadLater(code, other.expr);
  });
  if (reads.length === 0) return !isClearedForCollector(code, written);
  // A loop, a closure or a callee that reads the field back works on the copy on purpose.
  if (!field || write.kind === "CallExpr" || !reads.every((read) => read.field)) return false;
  if (isLazyMap(code, written, reads)) return true;
  if (loop || !reads.every(({ expr }) => isOnlyObserved(code, expr))) return false;
  const isConditional = around.some(
    (node) => node.kind === "IfStmt" && reads.some(({ expr }) => expr.start > node.end),
  );
  const mayBeDefault = write.kind === "AssignStmt" && write.operator === "=" && isConditional;
  return mayBeDefault ? isCache(context, written) : changesState(code, written);
}

/** A cache that is lost gives the right answer all the same. */
function onlyCostsTime(context: RuleContext, written: Access, accesses: readonly Access[]): boolean {
  const isReturned = ({ field, expr }: Access): boolean =>
    field === written.field && context.code.parentOf(expr)?.kind === "ReturnStmt";
  return isUnderOwnTest(context.code, written) && accesses.some(isReturned) && !isWrittenOut(context);
}

/** In `p.index++; println("page", p.index)`, the changed copy may be all that the method wants. */
function isOnlyPrinted(code: Code, { write, field }: Access, accesses: readonly Access[]): boolean {
  const reads = accesses.filter((it) => write && !it.write && it.field === field && it.expr.start >= write.end);
  const isPrinted = ({ expr }: Access): boolean => {
    const call = code.parentOf(expr);
    return call?.kind === "CallExpr" && code.isPrinting(call) && code.parentOf(call)?.kind === "ExprStmt";
  };
  const isArithmetic = write?.kind === "IncDecStmt" || (write?.kind === "AssignStmt" && write.operator !== "=");
  return isArithmetic && reads.length > 0 && reads.every(isPrinted);
}

/** The innermost block around a write that ends by returning, so that nothing after it sees the write. */
function returningBlock(code: Code, write: Span): Span | undefined {
  return code.around(write).find((node) => node.kind === "BlockStmt" && node.statements.at(-1)?.kind === "ReturnStmt");
}

/** A closure, a pointer or a slice of an array sees what is assigned after it was made. */
function mayReadLater(code: Code, expr: Expr): boolean {
  const parent = code.parentOf(expr);
  if (
    (parent?.kind === "UnaryExpr" && parent.operator === "&") ||
    (parent?.kind === "SliceExpr" && kindOf(code.info.typeOf(expr)) === "array")
  )
    return true;
  const selection = parent?.kind === "SelectorExpr" ? code.info.selectionOf(parent) : undefined;
  const takesAddress = selection?.kind === "method" && selection.method.receiver?.type.kind === "pointer";
  return (takesAddress && kindOf(code.info.typeOf(expr)) !== "pointer") || code.functionAt(expr)?.literal !== undefined;
}

/**
 * `s = nil` after the method's real work is a habit from other languages, and nothing waits for its effect. In a method
 * that does nothing else, it is meant to clear the caller's value.
 */
function isClearedForCollector(code: Code, { field, write }: Access): boolean {
  if (field || write?.kind !== "AssignStmt" || !write.right.every((value) => isNil(code.info, value))) return false;
  return (
    code.info.body?.statements.some((statement) => statement !== write && statement.kind !== "ReturnStmt") === true
  );
}

/** It is returned, logged or tested, as it is or through `*` or `len`. */
function isOnlyObserved(code: Code, expr: Expr): boolean {
  const parent = code.parentOf(expr);
  if (parent?.kind === "CallExpr") {
    return code.calleeName(parent) === "len" ? isOnlyObserved(code, parent) : code.isPrinting(parent);
  }
  const isComparison = parent?.kind === "BinaryExpr" && isCondition(parent);
  return parent?.kind === "StarExpr" ? isOnlyObserved(code, parent) : isComparison || parent?.kind === "ReturnStmt";
}

/** It counts, appends, or keeps what the caller passed. Other writes, like `q.Text = trim(q.Text)`, serve the method. */
function changesState(code: Code, { write, expr }: Access): boolean {
  if (write?.kind !== "AssignStmt") return true;
  const value = write.right[write.left.indexOf(expr)];
  if (!value) return false;
  const isGiven = code.variableOf(value)?.role === "param";
  const constant = code.info.constantOf(value);
  if (write.operator !== "=") return /^[+-]=$/.test(write.operator) && (isGiven || typeof constant === "bigint");
  const [extended] = value.kind === "CallExpr" && code.calleeName(value) === "append" ? value.args : [];
  return isGiven || typeof constant === "boolean" || (!!extended && code.spelling(extended) === code.spelling(expr));
}

function isUnderOwnTest(code: Code, { write, expr }: Access): boolean {
  const isOwn = (tested: Expr | undefined): boolean =>
    tested !== undefined && code.spelling(tested) === code.spelling(expr);
  return code
    .all("BinaryExpr")
    .some(
      (test) =>
        write &&
        test.end < write.start &&
        (isOwn(comparedWithNil(code.info, test)) || (isCondition(test) && isOwn(test.left))),
    );
}

/** `if s.name == nil { s.name = compute() }` is a cache where no other code sets the field, and else a default. */
function isCache({ code, index }: RuleContext, written: Access): boolean {
  const { field, write } = written;
  if (!field || isExported(field.name) || write?.kind !== "AssignStmt" || !isUnderOwnTest(code, written)) return false;
  if (write.right.some((value) => isFixed(code, value))) return false;
  const isSetElsewhere = index
    .writesOf(field)
    .items.some(({ kind, declaration }) => kind === "sets" && declaration.node !== code.info.declaration.node);
  return !isSetElsewhere && index.literalsOf(field).items.every(({ sets }) => sets !== "given");
}

function isFixed(code: Code, value: Expr): boolean {
  const variable = code.variableOf(value.kind === "SelectorExpr" ? value.member : value);
  return code.info.constantOf(value) !== undefined || variable?.role === "global";
}

/** `if s.m == nil { s.m = make(…) }; s.m[k] = v` fills a map that only the copy knows. */
function isLazyMap(code: Code, written: Access, reads: readonly Access[]): boolean {
  if (kindOf(code.info.typeOf(written.expr)) !== "map" || !isUnderOwnTest(code, written)) return false;
  return reads.every(({ expr }) => {
    const entry = code.parentOf(expr);
    const statement = entry?.kind === "IndexExpr" ? code.parentOf(entry) : undefined;
    const target =
      statement?.kind === "AssignStmt"
        ? statement.left[0]
        : statement?.kind === "IncDecStmt"
          ? statement.operand
          : undefined;
    const isAppend = code.calleeName(statement) === "append";
    return isAppend || (target !== undefined && target === entry);
  });
}
