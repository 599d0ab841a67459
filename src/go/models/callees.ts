/**
 * What a call does, where the callee's source cannot show it: exits behind hooks, loggers and assertions. A name counts
 * only for library code and the methods of interfaces. The module's own functions are judged by their bodies.
 */
import { basicNameOf, holdsAny } from "../types/kinds.js";
import type { FuncSymbol, Signature } from "../types/model.js";
import { isErrorType } from "../types/predicates.js";
import { type Decoder, decoderOf } from "./decoders.js";

const EXITS = /^(?:os\.Exit|syscall\.Exit|runtime\.Goexit|testing\.\w+\.(?:Fatalf?|FailNow|Skipf?|SkipNow))$/;
const TEST_LIBRARY_EXIT =
  /\/ginkgo(?:\/v\d+)?\.(?:Fail|Skip|AbortSuite)$|\/testify\/(?:require\.Fail(?:Now)?|assert\.FailNow)f?$/;
/** The names that packages `log` and `testing` have set as a convention. */
const FATAL_NAME = /^(?:Fatal|Panic)(?:f|ln|w|S|Depthf?|Context|Ctx)?$|^FailNow$/;
/** The last two are beego's, which end a request with a panic. */
const EXIT_NAME = /^(?:Exit(?:f|ln|Depth)?|OsExit|FlushAndExit|CustomAbort|StopRun)$/;
const SKIP_NAME = /^Skip(?:f|Now)?$/;
const LOGGING_NAME =
  /^(?:Log|(?:P|[SF]p)rint|Debug|Info|Warn|Error|Trace|Notice)(?:f|ln|w|S|ing|ingf|ingln|Context)?$|^(?:WithError|Err|Msgf?)$/;
const ASSERTION_LIBRARY = /\/testify\/|^gotest\.tools\/|\/gomega\b|\/quicktest\b|\/go-quicktest\/|\/check\.v1\b/;
const ERROR_PREDICATE = /^(?:(?:github\.com\/pkg\/)?errors\.(?:Is|As)|os\.Is(?:NotExist|Exist|Permission|Timeout))$/;

export interface CalleeModel {
  /** It never returns. */
  readonly exits: boolean;
  /** It reports what it is given, and neither changes nor acts on it. */
  readonly onlyLogs: boolean;
  /** It belongs to a test library, which works through reflection and may end the test. */
  readonly isAssertion: boolean;
  /** It is true only for an error that is not nil, like `errors.Is`. */
  readonly isErrorPredicate: boolean;
  readonly decoder: Decoder | undefined;
}

/** As much as the checker knows of a callee. Without a signature, its package was not found. */
export interface NamedCallee {
  /** The last name before the parentheses; empty where there is none. */
  readonly name: string;
  /** Like `os.Open` or `net/http.Client.Do`; known also where the package was not found. */
  readonly qualified: string | undefined;
  readonly symbol: FuncSymbol | undefined;
  readonly signature: Signature | undefined;
}

export function modelOf(callee: NamedCallee): CalleeModel {
  const { name, qualified = "", symbol, signature } = callee;
  const isOwn = symbol ? symbol.package?.origin === "tree" && symbol.generic.declaration !== undefined : !!signature;
  const isAssertion = ASSERTION_LIBRARY.test(qualified);
  return {
    exits: EXITS.test(qualified) || TEST_LIBRARY_EXIT.test(qualified) || (!isOwn && exitsByConvention(callee)),
    onlyLogs: !isAssertion && (isPrintLike(signature) || (!isOwn && LOGGING_NAME.test(name))),
    isAssertion,
    isErrorPredicate: ERROR_PREDICATE.test(qualified),
    decoder: decoderOf(callee.qualified),
  };
}

function exitsByConvention({ name, qualified, symbol, signature }: NamedCallee): boolean {
  // zerolog's `Fatal()` returns an event, which exits once it is sent.
  if (qualified?.includes("/zerolog")) return FATAL_NAME.test(name);
  if (signature && signature.results.length > 0) return false;
  if (FATAL_NAME.test(name)) return true;
  if (EXIT_NAME.test(name)) return !(symbol?.receiver && symbol.declaration);
  if (SKIP_NAME.test(name)) return !symbol?.declaration && (name !== "Skip" || !signature);
  // Ginkgo is mostly imported with a dot.
  return name === "Fail" && !signature && !qualified;
}

/** Like `log.Printf`: no results, and any number of values of any type. One that takes a condition is an assertion. */
function isPrintLike(signature: Signature | undefined): boolean {
  const values = signature?.variadic && signature.results.length === 0 ? signature.params.at(-1) : undefined;
  if (!signature || !values || !holdsAny(values.type)) return false;
  return signature.params.every(({ type }) => basicNameOf(type) !== "bool" && !isErrorType(type));
}
