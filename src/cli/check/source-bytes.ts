import { isUtf8 } from "node:buffer";

/** Stray bytes are 0x80 to 0xFF. Added to this they become lone surrogates, which no UTF-8 text holds. */
const STRAY_BYTE_BASE = 0xdc00;
const STRAY_BYTE = /([\uDC80-\uDCFF])/u;

/**
 * Text that `encodeSource` turns back into exactly these bytes. Each byte that is not UTF-8 is one UTF-16 unit, as it
 * is for the engine, so the engine's columns apply. A byte-order mark stays.
 */
export function decodeSource(source: Uint8Array): string {
  const bytes = Buffer.from(source.buffer, source.byteOffset, source.length);
  if (isUtf8(bytes)) return bytes.toString();
  let text = "";
  for (let at = 0; at < bytes.length; ) {
    const length = [1, 2, 3, 4].find((n) => isUtf8(bytes.subarray(at, at + n)));
    text += length
      ? bytes.toString("utf8", at, at + length)
      : String.fromCharCode(STRAY_BYTE_BASE + bytes.readUInt8(at));
    at += length ?? 1;
  }
  return text;
}

export function encodeSource(text: string): Buffer {
  const parts = text.split(STRAY_BYTE);
  return Buffer.concat(
    parts.map((part, i) => (i % 2 === 1 ? Buffer.of(part.charCodeAt(0) - STRAY_BYTE_BASE) : Buffer.from(part))),
  );
}

export function hasStrayBytes(text: string): boolean {
  return STRAY_BYTE.test(text);
}
