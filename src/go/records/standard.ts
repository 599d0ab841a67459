/** The standard library's summaries, which `npm run generate:summaries` works out from Go's own source. */
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { NIL_BY_CONVENTION } from "../exec/convention.js";
import type { InputUse, Outcome, Summary } from "../exec/summary.js";
import type { UseKind } from "../ir/ir.js";
import {
  amend,
  FALSE,
  type Input,
  NIL,
  NON_NIL,
  nilBecause,
  TRUE,
  UNKNOWN_VALUE,
  type Value,
} from "../ir/values/value.js";
import { isDocumentedNil } from "../models/standard-library.js";
import { qualifiedName } from "../types/format.js";
import { isNilable, kindOf } from "../types/kinds.js";
import type { FuncSymbol, Type } from "../types/model.js";
import { isErrorType, isExported, underlying } from "../types/predicates.js";

export const SUMMARIES_FOLDER = fileURLToPath(new URL("../../../data/summaries", import.meta.url));

/** A summary as it is stored. What is absent is empty. */
export interface StoredSummary {
  /** For each outcome one letter per result, then the inputs that it needs to be nil (`0=n`) or not (`0=v`). */
  readonly outcomes: readonly string[];
  /** By parameter: how it is used, with `?` where only some paths do. */
  readonly uses?: Readonly<Record<Input, string>>;
  /** The interface parameters that end in a comparison with nil. */
  readonly tests?: readonly number[];
}

const failing = (onFailure: "always" | "sometimes"): Value =>
  nilBecause({ origin: { id: 0, cause: "failure", at: { start: 0, end: 0 }, onFailure }, step: undefined });
const DOCUMENTED = nilBecause({
  origin: { id: 0, cause: "result", root: "literal", at: { start: 0, end: 0 } },
  step: undefined,
});

/** Nil beside an error: Always, Sometimes or by Convention. Nil as Documented: surely, or (`d`) perhaps. */
const LETTERS: Readonly<Record<string, Value>> = {
  _: UNKNOWN_VALUE,
  v: NON_NIL,
  n: NIL,
  t: TRUE,
  f: FALSE,
  A: failing("always"),
  S: failing("sometimes"),
  C: NIL_BY_CONVENTION,
  D: DOCUMENTED,
  d: amend(DOCUMENTED, { nil: undefined }),
};

const packages = new Map<string, Readonly<Record<string, StoredSummary>>>();
const summaries = new WeakMap<FuncSymbol, Summary>();

export function standardSummary(symbol: FuncSymbol): Summary | undefined {
  const known = summaries.get(symbol.generic);
  const stored = known ? undefined : storedSummary(symbol);
  if (!stored) return known;
  const uses = Object.entries(stored.uses ?? {}).map(([input, how]) => ({
    input,
    kind: how.replace("?", "") as UseKind,
    isSure: !how.endsWith("?"),
    step: undefined,
  }));
  const summary = {
    outcomes: stored.outcomes.map(readOutcome),
    uses,
    isPure: leavesCallerAlone(symbol),
    mayExit: false,
  };
  summaries.set(symbol.generic, summary);
  return summary;
}

export function storedSummary(symbol: FuncSymbol): StoredSummary | undefined {
  const importPath = symbol.package?.importPath ?? "";
  let table = packages.get(importPath);
  if (!table) {
    const path = `${SUMMARIES_FOLDER}/${importPath}.json`;
    table = existsSync(path) ? (JSON.parse(readFileSync(path, "utf8")) as Record<string, StoredSummary>) : {};
    packages.set(importPath, table);
  }
  const name = qualifiedName(symbol).slice(importPath.length + 1);
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

/** Standard code can only change what it is handed, or wait for other goroutines to do so. */
function leavesCallerAlone({ name, type, receiver, package: owner }: FuncSymbol): boolean {
  if (/^(?:Wait|Sleep|Gosched|Parse|Run)$/.test(name) && (receiver || type.results.length === 0)) return false;
  if (owner?.importPath === "fmt") return !/scan/i.test(name);
  if (receiver && owner?.importPath === "reflect" && /^(?:Set|Call)/.test(name)) return false;
  if (receiver && hasOpenFields(receiver.type)) return false;
  return type.params.every((param) => {
    const kind = kindOf(param.type);
    const holdsOthers =
      kind === "slice" && kindOf((param.type.kind === "slice" && param.type.element) || type) !== "basic";
    return (
      isErrorType(param.type) || !(holdsOthers || ["pointer", "func", "interface", "map", "typeParam"].includes(kind))
    );
  });
}

/** A method may fill such fields in, as `Start` does a command's `Process`. */
function hasOpenFields(receiver: Type): boolean {
  const shape = receiver.kind === "pointer" ? underlying(receiver.element) : undefined;
  return shape?.kind === "struct" && shape.fields.some(({ name, type }) => isExported(name) && isNilable(type));
}

function readOutcome(text: string): Outcome {
  const [letters = "", ...needs] = text.split(" ");
  const assumed = needs.map((need): [Input, Value] => [need.slice(0, -2), LETTERS[need.slice(-1)] ?? UNKNOWN_VALUE]);
  return { results: [...letters].map((letter) => LETTERS[letter] ?? UNKNOWN_VALUE), assumed: new Map(assumed) };
}

/** Keeps what is true of every platform and release: what is nil, and what is done with the parameters. */
export function toStored(
  symbol: FuncSymbol,
  summary: Summary,
  allUses: readonly InputUse[],
  tests: readonly number[],
): StoredSummary {
  const letterOf = ({ nil, evidence, scalar, stale }: Value, index: number): string => {
    const { cause, onFailure } = evidence?.origin ?? {};
    if (cause === "failure") return onFailure === "always" ? "A" : onFailure === "assumed" ? "C" : "S";
    if (index === 0 && (cause || nil) && isDocumentedNil(qualifiedName(symbol))) return nil ? "D" : "d";
    // Deferred code may yet turn a panic into this result, as it does in `fmt.Sscanf`.
    if (stale && nil !== false) return "_";
    if (typeof scalar?.equals === "boolean") return scalar.equals ? "t" : "f";
    return nil === undefined ? "_" : nil ? "n" : "v";
  };
  const outcomes = summary.outcomes.map(({ results, assumed }) => {
    const needs = [...assumed].filter(([input, { nil }]) => nil !== undefined && !input.includes("."));
    return [results.map(letterOf).join(""), ...needs.map(([input, { nil }]) => `${input}=${nil ? "n" : "v"}`)].join(
      " ",
    );
  });
  const uses = allUses.filter(({ input }) => !input.includes("."));
  return {
    outcomes: [...new Set(outcomes)],
    ...(uses.length > 0 && {
      uses: Object.fromEntries(uses.map((use) => [use.input, use.kind + (use.isSure ? "" : "?")])),
    }),
    ...(tests.length > 0 && { tests }),
  };
}
