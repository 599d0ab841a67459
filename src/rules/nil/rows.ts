import type { Confidence } from "../catalog.js";
import type { SignalName } from "./signals/signals.js";

/** A signal must hold, or with `!` must not. Of a list, all must be met. */
export type Requirement =
  SignalName | `!${SignalName}` | readonly Requirement[] | { readonly any: readonly Requirement[] };

type Entry = readonly [id: string, confidence: Confidence | "none", when: readonly Requirement[], reason: string];

const any = (...requirements: Requirement[]): Requirement => ({ any: requirements });

const NOT_RETURNED_ERROR = any("!as-error", "!returned");
const NEEDED_TEST = any("!contradiction", "!always-set");
const FOLLOWED_CONVERSION: Requirement = ["boxed", "!from-optional-field", "!from-tested-entry"];
const OWN_FIELD: Requirement = ["from-optional-field", "of-receiver", "!in-closure"];
const UNHANDLED: Requirement = ["!handled-here", "!handled-by-caller"];

/** The judge's table. `npm run eval -- rows` shows how each row does on labelled findings and known bugs. */
// biome-ignore format: a table reads best with the requirements and the reason of a row on a line each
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
  ["nil-is-passed", "medium", [any(["callee-may-skip", "from-omitted", "always", "map-write", "given"], ["contradiction", "!boxed", "!in-test", "parameter", "!callee-may-skip", any("related", "sibling"), "nil-arrives"])],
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
  ["boxed-field", "high", ["boxed", "from-optional-field", "!collection", "!dereferenced-here", "left-nil", any("never-trusted", "mostly-tested"), "!nil-safe-type", "harm-is-test", "!fatal-anyway", any("harm-panics", ["!as-any", any("tested-elsewhere", "set-conditionally", "cleared", "!set-later")])],
    "A field that the module leaves nil goes into an interface, where a test for nil misses it."],
  ["boxed-ruled-out", "none", ["boxed", any("callee", "discarded"), any("asked", "constant-arguments", "mostly-trusted")],
    "The caller seems to know that it gets a value."],
  ["boxed-and-harmful", "high", [FOLLOWED_CONVERSION, any(["!from-failure", "harm-panics"], ["!from-lookup", "!collection", "harm-is-test", any("!as-any", "from-zero"), any("!from-failure", "harm-panics", "!nil-safe-type"), any("returned", "!nil-safe-methods")]), NEEDED_TEST],
    "A later test for nil misses the nil inside the interface, or a method dereferences it."],
  ["boxed-without-harm", "low", ["boxed", "!belief", any("returned", "harm-panics", ["harm-is-test", "!from-checked"])],
    "Nothing is seen to go wrong, but code that tests the interface for nil would miss it."],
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
  ["always", "high", ["always", "!from-late-test"],
    "It is nil whenever this code runs."],
  ["needless-test", "low", ["contradiction", any("test-serves-loop", ["!test-handles-nil", "!beside-test", "always-set"])],
    "The test has another purpose, or is needless: nothing brings a nil here."],
  ["set-in-time", "low", ["!belief", any("behind-select", [any("from-zero", "from-literal"), any("cases-listed", "set-in-same-loop", "own-search")])],
    "The author has listed the cases, or knows the order of events."],
  ["contradiction", "high", ["contradiction", any("beside-test", "test-handles-nil", ["exported", any("parameter", "from-late-test")], ["nil-arrives", any("of-receiver", "!left-nil")])],
    "The function expects nil in one place only, and its test has a slip, or a caller can bring the nil."],
  ["defensive-test", "low", ["contradiction"],
    "The function tests for nil in one place only, but nothing shows that a nil arrives."],
  ["unset", "high", ["certain"],
    "On a path that nothing rules out, the value is never set."],

  // A nil beside an error or `ok`.
  ["cannot-fail", "none", ["from-failure", "!fails-any-time", any([any("discarded", ["standard", "!method"]), "constant-arguments"], "only-error-ruled-out")],
    "The call cannot fail on these arguments, or its only error is ruled out."],
  ["dropped-error", "high", ["from-failure", "discarded", "!by-convention", any("fails-any-time", ["written-nil", "key-from-caller", "takes-text", "!private"])],
    "The error is dropped although the call can fail at any time, or on a text that a stranger passes."],
  ["input-may-fail", "medium", [any("from-walk-entry", ["from-failure", "discarded", "strict-parser", "takes-text"])],
    "The error of a parser or a walk is ignored, which is safe only for input that the program has made."],
  ["contract-known", "low", ["contract", any(["discarded", "!asserts-any"], ["from-missing", "!comma-ok"], ["strict-parser", "!takes-text"])],
    "The author has done without the error or `ok`, or has built the input, and mostly knows the outcome."],
  ["contract", "high", [any("contract", ["not-ok", "!discarded", "!passed-through"])],
    "The value is used on a path where its error or `ok` says that there is none."],

  // A callee or a map that can give nil.
  ["caller-knows", "none", [any("callee", "from-lookup"), any("asked", "changed-before", ["constant-arguments", "!nil-nil"]), any("!from-success", "!checked-later")],
    "The caller has asked for the value, has just added it, or names one that is always there."],
  ["documented-nil", "high", ["callee", any(["from-result", "standard", any("takes-text", "of-parameter", "key-from-caller")], ["from-success", "!conditional", any("!method", "checked-later")])],
    "The standard library documents this nil, or it is an error, which is nil on success."],
  ["nil-nil", "high", ["nil-nil", "!remote", any("written-nil", ["from-implementation", "searches", "tested-elsewhere"]), "!mostly-trusted"],
    "The callee returns nil with no error, which a test of the error does not catch."],
  ["not-found", "high", [any(["from-lookup", "!conditional", any(["called", "key-from-caller"], ["map-write", "never-filled"])], ["from-result", "!standard", "searches", "!remote", any(["written-nil", "key-from-caller", "!private", "never-trusted"], ["tested-twice", "mostly-tested"]), "!handled-here"])],
    "The callee or map gives nil for what it lacks, and a stranger chooses the key, or most other callers test for nil."],
  ["maybe-not-found", "medium", ["callee", "!standard", "searches", "!remote", any("from-implementation", "written-nil", "mostly-tested"), "!mostly-trusted", "!handled-here"],
    "The callee gives nil for what it lacks or cannot read, but this caller may know its input."],
  ["may-be-nil", "low", [any("callee", "from-lookup")],
    "The callee or map can give nil, mostly for a reason that this caller can rule out."],

  // A field that the rest of the module leaves nil.
  ["map-left-out", "high", [OWN_FIELD, "exported", "!decoded", "map-write", "!sibling", "set-conditionally", "!set-later", "!handled-here"],
    "The constructor makes the map only under a condition, and an exported method writes to it regardless."],
  ["field-left-out", "medium", [OWN_FIELD, "!decoded", "!related", "!sibling", any(["exported", "map-write", "constructor-leaves-out", "!set-later"], ["exported", "!given", any(["map-write", "set-lazily"], ["set-conditionally", "!set-later", "few-users"])], ["cleared", "!set-later", "cleared-by-caller"], "option-omitted"), "!handled-here"],
    "The module makes or leaves a value without this field, and the method uses it regardless."],
  ["optional-input", "medium", ["from-optional-field", "!related", any(["of-request", "!given"], ["marked-optional", "!set-later", any("!given", "left-nil"), any("tested-elsewhere", ["map-write", "!given"]), "!validated", "never-trusted"]), UNHANDLED],
    "Whoever writes the request or input decides whether the field is there, and no code fills it in."],
  ["optional-elsewhere", "low", [any("from-optional-field", "from-tested-entry"), "!related", any("of-request", "documented-optional", ["tested-elsewhere", "!validated", "never-trusted", any("marked-optional", "cleared", "from-tested-entry")]), UNHANDLED],
    "Other code allows for nil, but a default, an order of calls or the only sender mostly rules it out here."],
  ["trusted", "none", [],
    "Something shows that it can be nil, but such a value is mostly set wherever it is used."],
];
