/** The statements with which added code gives up: as the failure branches near it do. */

import { createsError, wrapsUnlessNil } from "../../go/models/errors.js";
import { isContext } from "../../go/models/standard-library.js";
import type { Expr, ForStmt, IfStmt, RangeStmt, Stmt } from "../../go/syntax/ast.js";
import { basicNameOf } from "../../go/types/kinds.js";
import type { VarSymbol } from "../../go/types/model.js";
import { type Code, encloses } from "../code.js";
import type { Replacement } from "../rule.js";
import type { Failure } from "./failure.js";
import { zeroText } from "./names.js";
import {
  callOf,
  isZeroValue,
  loopAround,
  meansTheSameAt,
  type Neighbour,
  neighboursOf,
  onlyLogs,
  returnedError,
  returnsError,
} from "./neighbours.js";
import { type NewError, newError } from "./new-error.js";
import { holdsLock } from "./order.js";
import { Restatement } from "./restate.js";

export interface Exit {
  readonly lines: readonly string[];
  readonly imports: readonly Replacement[];
  /** False where the author has to decide. The lines are then for a sketch only. */
  readonly isSure: boolean;
}

/** Stands in a sketch for what only the author can write. */
export const GAP = "…";

/** For a new branch before `at`, or with `isReported`, for the end of the branch `at`, which has told of the failure. */
export function exitFor(code: Code, at: Stmt, failure: Failure, isReported = false): Exit {
  const exit = new ExitWriter(code, at, failure, isReported).write();
  return holdsLock(code, at) ? { ...exit, lines: ["// Release the lock first.", ...exit.lines], isSure: false } : exit;
}

/** A neighbour, with the error that it returns. */
interface Model {
  readonly neighbour: Neighbour;
  readonly error: Expr;
}

class ExitWriter {
  private readonly offset: number;
  private readonly neighbours: readonly Neighbour[];
  private readonly loop: ForStmt | RangeStmt | undefined;
  private created: NewError | undefined;
  private isSure = true;

  constructor(
    private readonly code: Code,
    private readonly at: Stmt,
    private readonly failure: Failure,
    private readonly isReported: boolean,
  ) {
    this.offset = isReported && at.kind === "IfStmt" ? at.body.end - 1 : at.start;
    this.loop = loopAround(code, at);
    const all = neighboursOf(code, at);
    const inLoop = all.filter(({ check }) => this.loop && loopAround(code, check) === this.loop);
    // The `continue` or `break` of another loop says nothing of this place.
    this.neighbours = [...inLoop, ...all.filter((one) => !inLoop.includes(one) && one.last.kind !== "BranchStmt")];
    if (failure.isVague && !failure.borrowed) this.isSure = false;
    // In a loop, a branch that only logs may as well be meant to skip the item as to end the function.
    if (this.loop && inLoop.length === 0 && (isReported ? returnsError(code, at) : !returnsError(code, at)))
      this.isSure = false;
    // A result that says whether something was found may be the better way to tell that it was not.
    const results = code.functionAt(at)?.signature.results ?? [];
    if (failure.kind === "missing" && results.length > 2 && results.some(({ type }) => basicNameOf(type) === "bool"))
      this.isSure = false;
  }

  write(): Exit {
    const [nearest] = this.neighbours;
    const fails = returnsError(this.code, this.at) && nearest?.last.kind !== "BranchStmt";
    const lines = fails
      ? this.failingReturn()
      : ((nearest && this.isModel(nearest) ? this.copyOf(nearest) : undefined) ?? this.plainExit());
    // A loop without an end serves one request after another, and mostly outlives the failure of one.
    const isEndless = this.loop?.kind === "ForStmt" && !this.loop.condition;
    if (
      isEndless &&
      this.isReported &&
      !this.neighbours.some(({ check }) => loopAround(this.code, check) === this.loop)
    )
      this.isSure = false;
    const { created } = this;
    const imports = created && lines.some((line) => line.includes(created.text)) ? created.imports : [];
    return { lines, imports, isSure: this.isSure && !this.skipsCleanup(lines) };
  }

  /** Only the branch directly above shows that a failure here is fatal, and one that just logs is not. */
  private isModel({ check, last }: Neighbour): boolean {
    const isBetween = ({ start, end }: IfStmt): boolean => start >= check.end && end <= this.at.start;
    return last.kind !== "ExprStmt" || !(this.isReported || this.code.all("IfStmt").some(isBetween));
  }

