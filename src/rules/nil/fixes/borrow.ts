/** Finds the error that other callers return when the same function gives them nil. */
import type { CallExpr, Expr } from "../../../go/syntax/ast.js";
import { comparedWithNil } from "../../../go/types/nil-tests.js";
import { isExported } from "../../../go/types/predicates.js";
import { isSameSymbol } from "../../../go/types/symbols.js";
import { Code, encloses } from "../../code.js";
import { importName } from "../../fixes/imports.js";
import { freeNamesIn, returnedError } from "../../fixes/neighbours.js";
import type { Case } from "../signals/case.js";

const MAX_LENDERS = 8;

export function borrowedError({ code, flow, index, subject, call }: Case, offset: number): string | undefined {
  if (subject?.kind !== "result" || !call) return undefined;
  const refusals = index.testsOf(subject, code.info.declaration.package).items.filter(({ kind }) => kind === "refuses");
  for (const { declaration, at } of refusals.slice(0, MAX_LENDERS)) {
    const lender = new Code(flow.program.infoOf(declaration));
    const check = lender
      .all("IfStmt")
      .find(({ condition }) => condition.start === at.start && condition.end === at.end);
    const last = check && comparedWithNil(lender.info, check.condition) && check.body.statements.at(-1);
    const error = last && returnedError(lender, last);
    const theirs = lender.all("CallExpr").findLast((other) => {
      const target = lender.info.targetOf(other);
      return other.end <= at.end && target.kind === "function" && isSameSymbol(target.symbol, subject.symbol);
    });
    // A text that names its own function would be wrong here, and so might a kind of error from another layer.
    const isPortable =
      error && !lender.text(error).includes(lender.info.func?.name ?? "\n") && !lender.text(error).includes("\n");
    const isAlike =
      declaration.package === code.info.declaration.package ||
      error?.kind !== "CallExpr" ||
      /^(?:fmt|errors)\./.test(lender.calleeName(error));
    const text =
      theirs && isPortable && isAlike ? translate(lender, error, theirs, code, call.node, offset) : undefined;
    if (text) return text;
  }
  return undefined;
}

/** The lender's arguments become ours. Any other name must be a package's, and mean the same here. */
function translate(
  lender: Code,
  error: Expr,
  theirs: CallExpr,
  code: Code,
  ours: CallExpr,
  offset: number,
): string | undefined {
  const swaps = theirs.args.flatMap((arg, position) => {
    const own = ours.args[position];
    const same = lender.all(arg.kind).filter((it) => encloses(error, it) && lender.text(it) === lender.text(arg));
    const isFree = (it: Expr): boolean => it.kind !== "Ident" || freeNamesIn(error).includes(it);
    return own && code.isPure(own) ? same.filter(isFree).map((at) => ({ at, text: code.text(own) })) : [];
  });
  for (const name of freeNamesIn(error).filter((it) => !swaps.some(({ at }) => encloses(at, it)))) {
    const symbol = lender.info.symbolOf(name);
    if (symbol?.kind === "import") {
      const text = importName(code, symbol.importPath, offset);
      if (!text) return undefined;
      swaps.push({ at: name, text });
    } else if (!symbol || symbol !== code.info.lookupAt(name.name, offset)) {
      const owner =
        symbol?.kind === "var" && symbol.role === "global" && isExported(name.name) ? symbol.package : undefined;
      const qualifier = owner && importName(code, owner.importPath, offset);
      if (!qualifier) return undefined;
      swaps.push({ at: name, text: `${qualifier}.${name.name}` });
    }
  }
  let [text, copied] = ["", error.start];
  for (const { at, text: swapped } of swaps.toSorted((a, b) => a.at.start - b.at.start)) {
    if (at.start < copied) return undefined;
    text += lender.text({ start: copied, end: at.start }) + swapped;
    copied = at.end;
  }
  return text + lender.text({ start: copied, end: error.end });
}
