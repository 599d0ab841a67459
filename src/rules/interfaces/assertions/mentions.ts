/** Every place that names a local variable, or a private field, variable, constant or type. */

import type { Expr } from "../../../go/syntax/ast.js";
import { declarationsMentioning } from "../../../go/types/mentions.js";
import type { GoSymbol, TypeSymbol, VarSymbol } from "../../../go/types/model.js";
import { isExported } from "../../../go/types/predicates.js";
import { Code } from "../../code.js";
import type { RuleContext } from "../../rule.js";

/** With more users than this, it takes too long to look at all of them. */
const MAX_USERS = 24;

export interface Mention {
  readonly code: Code;
  /** The name, with whatever it is selected from. */
  readonly expr: Expr;
}

type Named = VarSymbol | TypeSymbol | Extract<GoSymbol, { kind: "const" }>;

/** Tests aside. Undefined where another package may name it too, or where there are too many. */
export function allMentionsOf({ code: own, flow }: RuleContext, named: Named): Mention[] | undefined {
  const owner = own.info.declaration.package;
  const isLocal = named.kind === "var" && named.role === "local";
  if (named.kind === "var" && !isLocal && named.role !== "field" && named.role !== "global") return undefined;
  if (!isLocal && (named.package !== owner || isExported(named.name))) return undefined;
  if (isLocal) return mentionsIn(own, named);
  const byUser: Mention[][] = [];
  // The search finds the word, also in comments and as the name of something else, so only what resolves is counted.
  for (const user of declarationsMentioning(flow.program, named.name, owner, { skipsTests: true })) {
    const mentions = mentionsIn(new Code(flow.program.infoOf(user)), named);
    if (mentions.length > 0) byUser.push(mentions);
    if (byUser.length > MAX_USERS) return undefined;
  }
  return byUser.flat();
}

function mentionsIn(code: Code, named: Named): Mention[] {
  return code.all("Ident").flatMap((name) => {
    const symbol = name.name === named.name ? code.info.symbolOf(name) : undefined;
    if (!symbol || !("ident" in symbol) || symbol.ident !== named.ident) return [];
    const parent = code.parentOf(name);
    return [{ code, expr: parent?.kind === "SelectorExpr" && parent.member === name ? parent : name }];
  });
}
