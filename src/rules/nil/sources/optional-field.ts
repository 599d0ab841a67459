/** A field that the module itself shows to be nil at times. Fields without such a sign count as set. */
import type { Habit, Literal, Write } from "../../../go/engine.js";
import { isOptionalField } from "../../../go/models/standard-library.js";
import { isDecoded } from "../../../go/models/tags.js";
import { kindOf } from "../../../go/types/kinds.js";
import type { VarSymbol } from "../../../go/types/model.js";
import { quote } from "../../code.js";
import type { RuleContext, TraceEntry } from "../../rule.js";
import { isUse, type NilSource, type Site } from "./source.js";

/** Also where the value has gone through a variable or an accessor. */
function fieldBehind({ values }: Site): VarSymbol | undefined {
  return values[0]?.sources.find((source): source is VarSymbol => "role" in source && source.role === "field");
}

export const optionalField: NilSource = {
  class: "belief",
  propose(context, site) {
    const symbol = fieldBehind(site);
    if (!symbol || (isUse(site) && kindOf(symbol.type) === "slice")) return undefined;
    const isOwn = symbol.package?.origin === "tree";
    if (!isOwn && !isOptionalField(symbol)) return undefined;
    const message = `the field ${quote(symbol.name)} is documented to be nil at times`;
    const trace = (): TraceEntry[] =>
      isOwn ? signsOf(context, symbol) : [{ file: context.code.file, at: site.expr, message }];
    return { key: symbol, subject: { kind: "variable", symbol }, trace };
  },
};

/** Where the field is left nil, and a test that expects that. Either is enough. */
function signsOf(context: RuleContext, symbol: VarSymbol): TraceEntry[] {
  const { declaration } = context.code.info;
  const all = context.index.testsOf({ kind: "variable", symbol }, declaration.package).items;
  const tests = all.filter((it) => it.declaration.node !== declaration.node);
  const test = tests.find(({ kind }) => kind === "tolerates") ?? tests[0];
  const expected = test && entry(test, `the field ${quote(symbol.name)} is compared with nil, so it can be nil`);
  return [whereLeftNil(context, symbol), expected].filter((sign) => sign !== undefined);
}

function whereLeftNil(context: RuleContext, field: VarSymbol): TraceEntry | undefined {
  const { index } = context;
  const name = `the field ${quote(field.name)}`;
  if (isDecoded(field) && field.file && field.ident) {
    return { file: field.file, at: field.ident, message: `${name} stays nil where the decoded input lacks it` };
  }
  const literals = index.literalsOf(field).items;
  const conditional = literals.find(({ sets }) => sets === "sometimes");
  if (conditional) return entry(conditional, `${name} is only set under a condition`);
  const writes = index.writesOf(field).items;
  const cleared = writes.find(({ kind }) => kind === "clears");
  if (cleared) return entry(cleared, `${name} is set to nil`);
  const produced = [...literals, ...writes].find((write) => givesNil(context, write));
  if (produced) return entry(produced, `${name} is set to a result that can be nil`);
  const omitted = literals.filter(({ sets }) => sets === "never");
  const unset = omitted.find(({ isConstructor }) => isConstructor) ?? omitted[0];
  return unset && entry(unset, `${name} is left unset`);
}

export function givesNil({ flow }: RuleContext, { callee }: Write | Literal): boolean {
  const outcomes = callee?.package?.origin === "tree" ? (flow.summaryOf(callee)?.outcomes ?? []) : [];
  return outcomes.some(
    ({ results: [first] }) => first?.evidence?.origin.cause === "result" && first.evidence.origin.root === "literal",
  );
}

function entry({ declaration, at }: Habit | Write | Literal, message: string): TraceEntry {
  return { file: declaration.file, at, message };
}
