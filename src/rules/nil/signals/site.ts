/** Signals about the place of harm and the way to it, for every class. */
import { isAlwaysNil } from "../../../go/engine.js";
import { isTestFile, servesTests } from "../../../go/models/files.js";
import { isExported } from "../../../go/types/predicates.js";
import { encloses } from "../../code.js";
import { expectsPanic } from "../../expected-panic.js";
import type { Case, Signal } from "./signal.js";

export const SITE_SIGNALS = {
  always: ["It is nil on every path that gets here.", ({ site }) => isAlwaysNil(site)],
  doubted: ["The engine has recorded a doubt on its path.", ({ evidence }) => evidence?.doubts?.length],
  conditional: ["Some condition stands between the source and the use.", (it) => it.conditions().length > 0],
  enclosed: ["The use is inside a branch that the source is not in.", isEnclosed],
  "behind-select": ["A case of a `select` stands between the source and the use.", isBehindSelect],
  "in-stored-closure": ["It is used in a function literal that may run much later, or never.", isInStoredClosure],
  "in-closure": ["It is used in a function literal.", ({ site }) => site.place.run.madeAt],
  "in-test": ["The file is a test.", ({ code }) => isTestFile(code.file)],
  "serves-tests": ["The file is a test, or imports a test library.", ({ code }) => servesTests(code.file)],
  "panic-expected": ["The test recovers from a panic, or asserts one.", ({ code }) => expectsPanic(code)],
  private: ["Only its own package can call this function.", isPrivate],
  "in-callee": ["A callee dereferences it.", ({ use }) => use?.callee],
  "callee-may-skip": [
    "The callee dereferences it on some paths only.",
    ({ use }) => use?.callee && !use.callee.use.isSure,
  ],
  constant: ["The expression is a nil that is written out.", ({ site }) => site.slot.fixed],
  "unknown-type": [
    "Its type is from a package that is not at hand.",
    ({ use }) => !use?.callee && use?.slot.type.kind === "unknown",
  ],
  "foreign-method": [
    "The method's source is not at hand, so it may accept nil.",
    ({ use }) => use?.kind === "foreign-method",
  ],
  indexed: ["It is a slice that is indexed.", ({ use }) => use?.kind === "index"],
  "map-write": ["It is a map that is written to.", ({ use }) => use?.kind === "map-write"],
  called: ["It is a function that is called.", ({ use }) => use?.kind === "call"],
  channel: ["It is a channel.", ({ use }) => use?.kind === "send" || use?.kind === "receive" || use?.kind === "close"],
} satisfies Record<string, Signal>;

/** `if c { use }`, as opposed to `if c { return }; use`. */
function isEnclosed({ code, site, conditions }: Case): boolean {
  const around = code
    .around(site.expr)
    .filter(({ kind }) => /^(?:If|Switch|TypeSwitch|For|Range)Stmt$|^BinaryExpr$/.test(kind));
  return conditions().some(({ guard }) => {
    const statement = code.around(guard.branch.node).find(({ kind }) => kind.endsWith("Stmt"));
    return around.some(
      (outer) => outer === statement || (outer.kind === "BinaryExpr" && encloses(outer, guard.branch.node)),
    );
  });
}

/** Its channel may only be ready once the value is there. */
function isBehindSelect({ code, site: { expr }, evidence }: Case): boolean {
  const at = evidence?.origin.at;
  return code.around(expr).some((clause) => {
    const isBefore = at !== undefined && encloses(clause, at) && at.start < expr.end;
    return clause.kind === "CommClause" && clause.communication && !isBefore && clause.communication.end < expr.start;
  });
}

function isInStoredClosure({ site, evidence }: Case): boolean {
  for (let { run } = site.place; run.madeAt; run = run.madeAt.place.run) {
    if ((evidence?.origin.at.start ?? Infinity) < run.graph.start && !run.madeAt.closure.runs) return true;
  }
  return false;
}

function isPrivate({ code: { info } }: Case): boolean {
  return info.func !== undefined && !isExported(info.func.name) && info.declaration.package.name !== "main";
}