  private unsure<T>(value: T): T {
    this.isSure = false;
    return value;
  }

  private newError(): string | undefined {
    this.created ??= newError(this.code, this.offset, this.failure);
    return this.created?.text;
  }

  private restate(neighbour: Neighbour, part: (restatement: Restatement) => string | undefined): string | undefined {
    const restatement = new Restatement(this.code, neighbour, this.failure, this.offset, () => this.newError());
    const text = part(restatement);
    return text === undefined || restatement.isSure ? text : this.unsure(text);
  }

  /** The branches on either side do something before they leave, such as a rollback, that these lines lack. */
  private skipsCleanup(lines: readonly string[]): boolean {
    const { code, at, neighbours } = this;
    const sides = [
      neighbours.find(({ check }) => check.end <= at.start),
      neighbours.find(({ check }) => check.end > at.start),
    ];
    const present = [...lines, this.isReported ? code.text(at) : ""].join("\n");
    const isSkipped = (side: Neighbour, statement: Stmt): boolean => {
      const setsError = statement.kind === "AssignStmt" && statement.right[0] === this.errorOf(side);
      const action = callOf(statement)?.callee ?? (statement.kind === "SendStmt" ? statement.channel : statement);
      const isInScope = side.check.end <= at.start || meansTheSameAt(code, action, this.offset);
      return !setsError && !onlyLogs(code, statement) && isInScope && !present.includes(code.text(action));
    };
    return sides.some((side) => side?.preamble.some((statement) => isSkipped(side, statement)));
  }

  private failingReturn(): string[] {
    const model = this.neighbours.find(({ last }) => returnedError(this.code, last));
    const others = (this.code.functionAt(this.at)?.signature.results ?? []).slice(0, -1).map(({ type }, index) => {
      const given = model?.last.kind === "ReturnStmt" ? model.last.results[index] : undefined;
      const isCopied = model && given && this.isFixed(given);
      const copy = isCopied ? this.restate(model, (it) => it.expr(given)) : undefined;
      return copy ?? this.handedBack(index) ?? zeroText(this.code, type, this.offset) ?? this.unsure(GAP);
    });
    return [`return ${[...others, this.error() ?? this.unsure(GAP)].join(", ")}`];
  }

  /** The context that the function hands back on every way out, and that its callers go on with. */
  private handedBack(index: number): string | undefined {
    const { code, at } = this;
    const { body, signature } = code.functionAt(at) ?? {};
    const exits = code.all("ReturnStmt").filter((exit) => code.functionAt(exit)?.body === body);
    const isGiven = (param: VarSymbol): boolean =>
      exits.every(({ results }) => results[index] && code.variableOf(results[index]) === param);
    return signature?.params.find((param) => isContext(param.type) && isGiven(param))?.name;
  }

  /** A zero value or a named constant, as opposed to something that the neighbour has worked out. */
  private isFixed(expr: Expr): boolean {
    const root = expr.kind === "SelectorExpr" ? expr.operand : expr;
    const symbol = root.kind === "Ident" ? this.code.info.symbolOf(root) : undefined;
    const constant = this.code.info.constantOf(expr);
    return isZeroValue(this.code, expr) || symbol?.kind === "import" || (constant !== undefined && constant !== true);
  }

  /** What a neighbour returns, or assigns to the named result before a bare `return`. */
  private errorOf({ preamble, last }: Neighbour): Expr | undefined {
    const before = preamble.at(-1);
    const name = this.code.functionAt(last)?.signature.results.at(-1)?.name;
    const isAssigned = before?.kind === "AssignStmt" && before.left.every((it) => this.code.text(it) === name);
    return returnedError(this.code, last) ?? (isAssigned ? before.right[0] : undefined);
  }

