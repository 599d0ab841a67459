// biome-ignore-all format: a table reads best with the requirements and the reason of a row on a line each
import type { Confidence } from "../catalog.js";
import type { SignalName } from "./signals/signals.js";

/** A signal must hold, or with `!` must not. Of a list, all must be met. */
export type Requirement =
  SignalName | `!${SignalName}` | readonly Requirement[] | { readonly any: readonly Requirement[] };

type Entry = readonly [id: string, confidence: Confidence | "none", when: readonly Requirement[], reason: string];

const any = (...requirements: Requirement[]): Requirement => ({ any: requirements });

/** `written-out` comes last, because it is seldom met and takes the longest search. */
const orWrittenOut = (...requirements: Requirement[]): Requirement => any(...requirements, "written-out");

const NOT_RETURNED_ERROR = any("!as-error", "!returned");
const NEEDED_TEST = any("!contradiction", "!always-set");
const SLIP_IN_TEST = any("beside-test", "test-handles-nil");
const MISLEADS_TEST: Requirement =
  ["harm-is-test", "!from-lookup", "!collection", any("!as-any", "from-zero"), any("!from-failure", "harm-panics", "!nil-safe-type"), any("returned", "!nil-safe-methods")];
const HARMFUL_VALUE: Requirement =
  ["boxed", "!from-optional-field", "!from-tested-entry", any(["!from-failure", "harm-panics"], MISLEADS_TEST), NEEDED_TEST];
const NIL_FIELD: Requirement =
  ["from-optional-field", "!collection", "!dereferenced-here", "left-nil", any("never-trusted", "mostly-tested")];
const HARMFUL_FIELD: Requirement =
  ["boxed", NIL_FIELD, "!nil-safe-type", "harm-is-test", "!fatal-anyway", any("harm-panics", ["!as-any", any("tested-elsewhere", "set-conditionally", "cleared", "!set-later")])];
const DOES_FAIL: Requirement =
  ["!error-excused", any("fails-outside", ["takes-text", "checked-later"]), any("!by-convention", "standard", "fails-with-nil")];
const NIL_NIL: Requirement =
  ["nil-nil", "!remote", any("written-nil", ["from-implementation", "searches", "tested-elsewhere"]), "!mostly-trusted"];
const NOT_FOUND: Requirement = ["callee", "!standard", "searches", "!remote", "!mostly-trusted", "!handled-here"];
const OWN_FIELD: Requirement = ["from-optional-field", "of-receiver", "!in-closure", "!decoded", "!sibling", "!handled-here"];
const FIELD_LEFT_OUT = any(
  ["exported", "map-write", "constructor-leaves-out", "!set-later"],
  ["exported", "!given", any(["map-write", "set-lazily"], ["set-conditionally", "!set-later", "few-users"])],
  ["cleared", "!set-later", "cleared-by-caller"],
  "option-omitted",
);
const OPTIONAL_INPUT: Requirement =
  ["marked-optional", "!set-later", any("!given", "left-nil"), any("tested-elsewhere", ["map-write", "!given"]), "!validated", "never-trusted"];
const UNHANDLED: Requirement = ["!related", "!handled-here", "!handled-by-caller"];

