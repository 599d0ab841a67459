/** The result of a call that may have failed is used. What became of its error says which mistake that is. */

import { type Call, returnsOf, subjectOf } from "../../../go/engine.js";
import { modelOf } from "../../../go/models/callees.js";
import { calleeOf } from "../../../go/models/named-callee.js";
import type { Expr, IfStmt, Span } from "../../../go/syntax/ast.js";
import { type Code, encloses, quote } from "../../code.js";
import type { TraceEntry } from "../../rule.js";
import { catchesAll, excusesError, fateOfError, needsSuccess } from "../error-fate.js";
import type { Case } from "../signals/case.js";
import { operandsOf, whyItGoesOn } from "./branches.js";
import { capitalized, type Scene, type Telling } from "./telling.js";

const MAX_RETURNS = 3;

export function tellOfFailure(it: Case, scene: Scene, call: Call): Telling {
  const { code, evidence } = it;
  const { use, name, harm, isCertain } = scene;
  const callee = code.quoteCallee(call.node);
  const { error, reads, checks } = fateOfError(code, call);
  const certainty = evidence?.origin.onFailure;
  const nil = `${name} ${certainty === "sometimes" ? "can be" : "is"} nil`;
  const detail = `${certainty === "assumed" ? "By convention, " : ""}${nil} when ${callee} fails, and ${harm}.`;
  const steps = (at?: Span, message = ""): TraceEntry[] => [
    ...traceOfFailure(it, call),
    ...(at ? [{ file: code.file, at, message }] : []),
  ];
  if (error && code.text(error) === "_") {
    const title = `The error of ${callee} is discarded, but its result ${name} is used.`;
    return { cause: "dropped-error", title, detail, trace: steps(), advice: "Keep the error, and check it." };
  }
  const check = checks.findLast(({ condition }) => condition.end <= use.expr.start);
  const isInside = check !== undefined && encloses(check.body, use.expr);
  const isOnlyFailure =
    isInside && error && catchesAll(code, check, error) && operandsOf(check.condition, "||").length === 1;
  if (isCertain || isOnlyFailure) {
    return {
      cause: "use-after-failure",
      title: `${name} is used on the path where ${callee} has failed.`,
      detail,
      trace: steps(check?.condition, "the path of the failure is taken"),
      advice: `Handle the failure without ${name}.`,
    };
  }
  if (!check || !error) {
    const read = reads.findLast((one) => one.end <= use.expr.start && isOnTheWay(code, one, use.expr));
    return {
      detail,
      trace: steps(),
      ...(read ? afterOtherRead(code, scene, callee, read) : beforeCheck(code, scene, callee, checks[0], detail)),
    };
  }
  const complete = checks.findLast((one) => one.end <= use.expr.start && catchesAll(code, one, error));
  const goesOn = complete && whyItGoesOn(it, complete);
  if (goesOn) {
    return {
      cause: "error-without-exit",
      title: `${capitalized(goesOn)}, so ${name} is used even when ${callee} has failed.`,
      detail,
      trace: steps(complete, "execution goes on after this branch"),
      advice: `Leave at the end of that branch, or use ${name} only when there is no error.`,
    };
  }
  if (isInside && catchesAll(code, check, error)) {
    const title = `This branch also runs when ${callee} has failed, but it uses the result ${name}.`;
    const trace = steps(check.condition, "the error makes this condition true");
    return { cause: "use-after-failure", title, detail, trace, advice: "Give the error a branch of its own." };
  }
  const gap = gapInCheck(code, check, error);
  if (gap) {
    return {
      cause: "error-without-exit",
      title: `${gap}, so ${name} is used even when ${callee} has failed.`,
      detail,
      trace: steps(check.condition, "a failure can get from here to the use"),
      advice: `Use ${name} only when there is no error.`,
    };
  }
  return {
    cause: "partial-error-check",
    title: excusesError(code, check)
      ? `The check on line ${code.lineOf(check.condition)} tolerates one kind of error from ${callee}, but ${name} is used in that case too.`
      : `The check on line ${code.lineOf(check.condition)} catches only some errors of ${callee}, and ${name} is used after the others.`,
    detail,
    trace: steps(check.condition, "a failure can get past this check"),
    advice: excusesError(code, check)
      ? `Do without ${name} after the tolerated error.`
      : `Handle every other error too, before ${name} is used.`,
  };
}

