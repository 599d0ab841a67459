/** What passing on a nil error does, which depends on where it goes. */

import { formatsError } from "../../go/models/errors.js";
import type { CallExpr, Expr } from "../../go/syntax/ast.js";
import type { Code } from "../code.js";
import type { RuleContext } from "../rule.js";
import { wrapperOf } from "./nil-error-return-wrapper.js";

export interface Effect {
  /** A clause. */
  readonly harm: string;
  /** False where the failure is still reported, only with a wrong text. */
  readonly isLost: boolean;
}

export function effectOf(context: RuleContext, error: Expr): Effect {
  const { code } = context;
  const holder = code.parentOf(error);
  if (holder?.kind === "SendStmt") return { harm: "the receiver takes the failure for success", isLost: true };
  if (holder?.kind !== "CallExpr") return { harm: "the caller takes the failure for success", isLost: true };
  const [callee, name] = [code.calleeName(holder), code.quoteCallee(holder)];
  if (wrapperOf(context, error))
    return { harm: `${name} returns nil for a nil error, so this branch reports success`, isLost: true };
  if (callee === "panic") return { harm: "the panic does not say what went wrong", isLost: false };
  const verb = verbOf(code, holder, error)?.text;
  const shown = verb === undefined || /v$/.test(verb) ? "<nil>" : `%!${verb.at(-1)}(<nil>)`;
  if (verb || formatsError(callee))
    return { harm: `the message shows \`${shown}\` in place of a reason`, isLost: false };
  return { harm: `${name} gets no error to report`, isLost: !code.isPrinting(holder) };
}

/** The verb that prints an argument, with its offset in the format's source text. */
export function verbOf(
  code: Code,
  { args }: CallExpr,
  arg: Expr,
): { text: string; index: number; format: Expr } | undefined {
  const position = args.findIndex((it) => it.kind === "BasicLit" && it.text.includes("%"));
  const format = args[position];
  if (!format || /%[^a-zA-Z%]*[[*]/.test(code.text(format))) return undefined;
  const verbs = [...code.text(format).matchAll(/%[-+# 0-9.]*[a-zA-Z%]/g)].filter(([text]) => text !== "%%");
  const verb = verbs[args.indexOf(arg) - position - 1];
  return verb && { text: verb[0], index: verb.index, format };
}
