/** Writes a neighbour's statement anew for another failure: the same logger, wrapper or reply, with other words. */
import type { CallExpr, Expr, Stmt } from "../../go/syntax/ast.js";
import { walk } from "../../go/syntax/walk.js";
import type { Code } from "../code.js";
import type { Failure } from "./failure.js";
import { freeNamesIn, meansTheSameAt, type Neighbour } from "./neighbours.js";

const STATUS_CODES: Readonly<Record<string, Readonly<Record<Failure["kind"], string>>>> = {
  "net/http": { missing: "StatusNotFound", invalid: "StatusBadRequest", internal: "StatusInternalServerError" },
  "google.golang.org/grpc/codes": { missing: "NotFound", invalid: "InvalidArgument", internal: "Internal" },
};
const LEAD = /^(?:(?:failed|unable) to|could not|couldn't|cannot|can't) /i;
const PREFIX = /^(?:(?:\[[^\]%"\\]+\])+ ?|[\w./()-]+: )/;

export class Restatement {
  /** False once a constant was copied that may belong to the neighbour's own failure. */
  isSure = true;

  constructor(
    private readonly code: Code,
    private readonly neighbour: Neighbour,
    private readonly failure: Failure,
    private readonly offset: number,
    /** Gives an error for a failure that has none. */
    private readonly newError: () => string | undefined,
  ) {}

  statement(statement: Stmt): string | undefined {
    if (statement.kind === "ExprStmt") return this.expr(statement.expr);
    if (statement.kind === "SendStmt")
      return joined([this.expr(statement.channel), this.expr(statement.value)], " <- ");
    if (statement.kind !== "ReturnStmt") return statement.kind === "BranchStmt" ? this.code.text(statement) : undefined;
    const results = joined(statement.results.map((result) => this.expr(result)));
    return results === undefined ? undefined : `return ${results}`.trimEnd();
  }

  expr(expr: Expr): string | undefined {
    const { code, failure, neighbour } = this;
    const text = code.text(expr);
    if (text === neighbour.error) return failure.error ?? this.newError();
    if (text === `${neighbour.error}.Error()`) return failure.error ? `${failure.error}.Error()` : `"${failure.text}"`;
    if (expr.kind === "CallExpr") return this.call(expr);
    const status = this.statusCode(expr);
    if (status) return status;
    const isOwn = freeNamesIn(expr).some(({ name }) => name === neighbour.error || name === failure.unusable);
    if (isOwn || /["`\n]/.test(text.replaceAll('""', "")) || !meansTheSameAt(code, expr, this.offset)) return undefined;
    return text.includes(failure.unusable) && failure.unusable.includes(".") ? undefined : text;
  }

  private call(call: CallExpr): string | undefined {
    const { code } = this;
    const callee = this.expr(call.callee);
    const index = call.args.findIndex((arg) => arg.kind === "BasicLit" && /^["`].*[ %].*./.test(arg.text));
    const leading = index < 0 ? call.args : call.args.slice(0, index);
    if (leading.some((arg) => !this.statusCode(arg) && this.mayBeSpecific(arg))) this.isSure = false;
    if (
      index < 0 &&
      !this.failure.error &&
      /(?:Print|Fatal|Panic|Error|Warn)(?:ln)?$/.test(code.text(call.callee)) &&
      call.args.length === 1 &&
      code.text(call.args[0] ?? call) === this.neighbour.error
    )
      return callee && `${callee}("${this.failure.text}")`;
    // Both the new error and the text would say the same.
    if (index >= 0 && !this.failure.error && leading.some((arg) => this.mentionsError(arg))) return undefined;
    const args = [...leading.map((arg) => this.expr(arg)), ...(index < 0 ? [] : this.message(call, index))];
    const list = call.spread || code.text(call.callee).includes("\n") ? undefined : joined(args);
    return callee === undefined || list === undefined ? undefined : `${callee}(${list})`;
  }

  /** The arguments from the text on. */
  private message(call: CallExpr, index: number): (string | undefined)[] {
    const { code, failure } = this;
    const [literal, ...rest] = call.args.slice(index) as [Expr, ...Expr[]];
    const old = code.text(literal).slice(1, -1);
    const prefix = this.prefixOf(old);
    const isFormat = /f$/.test(code.text(call.callee)) || (rest.length > 0 && /%[+#]?\w/.test(old));
    const detailed = isFormat ? failure.detailed : undefined;
    const lead =
      LEAD.exec(old.slice(prefix.length))?.[0] ??
      (code.isPrinting(call) || /fail|error/i.test(old) ? "failed to " : "");
    const words = failure.action ? lead + failure.action : (detailed?.format ?? failure.text);
    const isCapital = /^\p{Lu}\p{Ll}+ /u.test(old.slice(prefix.length)) && /^\p{Ll}+ /u.test(words);
    const text = prefix + (isCapital ? words.charAt(0).toUpperCase() + words.slice(1) : words);
    const end = old.endsWith("\\n") ? "\\n" : "";
    const hasError = failure.error !== undefined && rest.some((arg) => this.mentionsError(arg));
    if (isFormat && hasError) return [`"${text}: ${old.includes("%w") ? "%w" : "%v"}${end}"`, failure.error];
    if (isFormat) return [`"${text}${end}"`, ...(detailed?.args ?? [])];
    // Of a structured log's pairs, only that of the error is kept.
    const kept = rest.flatMap((arg, at) => {
      const next = rest[at + 1];
      if (hasError && arg.kind === "BasicLit" && next && this.mentionsError(next)) return [arg.text];
      const isKept = this.mentionsError(arg) ? hasError : this.statusCode(arg) !== undefined;
      return isKept ? [this.expr(arg)] : code.isPrinting(call) ? [] : [undefined];
    });
    return [`"${text}${(hasError && /:? ?$/.exec(old)?.[0]) || end}"`, ...kept];
  }

  /** Only one that another text of the function has too, or that names the function or its package. */
  private prefixOf(text: string): string {
    const { code } = this;
    const prefix = PREFIX.exec(text)?.[0] ?? "";
    const isOwn = [code.info.func?.name, code.info.declaration.package.name].includes(prefix.slice(0, -2));
    const sharers = code.all("BasicLit").filter((literal) => literal.text.startsWith(prefix, 1));
    return isOwn || prefix.startsWith("[") || sharers.length > 1 ? prefix : "";
  }

  private mentionsError(expr: Expr): boolean {
    return freeNamesIn(expr).some(({ name }) => name === this.neighbour.error);
  }

  /** A constant or a package's variable, such as an error code. */
  private mayBeSpecific(arg: Expr): boolean {
    let isSpecific = false;
    walk(arg, (node) => {
      const symbol = node.kind === "Ident" ? this.code.info.symbolOf(node) : undefined;
      isSpecific ||= symbol?.kind === "const" || (arg.kind === "SelectorExpr" && symbol?.kind === "import");
    });
    return isSpecific && !/^os\.Std(?:err|out)$/.test(this.code.text(arg));
  }

  /** The status that fits this failure, in place of the neighbour's. */
  private statusCode(expr: Expr): string | undefined {
    if (expr.kind !== "SelectorExpr" || expr.operand.kind !== "Ident") return undefined;
    const symbol = this.code.info.lookupAt(expr.operand.name, this.offset);
    const path = symbol?.kind === "import" ? symbol.importPath : "";
    const isStatus = path !== "net/http" || /^Status(?!Text)/.test(expr.member.name);
    const name = isStatus ? STATUS_CODES[path]?.[this.failure.kind] : undefined;
    return name && `${expr.operand.name}.${name}`;
  }
}

function joined(parts: readonly (string | undefined)[], separator = ", "): string | undefined {
  return parts.includes(undefined) ? undefined : parts.join(separator);
}
