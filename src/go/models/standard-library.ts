/** What the standard library documents and its source does not show. */
import { qualifiedName } from "../types/format.js";
import type { Type, VarSymbol } from "../types/model.js";
import { ownerOf } from "../types/symbols.js";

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

/** Fields of standard structs that are documented to be nil for some ordinary inputs. */
const OPTIONAL_FIELD =
  /^(?:net\/http\.(?:Request\.(?:TLS|Response|GetBody)|Response\.TLS)|go\/ast\.(?:Func(?:Decl\.(?:Recv|Body|Doc)|Type\.(?:Results|TypeParams))|Field\.(?:Tag|Doc|Comment)|Ident\.Obj|ImportSpec\.Name|File\.Doc))$/;

/** Those that the client and the server promise to set. */
const SET_FIELD = /^net\/http\.(?:Response\.(?:Body|Header|Request)|Request\.(?:URL|Header))$/;

export function isOptionalField(field: VarSymbol): boolean {
  return OPTIONAL_FIELD.test(standardNameOf(field));
}

export function isAlwaysSetField(field: VarSymbol): boolean {
  return SET_FIELD.test(standardNameOf(field));
}

function standardNameOf(field: VarSymbol): string {
  const owner = field.package?.origin === "table" ? ownerOf(field) : undefined;
  return owner ? `${qualifiedName(owner)}.${field.name}` : "";
}

/** It calls back with an error and a nil entry where it cannot read its root. */
export function isWalk(qualified: string | undefined): boolean {
  return /^(?:path\/filepath\.Walk(?:Dir)?|io\/fs\.WalkDir)$/.test(qualified ?? "");
}

/** Of the walks, these pass a nil entry only for their root. */
export function walksEntries(qualified: string | undefined): boolean {
  return isWalk(qualified) && qualified !== "path/filepath.Walk";
}

/** With these, reflection tells whether an interface holds a nil. */
export function findsNilInside(qualified: string): boolean {
  return /^reflect\.(?:Indirect|Value\.(?:IsNil|IsZero|IsValid))$/.test(qualified);
}

/** Its result has a form that the caller has chosen, or has been parsed before. */
export function buildsText(qualified: string): boolean {
  return /^(?:fmt|regexp|strconv|path|path\/filepath|net\/url)\./.test(qualified);
}

/** It fails for some texts that look fine to whoever wrote them. */
export function isStrictParser(qualified: string | undefined): boolean {
  return /^(?:net\/url\.Parse\w*|net\/http\.NewRequest\w*|regexp\.Compile\w*|net\.ParseCIDR|time\.LoadLocation)$/.test(
    qualified ?? "",
  );
}

/** The argument that can make a call fail. A request is refused for its URL; its method is always one of a few. */
export function decisiveArguments<T>(qualified: string | undefined, args: readonly T[]): readonly T[] {
  return qualified?.startsWith("net/http.NewRequest") ? args.slice(-2, -1) : args;
}

export function isContext(type: Type): boolean {
  return type.kind === "named" && type.symbol.name === "Context" && qualifiedName(type.symbol) === "context.Context";
}
