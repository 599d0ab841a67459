/** What other declarations add to a message: when the callee returns nil, and who else checks for it. */
import { isTest, returnsOf, type Step } from "../../../go/engine.js";
import { pathTo } from "../../../go/syntax/walk.js";
import { encloses, isQuotable, quote } from "../../code.js";
import type { Problem, TraceEntry } from "../../rule.js";
import type { Case } from "../signals/case.js";

export function withEvidence(
  it: Case,
  { detail, trace }: Pick<Problem, "detail" | "trace">,
): Pick<Problem, "detail" | "trace"> {
  const [exit] = it.source === "result" ? returnsOf(it.evidence?.step) : [];
  // Of several returns the record keeps the first, whose branch a constant argument may rule out.
  const hasConstant = it.call?.args.some(({ slot }) => slot.fixed?.scalar);
  const circumstance = exit && !hasConstant && circumstanceOf(exit);
  const explained = (entry: TraceEntry): TraceEntry =>
    circumstance && entry.at === exit.at ? { ...entry, message: `${entry.message} ${circumstance}` } : entry;
  return { detail: [detail, habitOfOthers(it)].filter(Boolean).join(" "), trace: trace.map(explained) };
}

/** The branch or loop that a `return` stands in or after. */
function circumstanceOf({ declaration: { file, node }, at }: Step): string | undefined {
  const body = node.kind === "FuncDecl" ? file.bodyOf(node) : undefined;
  const path = body ? pathTo(body, at) : [];
  const [exit, block, outer] = path.slice(0, path.findLastIndex(({ kind }) => kind === "ReturnStmt") + 1).reverse();
  if (!exit || block?.kind !== "BlockStmt") return undefined;
  if (outer?.kind === "IfStmt" && encloses(outer.body, at)) {
    const { init, condition } = outer;
    const text = file.text.slice((init ?? condition).start, condition.end);
    return isQuotable(text) ? `in its branch ${quote(`if ${text}`)}` : undefined;
  }
  const before = block === body ? block.statements.at(-2)?.kind : undefined;
  if (before === "RangeStmt" || before === "ForStmt") return "after its loop";
  return before === "SwitchStmt" || before === "TypeSwitchStmt" ? "after its `switch`" : undefined;
}

/** The share is given only where the search has seen all, and most of them check. */
function habitOfOthers({ subject, index, code }: Case): string | undefined {
  if (!subject) return undefined;
  const { declaration: own } = code.info;
  const tests = index.testsOf(subject, own.package).items.filter(({ declaration }) => declaration.node !== own.node);
  const [first] = tests;
  if (!first) return undefined;
  const { file } = first.declaration;
  const place = quote(`${file.path.split("/").at(-1)}:${file.positionOf(first.at.start).line}`);
  const what = { result: "this result for nil", variable: "this field for nil", entry: "for a missing entry" }[
    subject.kind
  ];
  if (tests.length === 1) return `Another function checks ${what}, at ${place}.`;
  const { items, isComplete } = index.habitsOf(subject, own.package);
  const others = items.filter(({ declaration }) => declaration.node !== own.node);
  const isShare = isComplete && others.filter(isTest).length === tests.length && 2 * tests.length > others.length;
  const who = subject.kind === "result" ? "other callers" : "other functions";
  if (!isShare || tests.length === others.length)
    return `At least ${tests.length} ${who} check ${what}, for example at ${place}.`;
  const users = subject.kind === "result" ? who : `${who} that use this ${subject.kind === "entry" ? "map" : "field"}`;
  const check = subject.kind === "variable" ? "it for nil" : what;
  return `${tests.length} of the ${others.length} ${users} check ${check}, for example at ${place}.`;
}
