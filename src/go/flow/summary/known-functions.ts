/** What source cannot tell: exits that hide behind hooks, and libraries that work through reflection. */
import type { VarSymbol } from "../../types/model.js";
import { type Decoder, decoderOf } from "../dynamic/decoders.js";
import { NO_ASSUMPTIONS } from "../facts/state.js";
import { FALSE, NIL, NON_NIL, TRUE } from "../facts/value.js";
import type { Call, Callee } from "../graph/ir.js";
import type { Summary } from "./summary.js";

const EXITS = /^(?:os\.Exit|syscall\.Exit|runtime\.Goexit|testing\.\w+\.(?:Fatalf?|FailNow|Skipf?|SkipNow))$/;
export const FATAL_NAME = /^(?:[fF]atal|[pP]anic)(?:f|ln|w|S|Depthf?|Context|Ctx)?$|^FailNow$/;
const EXIT_NAME = /^(?:(?:os)?exit(?:f|ln|func|fn)?|die(?:f)?|abort|flushandexit|exitdepth)$/i;
const SKIP_NAME = /^Skip(?:f|Now)?$/;
const TEST_LIBRARY_EXIT =
  /\/ginkgo(?:\/v\d+)?\.(?:Fail|Skip|AbortSuite)$|\/testify\/(?:require\.Fail(?:Now)?|assert\.FailNow)f?$/;
/** Every name above holds one of these. */
const FINAL_WORD = /exit|fatal|panic|fail|skip|die|abort/i;
const ASSERTION_LIBRARY = /\/testify\/|^gotest\.tools\/|\/gomega\b|\/quicktest\b|\/go-quicktest\/|\/check\.v1\b/;
const LOGGING_NAME = /^(?:log|[sf]?print|debug|info|warn|error|trace|notice)(?:f|ln|w|s|ing|ingf|context)?$/i;
const ERROR_PREDICATE = /^(?:errors\.(?:Is|As)|os\.Is(?:NotExist|Exist|Permission|Timeout))$/;

/**
 * Standard functions whose documentation names nil as an answer that callers must expect. `flag.Lookup` is left out:
 * programs look up the flags that they have defined.
 */
const DOCUMENTED_NIL = new Set([
  "container/list.List.Back",
  "container/list.List.Front",
  "encoding/pem.Decode",
  "errors.Unwrap",
  "html/template.Template.Lookup",
  "text/template.Template.Lookup",
  "math/big.Int.SetString",
  "math/big.Float.SetString",
  "math/big.Rat.SetString",
]);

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

/** What a callee's name tells. Each path through a call asks again, so the answers are worked out once. */
export interface Repute {
  readonly qualified: string | undefined;
  /** Names the access path of a call that is repeated. */
  readonly pathName: string;
  readonly onlyLogs: boolean;
  readonly isAssertion: boolean;
  readonly isErrorPredicate: boolean;
  /** False where `exitsByName` is sure to be. */
  readonly soundsFinal: boolean;
  readonly decoder: Decoder | undefined;
}

export function reputeOf(name: string, qualified: string | undefined): Repute {
  const isAssertion = ASSERTION_LIBRARY.test(qualified ?? "");
  return {
    qualified,
    pathName: `${qualified ?? name}()`,
    onlyLogs: isLoggingName(name) && !isAssertion,
    isAssertion,
    isErrorPredicate: ERROR_PREDICATE.test(qualified ?? ""),
    soundsFinal: FINAL_WORD.test(name),
    decoder: decoderOf(qualified),
  };
}

/** `isSeenThrough` says that the callee's body is at hand and hides nothing. */
export function exitsByName({ callee, hasReceiver, results }: Call, isSeenThrough: () => boolean): boolean {
  const { name, qualified = "", signature, symbol } = callee;
  if (EXITS.test(qualified) || TEST_LIBRARY_EXIT.test(qualified)) return true;
  // zerolog's `Fatal()` returns an event, which exits once it is sent.
  if (qualified.includes("/zerolog")) return FATAL_NAME.test(name);
  if (results.length > 0 && signature) return false;
  if (FATAL_NAME.test(name)) return !isSeenThrough();
  if (EXIT_NAME.test(name)) return !(hasReceiver && symbol?.declaration) && !isSeenThrough();
  if (SKIP_NAME.test(name)) return !symbol?.declaration && (name !== "Skip" || !signature);
  return name === "Fail" && !signature && !hasReceiver && !callee.qualified;
}

/** A hook such as `s.fail` or `onFatal` is mostly given a function that does not return. */
export function mayGiveUp({ name }: Callee): boolean {
  return /^(?:on|handle)?(?:fail|fatal|bail|throw|raise)(?:f|fn|func|handler)?$/i.test(name);
}

export function isAssertion({ repute }: Callee): boolean {
  return repute.isAssertion;
}

/** Such a call reports what it is given, and neither changes nor acts on it. */
export function onlyLogs({ repute }: Callee): boolean {
  return repute.onlyLogs;
}

export function isLoggingName(name: string): boolean {
  return LOGGING_NAME.test(name);
}

/** Such a call does more than log, but does not decide what its caller does next. */
export function alsoLogs({ name }: Callee): boolean {
  return /^(?:[lL]og|[wW]arn|[pP]rint|[dD]ebug)\p{Lu}/u.test(name);
}

export function isErrorPredicate({ repute }: Callee): boolean {
  return repute.isErrorPredicate;
}

export function knownSummary({ callee, args }: Call): Summary | undefined {
  if (!isErrorPredicate(callee)) return undefined;
  const target = callee.name === "Is" ? args[1]?.slot : undefined;
  if (target?.fixed?.nil) return IS_NIL;
  // The error that a table of cases expects is often nil.
  return target?.kind === "field" ? MAY_MATCH_NIL : MATCHES_ERROR;
}

export function isDocumentedNil(qualified: string | undefined): boolean {
  return qualified !== undefined && DOCUMENTED_NIL.has(qualified);
}

/** Fields of standard structs for which a nil interface means "use the default". */
const DEFAULTED_FIELD =
  /^(?:net\/http\.(?:Transport|Jar|Handler|Body)|net\/http\/httputil\.(?:Transport|BufferPool)|os\/exec\.Std(?:in|out|err)|crypto\/tls\.(?:Rand|ClientSessionCache|KeyLogWriter)|net\.LocalAddr)$/;

export function isDefaultedField({ name, package: owner }: VarSymbol): boolean {
  return DEFAULTED_FIELD.test(`${owner?.importPath}.${name}`);
}

/** Whether an argument goes to a logging function that takes values of any type there. */
export function onlyLogsAny({ callee, args, packedFrom }: Call, index: number): boolean {
  const type = args[index]?.slot.type;
  return onlyLogs(callee) && (index >= packedFrom || (type?.kind === "interface" && type.methods.length === 0));
}

/** For a standard function that combines its arguments, the method that the result calls on each. */
export function methodCalledOnAll({ qualified }: Callee): string | undefined {
  return qualified === "io.MultiWriter" ? "Write" : qualified === "io.MultiReader" ? "Read" : undefined;
}
