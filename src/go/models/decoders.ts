/** Functions that write their result through an argument of an interface type. */

import { holdsAny } from "../types/kinds.js";
import { lookupMember } from "../types/members.js";
import type { Type, VarSymbol } from "../types/model.js";
import { isExported, underlying } from "../types/predicates.js";

export interface Decoder {
  /** The argument that is filled, not counting a receiver. */
  readonly position: number;
  /** Whether all later arguments are filled too. */
  readonly isVariadic?: boolean;
  /** What it can fill without a pointer. */
  readonly accepts?: "map" | "slice" | "scanner";
  /** Set where it chooses the types that it puts into an `any`. */
  readonly makes?: "json" | "decoded";
  /** It documents nil as the way to skip a value. */
  readonly skipsNil?: boolean;
}

const STANDARD: Readonly<Record<string, Decoder>> = {
  "encoding/json.Unmarshal": { position: 1, makes: "json" },
  "encoding/json.Decoder.Decode": { position: 0, makes: "json" },
  "encoding/json/v2.Unmarshal": { position: 1, makes: "decoded" },
  "encoding/json/v2.UnmarshalRead": { position: 1, makes: "decoded" },
  "encoding/xml.Unmarshal": { position: 1 },
  "encoding/xml.Decoder.Decode": { position: 0 },
  "encoding/xml.Decoder.DecodeElement": { position: 0 },
  "encoding/gob.Decoder.Decode": { position: 0, skipsNil: true },
  "encoding/asn1.Unmarshal": { position: 1 },
  "encoding/asn1.UnmarshalWithParams": { position: 1 },
  "encoding/binary.Read": { position: 2, accepts: "slice" },
  "encoding/binary.Decode": { position: 2, accepts: "slice" },
  "errors.As": { position: 1 },
  "github.com/pkg/errors.As": { position: 1 },
  "database/sql.Row.Scan": { position: 0, isVariadic: true, accepts: "scanner" },
  "database/sql.Rows.Scan": { position: 0, isVariadic: true, accepts: "scanner" },
  "fmt.Scan": { position: 0, isVariadic: true, accepts: "scanner" },
  "fmt.Scanln": { position: 0, isVariadic: true, accepts: "scanner" },
  "fmt.Scanf": { position: 1, isVariadic: true, accepts: "scanner" },
  "fmt.Sscan": { position: 1, isVariadic: true, accepts: "scanner" },
  "fmt.Sscanln": { position: 1, isVariadic: true, accepts: "scanner" },
  "fmt.Sscanf": { position: 2, isVariadic: true, accepts: "scanner" },
  "fmt.Fscan": { position: 1, isVariadic: true, accepts: "scanner" },
  "fmt.Fscanln": { position: 1, isVariadic: true, accepts: "scanner" },
  "fmt.Fscanf": { position: 2, isVariadic: true, accepts: "scanner" },
  "net/rpc.Client.Call": { position: 2, skipsNil: true },
};

const LIBRARY =
  /^(?:gopkg\.in|go\.yaml\.in|sigs\.k8s\.io|github\.com)\/(?:.*[/-])?(?:yaml|toml|json|json-iterator\/go)(?:[./]v\d+)?\./;

/** Whether a decoder may choose a type somewhere near the top of it. */
export function mayHoldData(type: Type, depth = 4): boolean {
  const base = underlying(type);
  if (depth === 0) return false;
  if (base.kind === "struct") return base.fields.some((it) => isExported(it.name) && mayHoldData(it.type, depth - 1));
  return type.kind === "typeParam" || holdsAny(type) || ("element" in base && mayHoldData(base.element, depth - 1));
}

/** A struct tag that keeps decoders away from its field. */
export function isSkippedByTag({ tag = "" }: VarSymbol): boolean {
  return /\b(?:json|yaml):"-"/.test(tag);
}

/** Decoders leave such a type to its own method. */
export function decodesItself(type: Type): boolean {
  return ["UnmarshalJSON", "UnmarshalYAML"].some((name) => lookupMember(type, name));
}

/** The method after which a JSON decoder gives each number as a `json.Number`. */
export const USE_NUMBER = "encoding/json.Decoder.UseNumber";

/** `qualified` is like `encoding/json.Decoder.Decode`. */
export function decoderOf(qualified: string | undefined): Decoder | undefined {
  if (qualified === undefined) return undefined;
  if (Object.hasOwn(STANDARD, qualified)) return STANDARD[qualified];
  const name = LIBRARY.test(qualified) ? qualified.replace(LIBRARY, "") : "";
  if (name === "Unmarshal" || name === "UnmarshalStrict") return { position: 1, accepts: "map", makes: "decoded" };
  return name === "Decoder.Decode" ? { position: 0, accepts: "map", makes: "decoded" } : undefined;
}

/** The counterpart of a decoder: it takes a value and gives bytes. */
export function isEncoder(qualified: string | undefined): boolean {
  const unmarshal = qualified?.replace(/\.Marshal(?:Indent)?$/, ".Unmarshal");
  return unmarshal !== qualified && decoderOf(unmarshal) !== undefined;
}
