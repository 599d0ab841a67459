/** What the standard library documents and its source does not show. */
import type { VarSymbol } from "../types/model.js";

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

export function isDocumentedNil(qualified: string | undefined): boolean {
  return qualified !== undefined && DOCUMENTED_NIL.has(qualified);
}

/** Fields of standard structs for which a nil interface means "use the default". */
const DEFAULTED_FIELD =
  /^(?:net\/http\.(?:Transport|Jar|Handler|Body)|net\/http\/httputil\.(?:Transport|BufferPool)|os\/exec\.Std(?:in|out|err)|crypto\/tls\.(?:Rand|ClientSessionCache|KeyLogWriter)|net\.LocalAddr)$/;

export function isDefaultedField({ name, package: owner }: VarSymbol): boolean {
  return DEFAULTED_FIELD.test(`${owner?.importPath}.${name}`);
}

/** For a standard function that combines its arguments, the method that the result calls on each. */
export function methodCalledOnAll(qualified: string | undefined): string | undefined {
  return qualified === "io.MultiWriter" ? "Write" : qualified === "io.MultiReader" ? "Read" : undefined;
}