/** The judge's table. `npm run eval -- rows` shows how each row does on labelled findings and known bugs. */
export const TABLE: readonly Entry[] = [
  // What holds for every class.
  ["on-purpose", "none", [any(["from-token", any("boxed", "in-callee", "constant"), any(NOT_RETURNED_ERROR, "in-test")], ["in-test", any("belief", "constant", "from-omitted", "panic-expected"), NOT_RETURNED_ERROR])],
    "A converted nil only names a type, and a test passes a nil or expects a panic on purpose."],
  ["index", "none", ["indexed", any("!always", "callee", "belief", "doubted")],
    "An index into a slice that may be nil is a question of its length."],
  ["boxed-error", "high", ["boxed", "as-error", "!only-shown", any(["from-zero", "!conditional", "set-in-closure-only"], ["from-optional-field", "!conditional", "!in-closure", "left-nil", "!mostly-trusted"], [any("!belief", "from-lookup"), "!doubted", "!related", "!sibling", any("!in-test", "returned", ["from-zero", "!always"]), "!unpacked"])],
    "An `error` that holds a nil pointer turns success into failure."],
  ["doubted", "none", ["doubted"],
    "The path that brings the nil probably cannot run."],
  ["nil-is-passed", "medium", [any(["callee-may-skip", "from-omitted", "always", "map-write", "given"], ["contradiction", "!boxed", "!in-test", "parameter", "!callee-may-skip", any("related", "sibling"), "nil-arrives", "written-out"])],
    "A caller does pass the nil, but a condition may keep it from the use."],
  ["callee-may-skip", "none", ["callee-may-skip"],
    "The caller may know that the callee does not get to its use."],
  ["guarded", "none", ["!belief", "!from-late-test", any("related", "sibling", "in-stored-closure")],
    "A condition that has to do with the nil stands before the use, and is probably its guard."],

  // A nil that is put into an interface.
  ["boxed-knowingly", "none", ["boxed", any("only-shown", "unpacked", "test-serves-loop", ["in-test", any("always", "!from-zero")])],
    "Loggers, copiers and tests cope with a typed nil, or mean to have one."],
  ["boxed-collection", "none", ["boxed", "collection", any("belief", ["!harm-panics", any("!from-zero", "!harm-is-near")])],
    "A nil slice or map is an everyday value."],
  ["boxed-field", "high", [HARMFUL_FIELD, orWrittenOut("set-conditionally", ["harm-is-near", "!handled-by-caller"])],
    "A field that the module leaves nil goes into an interface, where a test for nil misses it."],
  ["boxed-field-set-in-time", "low", [HARMFUL_FIELD],
    "The field is nil somewhere, but mostly in another value, or before it gets here."],
  ["boxed-ruled-out", "none", ["boxed", any("callee", "discarded"), any("asked", "constant-arguments", "mostly-trusted")],
    "The caller seems to know that it gets a value."],
  ["boxed-failure", "high", [HARMFUL_VALUE, "from-failure", orWrittenOut(["fails-outside", "!harm-is-stored", any("harm-panics", "discarded")])],
    "The result of a call that failed is used as an interface, where a test for nil misses it."],
  ["boxed-and-harmful", "high", [HARMFUL_VALUE, "!from-failure", orWrittenOut("always", "error-type", ["!as-any", any(["from-zero", "!in-test", "harm-is-test"], "chosen-by-input")])],
    "A later test for nil misses the nil inside the interface, or a method dereferences it."],
  ["boxed-maybe-nil", "medium", [HARMFUL_VALUE, "!as-any", "harm-is-test", any(["from-failure", "fails-outside", any("harm-panics", ["harm-is-stored", "harm-is-near"])], ["!from-failure", "harm-is-near"])],
    "A test for nil would miss it, but the program may rule the nil out, or end on the failure that brings it."],
  ["boxed-without-harm", "low", ["boxed", "!belief", any("returned", "harm-panics", ["harm-is-test", any("!from-checked", HARMFUL_VALUE)])],
    "Code that tests the interface for nil would miss it, but the nil or its harm is mostly ruled out."],
  ["boxed", "none", ["boxed"],
    "Too little shows that it is nil here, or that this does harm."],

  // A nil that the function itself shows.
  ["foreign-method", "medium", ["foreign-method", "from-checked", "!in-test", "test-handles-nil"],
    "The function expects nil and goes on to call a method, which may accept it."],
  ["unknown-type", "none", [any("foreign-method", ["unknown-type", "!from-checked"])],
    "Without the source of its type, nothing shows that this use panics."],
  ["told-elsewhere", "none", [any(["from-late-test", "!used-on-every-path", any("!parameter", "!nil-arrives")], ["in-callee", "from-omitted", any(["never-written", "!tested-elsewhere"], ["map-write", any("constructor-leaves-out", "set-lazily")])])],
    "The branch may know more than the test further down, or the callee gets the finding."],
  ["partial-result", "low", ["by-convention", "!standard", any("takes-callback", ["!checked-later", "!returned-with-error", any("always", "fails-with-result")]), "!fails-with-nil"],
    "This callee may well return a result beside its error."],
  ["fails-a-test", "low", ["in-test", "!belief"],
    "In a test, a panic is just another way to fail."],
  ["other-method", "low", ["behind-interface", "!from-omitted", "!contract", "!written-out"],
    "Some methods behind the interface dereference it, but the caller may know that it has another."],
  ["always", "high", ["always", "!from-late-test", orWrittenOut(["!from-mismatch", "!from-failure", any("!behind-select", "!set-in-same-loop")], ["from-failure", "!error-excused", "fails-outside"])],
    "It is nil whenever this code runs."],
  ["needless-test", "low", ["contradiction", any("test-serves-loop", ["!test-handles-nil", "!beside-test", "always-set"])],
    "The test has another purpose, or is needless: nothing brings a nil here."],
  ["set-in-time", "low", ["!belief", any("behind-select", [any("from-zero", "from-literal"), any("cases-listed", "set-in-same-loop", "own-search")])],
    "The author has listed the cases, or knows the order of events."],
  ["contradiction", "high", ["contradiction", any([SLIP_IN_TEST, orWrittenOut(["!parameter", "chosen-by-input"])], ["nil-arrives", "written-out"])],
    "The function's test for nil has a slip, and input or a caller can bring the nil."],
  ["slip-in-test", "medium", ["contradiction", any(SLIP_IN_TEST, ["used-on-every-path", "nil-arrives"])],
    "The function's test for nil has a slip, but the nil may never come."],
  ["defensive-test", "low", ["contradiction"],
    "The function tests for nil in one place only, but nothing shows that a nil arrives."],
  ["unset", "high", ["certain", orWrittenOut(["from-never-set", "map-write"])],
    "Nothing ever makes the map, or the value is not set on a path that nothing rules out."],
  ["maybe-unset", "medium", ["certain"],
    "A path leaves the value unset, but the program may never take it."],

  // A nil beside an error or `ok`.
  ["cannot-fail", "none", ["from-failure", "!fails-any-time", any([any("discarded", ["standard", "!method"]), "constant-arguments"], "only-error-ruled-out")],
    "The call cannot fail on these arguments, or its only error is ruled out."],
  ["dropped-error", "high", ["from-failure", "discarded", "!by-convention", any(["fails-any-time", "!changed-before"], "written-nil"), "written-out"],
    "The error is dropped, although the callee can fail and nothing has checked its arguments."],
  ["ignored-failure", "medium", [any(["from-walk-entry", "!root-only"], ["from-failure", "discarded", any("uses-network", ["!standard", "fails-outside", any("searches", "fails-with-nil")])])],
    "The error is ignored, although the call can fail at any time."],
  ["contract-known", "low", ["contract", any("from-walk-entry", ["discarded", "!asserts-any"], ["from-missing", "!comma-ok"], ["strict-parser", "!takes-text"], ["from-mismatch", "!written-out"])],
    "The author has done without the error or `ok`, or the program has made the input, and so knows the outcome."],
  ["contract", "high", [any("contract", ["not-ok", "!discarded", "!passed-through"]), orWrittenOut("!from-failure", DOES_FAIL)],
    "The value is used on a path where its error or `ok` says that there is none."],
  ["may-not-fail", "medium", ["from-failure"],
    "The value is used despite its error, but the callee may not fail here, or may give a value all the same."],

  // A callee or a map that can give nil.
  ["caller-knows", "none", [any("callee", "from-lookup"), any("asked", "changed-before", ["constant-arguments", "!nil-nil", "!written-out"]), any("!from-success", "!checked-later")],
    "The caller has asked for the value, has just added it, or names one that is always there."],
  ["documented-nil", "high", [any(["from-result", "standard", any("takes-text", "of-parameter", "key-from-caller"), orWrittenOut("chosen-by-input")], ["from-success", "!conditional", "written-out"])],
    "The standard library documents this nil for some input, or it is an error, which is nil on success."],
  ["documented-nil-known", "medium", [any(["from-result", "standard", "takes-text"], ["from-success", "!conditional", "!method", any("checked-later", "chosen-by-input")])],
    "The nil is documented, but the program may have made the text itself, or know that the call fails."],
  ["nil-nil", "high", [NIL_NIL, orWrittenOut(["searches", any("!in-callee", "tested-elsewhere")])],
    "The callee returns nil with no error for what it does not find, which a test of the error does not catch."],
  ["maybe-nil-nil", "medium", [NIL_NIL, any("!in-callee", "tested-elsewhere")],
    "The callee returns nil with no error, but for a reason that this caller may rule out."],
  ["not-found", "high", [any(["from-lookup", "!conditional", any(["map-write", "never-filled"], ["called", "key-from-caller", "written-out"])], [NOT_FOUND, "written-nil", "key-from-caller", orWrittenOut(["!method", "left-to-importers"])])],
    "The callee or map gives nil for what it lacks, and nothing has made sure of the key."],
  ["maybe-not-found", "medium", [NOT_FOUND, orWrittenOut([any("key-from-caller", "takes-text"), any("written-nil", "mostly-tested"), "chosen-by-input"])],
    "The callee gives nil for what it lacks, but the key may have been checked."],
  ["may-be-nil", "low", [any("callee", "from-lookup")],
    "The callee or map can give nil, mostly for a reason that this caller can rule out."],

  // A field that the rest of the module leaves nil.
  ["map-left-out", "high", [OWN_FIELD, "exported", "map-write", "set-conditionally", "!set-later"],
    "The constructor makes the map only under a condition, and an exported method writes to it regardless."],
  ["field-left-out", "medium", [OWN_FIELD, "!related", FIELD_LEFT_OUT, "written-out"],
    "The module makes or leaves a value without this field, and the method uses it regardless."],
  ["optional-input", "medium", ["from-optional-field", any(["of-request", "!given"], [OPTIONAL_INPUT, "written-out"]), UNHANDLED],
    "Whoever writes the request or input decides whether the field is there, and no code fills it in."],
  ["entry-left-out", "medium", ["from-tested-entry", "tested-elsewhere", "never-trusted", UNHANDLED, "written-out"],
    "Other code allows for a missing entry, and nothing has made sure of this key."],
  ["optional-elsewhere", "low", [any("from-optional-field", "from-tested-entry"), any("of-request", "documented-optional", OPTIONAL_INPUT, [OWN_FIELD, FIELD_LEFT_OUT], ["tested-elsewhere", "!validated", "never-trusted", any("marked-optional", "cleared", "from-tested-entry")]), UNHANDLED],
    "Other code allows for nil, but a default, an order of calls or the only sender mostly rules it out here."],
  ["trusted", "none", [],
    "Something shows that it can be nil, but such a value is mostly set wherever it is used."],
];