  private error(): string | undefined {
    const { code, failure } = this;
    const models = this.neighbours.flatMap((neighbour) => {
      const error = this.errorOf(neighbour);
      return error ? [{ neighbour, error }] : [];
    });
    const restated = ({ neighbour, error }: Model): string | undefined =>
      this.restate(neighbour, (it) => it.expr(error));
    if (failure.error) {
      const model = models.find(
        ({ neighbour, error }) => neighbour.error && new RegExp(`\\b${neighbour.error}\\b`).test(code.text(error)),
      );
      // Without words for what was tried, a bare error is as good where the function has those too.
      const isBare = !failure.action && models.some(({ neighbour, error }) => code.text(error) === neighbour.error);
      return (model && !isBare ? restated(model) : undefined) ?? failure.error;
    }
    const isOrdinary = ({ error }: Model): boolean =>
      error.kind !== "CallExpr" || createsError(code.calleeName(error)) || wrapsUnlessNil(code.calleeName(error));
    const status = models.find(({ error }) => /\/grpc\/status\.Errorf?$/.test(code.calleeName(error)));
    if (failure.borrowed || (!status && (models.length === 0 || models.some(isOrdinary))))
      return this.prefixed(models) ?? this.newError();
    // The function has a kind of error of its own. Only a constructor that just takes a text is sure to fit.
    const own =
      status ??
      models.find(({ error }) => error.kind === "CallExpr" && /\b(?:Errorf|Newf?)$/.test(code.text(error.callee)));
    return (own && restated(own)) ?? this.unsure((models[0] && restated(models[0])) ?? this.newError());
  }

  /** A neighbour's `fmt.Errorf` brings the prefix that the function's errors share. */
  private prefixed(models: readonly Model[]): string | undefined {
    const { code, failure } = this;
    const model = models.find(({ error }) => createsError(code.calleeName(error)));
    const text = model && !failure.borrowed ? this.restate(model.neighbour, (it) => it.expr(model.error)) : undefined;
    return text && /^[\w.]+\("(?:\[|\S+: )/.test(text) ? text : undefined;
  }

  /** For a function without an error result, or a loop that skips what fails. */
  private copyOf(neighbour: Neighbour): string[] | undefined {
    const { code, loop } = this;
    const { preamble, last, error } = neighbour;
    const lines = [...(this.isReported ? [] : preamble), last].map((statement) =>
      this.restate(neighbour, (it) => it.statement(statement)),
    );
    if (!lines.every((line) => line !== undefined)) return this.isReported ? undefined : this.unsure(undefined);
    const skips = last.kind === "BranchStmt" && last.keyword === "continue" && loop && advancesItself(code, loop);
    const results = last.kind === "ReturnStmt" ? last.results : [];
    const isNeutral = results.every(
      (it) => isZeroValue(code, it) || (error && (this.isFixed(it) || it.kind === "CallExpr")),
    );
    // What a neighbour passes over in silence says nothing of a new nil.
    const isTold =
      this.isReported ||
      preamble.length > 0 ||
      results.length > 1 ||
      last.kind === "ExprStmt" ||
      results.some((it) => it.kind === "CallExpr") ||
      (error && this.failure.error);
    return (last.kind === "BranchStmt" ? skips : isNeutral) && isTold ? lines : this.unsure(lines);
  }

  /** Giving up without a word, or with a made-up result, would turn a crash into a wrong answer. */
  private plainExit(): string[] {
    const { code, loop, isReported } = this;
    const results = code.functionAt(this.at)?.signature.results ?? [];
    const hasVerdict =
      results.length > 1 && results.findIndex(({ type }) => basicNameOf(type) === "bool") === results.length - 1;
    const zeros = results.map(({ type }) => zeroText(code, type, this.offset) ?? this.unsure(GAP));
    if (loop && advancesItself(code, loop)) return isReported ? ["continue"] : this.unsure(["continue"]);
    const lines = [`return ${zeros.join(", ")}`.trimEnd()];
    return !loop && (hasVerdict || (isReported && results.length === 0)) ? lines : this.unsure(lines);
  }
}

/** A loop that its body advances would spin on a `continue`. */
export function advancesItself(code: Code, loop: ForStmt | RangeStmt): boolean {
  if (loop.kind === "RangeStmt" || loop.post?.kind === "IncDecStmt") return true;
  const { condition, post, body } = loop;
  const callee = condition?.kind === "CallExpr" ? condition.callee : undefined;
  if (post || callee?.kind !== "SelectorExpr" || !/^(?:Next|Scan)$/.test(callee.member.name)) return false;
  return !code.all("CallExpr").some((call) => encloses(body, call) && code.text(call.callee) === code.text(callee));
}
