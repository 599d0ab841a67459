import { kindOf } from "../../go/flow/facts/kinds.js";
import { comparedWithNil } from "../../go/flow/graph/lower-condition.js";
import { factsOf, literalsOf } from "../../go/flow/module/fields.js";
import type { AssignStmt, Expr, IncDecStmt } from "../../go/syntax/ast.js";
import { unparen } from "../../go/syntax/walk.js";
import type { VarSymbol } from "../../go/types/model.js";
import { isExported } from "../../go/types/predicates.js";
import { type Code, encloses } from "../code.js";
import type { Check, RuleContext } from "../rule.js";
import { usePointerReceiver } from "./pointer-receiver-fix.js";

const RULE = "lost-receiver-write";

/** A mention of the receiver, with the selectors and indices after it that stay inside the copy. */
interface Access {
  readonly expr: Expr;
  /** Undefined where the whole receiver is meant. */
  readonly field: VarSymbol | undefined;
  readonly write: AssignStmt | IncDecStmt | undefined;
}

export const lostReceiverWrite: Check = {
  rules: [RULE],
  *run(context) {
    const { code } = context;
    const { func } = code.info;
    const receiver = func?.receiver;
    if (!func || !receiver?.ident || ["pointer", "unknown"].includes(kindOf(receiver.type))) return;
    const accesses = code.mentionsOf(receiver).map((mention) => accessAt(code, mention));
    const lost = accesses.find((access) => access.write && isLost(context, access, accesses));
    if (!lost?.write) return;
    const [name, method] = [code.quote(receiver.ident), `\`${func.name}\``];
    yield {
      rule: RULE,
      level: "warning",
      at: lost.write,
      title: `The assignment to ${code.quote(lost.expr)} is lost when ${method} returns.`,
      detail: `${method} has a value receiver, so ${name} is a copy, and the caller's ${code.quoteType(receiver.type)} stays as it was.`,
      trace: [
        { file: code.file, at: receiver.ident, message: `${name} is a copy of the caller's value` },
        { file: code.file, at: lost.write, message: "the copy is changed, and never leaves the method" },
      ],
      fix: () => (accesses.every(({ field }) => field) ? usePointerReceiver(context, func) : undefined),
      advice: "Give the method a pointer receiver, or return the changed copy.",
    };
  },
};

function accessAt(code: Code, mention: Expr): Access {
  const { info } = code;
  let expr = mention;
  let field: VarSymbol | undefined;
  for (let outer = code.parentOf(expr); ; outer = code.parentOf(expr)) {
    if (outer?.kind === "SelectorExpr") {
      const selection = info.selectionOf(outer);
      if (selection?.kind !== "field" || kindOf(info.typeOf(expr)) !== "struct") break;
      field ??= selection.embedded[0] ?? selection.field;
      if (selection.embedded.some(({ type }) => kindOf(type) !== "struct")) break;
    } else if (outer?.kind !== "IndexExpr" || unparen(outer.operand) !== expr || kindOf(info.typeOf(expr)) !== "array")
      break;
    expr = outer;
  }
  const parent = code.parentOf(expr);
  const isWritten = parent?.kind === "IncDecStmt" || (parent?.kind === "AssignStmt" && parent.left.includes(expr));
  return { expr, field, write: isWritten ? parent : undefined };
}

function isLost(context: RuleContext, written: Access, accesses: readonly Access[]): boolean {
  const { code } = context;
  const { write, field } = written;
  if (!write) return false;
  const around = code.around(write);
  const loop = around.findLast(({ kind }) => kind === "ForStmt" || kind === "RangeStmt" || kind === "FuncLit");
  const jumps = code.all("BranchStmt").some(({ keyword }) => keyword === "goto");
  const reads = accesses.filter((other) => {
    if (other.write || encloses(write, other.expr) || (field && other.field && other.field.name !== field.name))
      return false;
    return jumps || other.expr.start > (loop?.start ?? write.start) || mayReadLater(code, other.expr);
  });
  if (reads.length === 0) return !isClearedForCollector(code, written);
  if (!field || !reads.every((read) => read.field)) return false;
  const isReported = reads.every(({ expr }) => isOnlyReturned(code, expr));
  return (isReported && (accumulates(code, written) || isCache(context, written))) || isLazyMap(code, written, reads);
}

/** A closure, a pointer or a slice of an array sees what is assigned after it was made. */
function mayReadLater(code: Code, expr: Expr): boolean {
  const parent = code.parentOf(expr);
  if (parent?.kind === "UnaryExpr" || (parent?.kind === "SliceExpr" && kindOf(code.info.typeOf(expr)) === "array"))
    return true;
  const selection = parent?.kind === "SelectorExpr" ? code.info.selectionOf(parent) : undefined;
  const takesAddress = selection?.kind === "method" && selection.method.receiver?.type.kind === "pointer";
  return (takesAddress && kindOf(code.info.typeOf(expr)) !== "pointer") || code.functionAt(expr)?.literal !== undefined;
}

/** `s = nil` on the whole receiver is a habit from other languages, and nobody waits for its effect. */
function isClearedForCollector(code: Code, { field, write }: Access): boolean {
  return (
    !field &&
    write?.kind === "AssignStmt" &&
    write.right.every((value) => code.text(value) === "nil") &&
    !/^(?:Reset|Clear)/.test(code.info.func?.name ?? "")
  );
}

/** `return c.n`, `return *c.p` or `return len(c.items)`. */
function isOnlyReturned(code: Code, expr: Expr): boolean {
  const parent = code.parentOf(expr);
  const isWrapped = parent?.kind === "StarExpr" || (parent?.kind === "CallExpr" && code.text(parent.callee) === "len");
  return (isWrapped ? code.parentOf(parent) : parent)?.kind === "ReturnStmt";
}

function accumulates(code: Code, { write, expr }: Access): boolean {
  if (write?.kind !== "AssignStmt") return true;
  const isMeasured = code.all("ReturnStmt").some((it) => code.text(it).includes(`len(${code.text(expr)})`));
  return isMeasured && write.right.some((value) => code.text(value).startsWith(`append(${code.text(expr)},`));
}

function isUnderOwnTest(code: Code, { write, expr }: Access): boolean {
  const isOwn = (tested: Expr | undefined): boolean => tested !== undefined && code.text(tested) === code.text(expr);
  return code
    .all("BinaryExpr")
    .some(
      (test) =>
        write &&
        test.end < write.start &&
        (isOwn(comparedWithNil(code.info, test)) || (test.operator === "==" && isOwn(test.left))),
    );
}

/** A default fills in what its owner may have set. A field that nobody else sets is meant to remember. */
function isCache({ code, flow }: RuleContext, written: Access): boolean {
  const { field, write } = written;
  if (!field || isExported(field.name) || write?.kind !== "AssignStmt" || !isUnderOwnTest(code, written)) return false;
  if (write.right.some((value) => code.info.constantOf(value) !== undefined)) return false;
  const isSetElsewhere = factsOf(flow, field.generic).assigned.some(
    ({ declaration }) => declaration.node !== code.info.declaration.node,
  );
  return !isSetElsewhere && literalsOf(flow, field.generic).given.length === 0;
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
    const isAppend = statement?.kind === "CallExpr" && code.text(statement.callee) === "append";
    return isAppend || (target !== undefined && target === entry);
  });
}