/** As a clause, why a failure gets to the use although the check does not single out kinds of error. */
function gapInCheck(code: Code, check: IfStmt, error: Expr): string | undefined {
  const line = code.lineOf(check.condition);
  const last = check.body.statements.at(-1);
  if (catchesAll(code, check, error)) {
    return last?.kind === "BranchStmt" && last.keyword !== "continue"
      ? `The \`${last.keyword}\` on line ${code.lineOf(last)} does not lead past this line`
      : `The check on line ${line} does not lie on every way to this line`;
  }
  return needsSuccess(code, check, error)
    ? `The \`if\` on line ${line} only acts on success, and nothing leaves on an error`
    : undefined;
}

type Verdict = Pick<Telling, "cause" | "title" | "advice"> & { readonly detail?: string };

function beforeCheck(
  code: Code,
  { use, name }: Scene,
  callee: string,
  late: IfStmt | undefined,
  detail: string,
): Verdict {
  const isDeferred = late && code.around(use.expr).some(({ kind }) => kind === "DeferStmt");
  const isLater = late && code.lineOf(late.condition) > code.lineOf(use.expr);
  const deferral =
    use.callee || code.functionAt(use.expr)?.body !== code.functionAt(late ?? use.expr)?.body
      ? "A deferred call also runs after an early return."
      : "`defer` evaluates that at once, and puts off only the call.";
  return {
    cause: "use-before-check",
    title: `${name} is used before the error of ${callee} ${isLater ? `is checked on line ${code.lineOf(late.condition)}` : "has been checked"}.`,
    detail: isDeferred ? `${detail} ${deferral}` : detail,
    advice: "Check the error directly after the call.",
  };
}

/** What stands in a branch that the use is not in may never run before it. */
function isOnTheWay(code: Code, read: Expr, use: Expr): boolean {
  return code.statementAt(read)?.siblings.some((statement) => encloses(statement, use)) ?? true;
}

/** The error is tested outside an `if`, or goes to a logger, an assertion or a variable. */
function afterOtherRead(code: Code, { name }: Scene, callee: string, read: Expr): Verdict {
  const line = code.lineOf(read);
  const holder = code.parentOf(read);
  const isCase = code.all("CaseClause").some(({ tests }) => tests.some((test) => encloses(test, read)));
  if (isCase || (holder?.kind === "CallExpr" && modelOf(calleeOf(code.info, holder)).isErrorPredicate)) {
    const title = `The ${isCase ? "case" : "check"} on line ${line} catches only some errors of ${callee}, and ${name} is used after the others.`;
    return { cause: "partial-error-check", title, advice: `Handle every other error too, before ${name} is used.` };
  }
  const title = `Line ${line} passes the error of ${callee} on but does not return, so ${name} is used after a failure too.`;
  return { cause: "error-without-exit", title, advice: `Leave when there is an error, before ${name} is used.` };
}

/** A review anchors its comment on a changed step, so the callees' `return` statements have to be among them. */
export function traceOfFailure({ code, evidence }: Case, { node }: Call): TraceEntry[] {
  const exits = returnsOf(evidence?.step)
    .slice(-MAX_RETURNS)
    .map((step) => ({
      file: step.declaration.file,
      at: step.at,
      message: `${quote(subjectOf(step))} returns nil when it fails, as it does here`,
    }));
  return [...exits, { file: code.file, at: node, message: `the call of ${code.quoteCallee(node)} fails` }];
}

export function tellOfWalk(_: Case, { name, harm }: Scene): Telling {
  return {
    cause: "walk-error",
    title: `The callback uses ${name} without checking the error that the walk passes to it.`,
    detail: `When the walk cannot stat a path, such as a root that does not exist, ${name} is nil and ${harm}.`,
    advice: `Check the callback's error before ${name} is used.`,
  };
}
