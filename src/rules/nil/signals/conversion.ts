/** Signals for a nil that is put into an interface. */
import { type Harm, onlyLogsAny } from "../../../go/engine.js";
import { holdsAny, kindOf } from "../../../go/types/kinds.js";
import { isErrorType } from "../../../go/types/predicates.js";
import type { Case, Signals } from "./case.js";

export const CONVERSION_SIGNALS = {
  boxed: ["It is put into an interface.", ({ box }) => box],
  "as-error": ["It becomes an `error`, which means failure to whoever gets it.", standsForFailure],
  "error-type": [
    "It becomes an `error`, whatever is made of that.",
    ({ box }) => box && isErrorType(box.conversion.to),
  ],
  "as-any": ["It becomes an `any`.", ({ box }) => box && holdsAny(box.conversion.to)],
  returned: ["The interface is returned.", ({ box }) => box?.conversion.site === "return"],
  collection: ["It is a slice or a map.", ({ box }) => box && ["slice", "map"].includes(kindOf(box.conversion.from))],
  "only-shown": ["The interface only goes to loggers and test assertions.", isOnlyShown],
  unpacked: ["It has just come out of an interface, in a type switch.", isUnpacked],
  "nil-safe-type": [
    "A method of the interface tests its receiver.",
    (it) => isOwnType(it) && nilSafety(it).includes(true),
  ],
  "nil-safe-methods": [
    "All methods of the interface accept nil.",
    (it) => nilSafety(it).length && !nilSafety(it).includes(false),
  ],
  "dereferenced-here": ["This function dereferences the same field.", isDereferencedHere],
  "harm-is-test": ["The interface is later compared with nil.", (it) => harmFor(it)?.kind === "test"],
  "harm-panics": ["The nil inside is dereferenced.", (it) => harmFor(it)?.kind === "call" || harmFor(it)?.isThenUsed],
  "harm-is-near": ["The harm is at most two moves away.", (it) => (harmFor(it)?.moves.length ?? Infinity) <= 2],
  "harm-is-stored": [
    "On its way to the harm it lies in a field or a variable.",
    (it) => harmFor(it)?.moves.some(({ kind }) => kind === "store"),
  ],
  "fatal-anyway": ["A nil interface would end the program at that comparison.", (it) => harmFor(it)?.isFatal],
} satisfies Signals;

const harms = new WeakMap<Case, Harm | undefined>();

export function harmFor(it: Case): Harm | undefined {
  const { box, index, own, evidence, source } = it;
  if (box && !harms.has(it)) {
    const occasion = source === "failure" ? "failure" : evidence && !evidence.doubts?.length ? "evidence" : "any";
    harms.set(it, index.harmOf(own, box.conversion, occasion));
  }
  return harms.get(it);
}

/** An error that goes to code that we can read is judged by what that code does. */
function standsForFailure({ own, box }: Case): boolean {
  if (!box || !isErrorType(box.conversion.to)) return false;
  return own.seen.handlingsOf(box.conversion).every(({ action }) => {
    const callee = action.kind === "argument" ? action.call.callee : undefined;
    return !callee?.symbol || callee.qualified === "errors.Join" || box.conversion.site !== "argument";
  });
}

function isOnlyShown({ own, box }: Case): boolean {
  const actions = box ? own.seen.handlingsOf(box.conversion).map(({ action }) => action) : [];
  return (
    actions.length > 0 &&
    actions.every(
      (it) => it.kind === "argument" && (onlyLogsAny(it.call, it.index) || it.call.callee.model.isAssertion),
    )
  );
}

function isDereferencedHere({ own, subject }: Case): boolean {
  if (subject?.kind !== "variable") return false;
  return (
    own.seen.handlingsOf(subject.symbol).some(({ action }) => action.kind === "use") ||
    [...own.seen.calls.keys()].some(({ hasReceiver, args }) => hasReceiver && args[0]?.slot.symbol === subject.symbol)
  );
}

function nilSafety({ index, box }: Case): boolean[] {
  return box ? index.allowNil(box.conversion) : [];
}

function isOwnType({ box }: Case): boolean {
  const type = box?.conversion.from.kind === "pointer" ? box.conversion.from.element : box?.conversion.from;
  return type?.kind === "named" && type.symbol.package?.origin !== "table";
}

function isUnpacked({ code, site: { slot } }: Case): boolean {
  return (
    slot.symbol !== undefined && code.all("CaseClause").some((clause) => code.info.bindingOf(clause) === slot.symbol)
  );
}
