import type { Call } from "../ir/ir.js";
import type { Evidence } from "../ir/values/evidence.js";
import { FALSE, NIL, NON_NIL, nilBecause, TRUE, UNKNOWN_VALUE } from "../ir/values/value.js";
import { failsWithObject } from "../models/kubernetes.js";
import { kindOf } from "../types/kinds.js";
import type { Signature, Type } from "../types/model.js";
import { isErrorType } from "../types/predicates.js";
import { NO_ASSUMPTIONS } from "./state.js";
import type { Summary } from "./summary.js";

const NOWHERE = { start: 0, end: 0 };
const FAILS_BY_CONVENTION: Evidence = {
  origin: { id: 0, cause: "failure", at: NOWHERE, onFailure: "assumed" },
  step: undefined,
};
export const NIL_BY_CONVENTION = nilBecause(FAILS_BY_CONVENTION);
const OPAQUE: Summary = {
  outcomes: [{ results: [], assumed: NO_ASSUMPTIONS }],
  uses: [],
  isPure: false,
  mayExit: true,
};

/** A nil slice or channel beside an error does no harm worth following. */
export function isUsedThroughNil(type: Type): boolean {
  const kind = kindOf(type);
  return kind === "pointer" || kind === "func" || kind === "map" || (kind === "interface" && !isErrorType(type));
}

/** Whether the last result is an `error` that says if the others can be used. */
export function pairsWithError(types: readonly Type[]): boolean {
  const last = types.at(-1);
  return last !== undefined && isErrorType(last) && types.some(isUsedThroughNil);
}

/** What Go's conventions say of a function whose body is not at hand. */
export function conventionalSummary(signature: Signature | undefined): Summary {
  if (!signature || signature.results.length < 2) return OPAQUE;
  const types = signature.results.map((result) => result.type);
  if (!pairsWithError(types) || failsWithObject(signature)) return OPAQUE;
  const others = types.slice(0, -1);
  const success = [...others.map(() => UNKNOWN_VALUE), NIL];
  const failure = others.map((type) => (isUsedThroughNil(type) ? NIL_BY_CONVENTION : UNKNOWN_VALUE));
  const outcomes = [success, [...failure, NON_NIL]].map((results) => ({ results, assumed: NO_ASSUMPTIONS }));
  return { ...OPAQUE, outcomes };
}

const MATCHES_ERROR: Summary = {
  outcomes: [
    { results: [TRUE], assumed: new Map([["0", NON_NIL]]) },
    { results: [FALSE], assumed: NO_ASSUMPTIONS },
  ],
  uses: [],
  isPure: true,
  mayExit: false,
};

const MAY_MATCH_NIL: Summary = {
  ...MATCHES_ERROR,
  outcomes: [...MATCHES_ERROR.outcomes, { results: [TRUE], assumed: new Map([["0", NIL]]) }],
};

const IS_NIL: Summary = {
  ...MATCHES_ERROR,
  outcomes: [
    { results: [TRUE], assumed: new Map([["0", NIL]]) },
    { results: [FALSE], assumed: new Map([["0", NON_NIL]]) },
  ],
};

export function knownSummary({ callee, args }: Call): Summary | undefined {
  if (!callee.model.isErrorPredicate) return undefined;
  const target = callee.name === "Is" ? args[1]?.slot : undefined;
  if (target?.fixed?.nil) return IS_NIL;
  // The error that a table of cases expects is often nil.
  return target?.kind === "field" ? MAY_MATCH_NIL : MATCHES_ERROR;
}
