/** What libraries and Go's conventions say about errors. All names are qualified, like `fmt.Errorf`. */
import type { FuncSymbol } from "../types/model.js";
import { isErrorType } from "../types/predicates.js";
import type { NamedCallee } from "./callees.js";

/** Standard packages that document one type for the errors of their functions. */
const DOCUMENTED_TYPES: readonly (readonly [callee: RegExp, type: string])[] = [
  [/^strconv\./, "strconv.NumError"],
  [/^net\/(?:url\.Parse|http\.(?:Client\.)?(?:Do|Get|Head|Post))/, "net/url.Error"],
  [/^os\.(?:Open|Create|L?[sS]tat|Mkdir|Remove|Ch|Read|WriteFile|Truncate)/, "io/fs.PathError"],
  [/^os\.(?:Link|Symlink|Rename)$/, "os.LinkError"],
  [/^os\/exec\.LookPath$/, "os/exec.Error"],
  [/^syscall\./, "syscall.Errno"],
  [/^regexp[./]/, "regexp/syntax.Error"],
  [/^go\/parser\./, "go/scanner.ErrorList"],
  [/^net\.(?:Dial|Listen|\w*(?:Listener|Conn)\.)/, "net.OpError"],
  [/^net\./, "net.Error"],
];

const ERROR_LIBRARY = /^(?:errors|golang\.org\/x\/xerrors|github\.com\/(?:pkg|cockroachdb)\/errors)\.(\w+)$/;

function nameInErrorLibrary(qualified: string | undefined): string {
  return ERROR_LIBRARY.exec(qualified ?? "")?.[1] ?? "";
}

/** It makes or wraps an error, and has no failure of its own. */
export function isErrorLibrary(callee: string | undefined): boolean {
  return callee === "fmt.Errorf" || /errors?(?:\/v\d+)?\.\w+$/.test(callee ?? "");
}

export function isDocumentedErrorType(callee: string | undefined, type: string): boolean {
  return DOCUMENTED_TYPES.some(([pattern, documented]) => documented === type && pattern.test(callee ?? ""));
}

/** It formats its arguments into an error that is never nil. */
export function formatsError(callee: string | undefined): boolean {
  return callee === "fmt.Errorf" || nameInErrorLibrary(callee) === "Errorf";
}

export function createsError(callee: string | undefined): boolean {
  return formatsError(callee) || nameInErrorLibrary(callee) === "New";
}

/** Its result has an `Unwrap` method. */
export function wrapsErrors(callee: string | undefined): boolean {
  return formatsError(callee) || nameInErrorLibrary(callee) === "Join";
}

/** It wraps its first argument, and gives nil where that is nil. */
export function wrapsUnlessNil(callee: string | undefined): boolean {
  return /^(?:Wrapf?|WithMessagef?|WithStack)$/.test(nameInErrorLibrary(callee));
}

/** Like `errors.As`. */
export function findsErrorByType(callee: string | undefined): boolean {
  return nameInErrorLibrary(callee) === "As";
}

/** `errors.Unwrap`, pkg/errors' `Cause`, or one of the methods that they call. */
export function unwrapsError({ name, qualified, symbol }: NamedCallee): boolean {
  return /^(?:Unwrap|Cause)$/.test(symbol?.receiver || !qualified ? name : nameInErrorLibrary(qualified));
}

/** A method that package `errors` calls on each error of a chain. */
export function isChainMethod({ name, receiver, type }: FuncSymbol): boolean {
  const comparesErrors = name === "Is" && type.params.some((param) => isErrorType(param.type));
  return receiver !== undefined && (comparesErrors || name === "As" || name === "Unwrap");
}
