import type { ObservedUse } from "../../go/engine.js";
import type { FuncLit } from "../../go/syntax/ast.js";
import { qualifiedName, typeToString } from "../../go/types/format.js";
import type { Code } from "../code.js";
import { ifLines, insertBefore } from "../fixes/layout.js";
import type { FixDraft, Problem, RuleContext } from "../rule.js";

const WALKS = /^(?:path\/filepath\.Walk(?:Dir)?|io\/fs\.WalkDir)$/;

/** A walk that cannot read its root calls back with the error and a nil entry. */
export function walkCallbacks({ code, own }: RuleContext): Problem[] {
  return own.runs.flatMap((run) => {
    const literal = run.madeAt?.closure.literal;
    const [, entry, error] = literal ? code.info.signatureOf(literal).params : [];
    if (!literal || !entry || !error || !isWalked(code, literal)) return [];
    const use = [...own.seen.uses.values()].find(({ slot, place }) => slot.symbol === entry && place.run === run);
    if (!use || use.values.some(({ nil }) => nil !== undefined) || !run.paths.isSurelyReached(use.place.block))
      return [];
    const isChecked = code.mentionsOf(error).some(({ start }) => start < use.node.start);
    return isChecked ? [] : [describe(code, literal, use, error.name)];
  });
}

function isWalked(code: Code, literal: FuncLit): boolean {
  const call = code.parentOf(literal);
  const target = call?.kind === "CallExpr" ? code.info.targetOf(call) : undefined;
  const [source] = call?.kind === "CallExpr" ? call.args : [];
  // Embedded files can always be read.
  if (source && typeToString(code.info.typeOf(source), undefined) === "embed.FS") return false;
  return target?.kind === "function" && target.symbol !== undefined && WALKS.test(qualifiedName(target.symbol));
}

function describe(code: Code, literal: FuncLit, use: ObservedUse, error: string): Problem {
  const { file } = code;
  const name = code.quote(use.expr);
  return {
    rule: "use-before-error-check",
    level: "warning",
    at: use.node,
    title: `${name} is used although the walk may have failed.`,
    detail: `When the walk cannot read a path, ${name} can be nil, and calling a method on a nil interface panics.`,
    trace: [
      { file, at: literal, message: `on a failure, this is called with an error and a nil ${name}` },
      { file, at: use.node, message: `${name} is used` },
    ],
    fix: () => (error === "_" ? undefined : checkFirst(code, literal, error)),
    advice: `Test the callback's error before ${name} is used.`,
  };
}

function checkFirst(code: Code, { body }: FuncLit, error: string): FixDraft | undefined {
  const [first] = body.statements;
  const check = first && insertBefore(code, first, ifLines(`${error} != nil`, [`return ${error}`]));
  return check && { description: `Test ${error} first`, replacements: [check] };
}
