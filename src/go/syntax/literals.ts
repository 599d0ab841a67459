/** The values that literals spell. */
import { isUtf8 } from "node:buffer";

const ESCAPE = /\\(?:x[0-9a-fA-F]{2}|[0-7]{3}|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|.)/g;
const ESCAPE_OR_TEXT = new RegExp(`${ESCAPE.source}|[^\\\\]+`, "g");
/** Or one that Go does not have. */
const NUMERIC_ESCAPE = /\\[^abfnrtv\\"']/;
const NAMED_ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, f: 12, n: 10, r: 13, t: 9, v: 11 };
const MAX_CODE_POINT = 0x10ffff;

/** Undefined where the bytes of the string are not UTF-8, since JavaScript could not tell such strings apart. */
export function stringValue(literal: string): string | undefined {
  const content = literal.slice(1, -1);
  if (literal.startsWith("`")) return content.replaceAll("\r", "");
  if (!content.includes("\\")) return content;
  if (!NUMERIC_ESCAPE.test(content)) return content.replace(ESCAPE, (it) => String.fromCharCode(escapeValue(it)));
  const bytes = Buffer.concat((content.match(ESCAPE_OR_TEXT) ?? []).map(bytesOf));
  return isUtf8(bytes) ? bytes.toString("utf8") : undefined;
}

function bytesOf(piece: string): Uint8Array {
  if (!piece.startsWith("\\")) return Buffer.from(piece);
  const value = escapeValue(piece);
  const isCodePoint = piece[1]?.toLowerCase() === "u" && value <= MAX_CODE_POINT;
  return isCodePoint ? Buffer.from(String.fromCodePoint(value)) : Uint8Array.of(value);
}

function escapeValue(sequence: string): number {
  const letter = sequence.charAt(1);
  if (sequence.length === 2) return NAMED_ESCAPES[letter] ?? letter.charCodeAt(0);
  return /\d/.test(letter) ? Number.parseInt(sequence.slice(1), 8) : Number.parseInt(sequence.slice(2), 16);
}

export function runeValue(literal: string): bigint {
  const content = literal.slice(1, -1);
  return BigInt(content.startsWith("\\") ? escapeValue(content) : (content.codePointAt(0) ?? 0));
}

export function intValue(literal: string): bigint {
  // Most are short, and a number converts much faster than text.
  const plain =
    literal.length < 15 && (literal[0] !== "0" || literal.length === 1 || literal[1] === "x")
      ? Number(literal)
      : Number.NaN;
  if (!Number.isNaN(plain)) return BigInt(plain);
  const digits = literal.replaceAll("_", "");
  return BigInt(/^0[0-7]+$/.test(digits) ? `0o${digits.slice(1)}` : digits);
}

export function floatValue(literal: string): number {
  const digits = literal.replaceAll("_", "");
  const hex = /^0x([0-9a-f]*)\.?([0-9a-f]*)p(.+)$/i.exec(digits);
  if (!hex) return Number(digits);
  const [, whole = "", fraction = "", exponent = ""] = hex;
  return Number(BigInt(`0x${whole}${fraction}`)) * 2 ** (Number(exponent) - 4 * fraction.length);
}
