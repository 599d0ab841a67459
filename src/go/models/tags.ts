/** What the struct tags of the common encoders say of a field. */
import type { VarSymbol } from "../types/model.js";

const ENCODED = /\b(?:json|yaml|toml|xml|mapstructure|protobuf|bson|hcl|koanf):"(?!-")/;
const REQUIRED = /\b(?:validate|binding):"(?:[^"]*,)?required\b|\bprotobuf:"[^"]*,req,/;

/** A decoder fills it in, and leaves it nil where the input lacks it. */
export function isDecoded({ tag = "" }: VarSymbol): boolean {
  return ENCODED.test(tag) && !REQUIRED.test(tag);
}

/** Its author expects the input to lack it at times. */
export function isMarkedOptional(field: VarSymbol): boolean {
  return isDecoded(field) && /,(?:omitempty|omitzero|optional)\b/.test(field.tag ?? "");
}

export function isProtobufField(field: VarSymbol): boolean {
  return isDecoded(field) && /\bprotobuf:"/.test(field.tag ?? "");
}

/** One of several alternatives, of which other fields or messages say which is there. */
export function isOneOf(field: VarSymbol): boolean {
  return /,oneof"/.test(field.tag ?? "");
}
