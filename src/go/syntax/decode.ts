import { isAscii, isUtf8 } from "node:buffer";

const REPLACEMENT = "\uFFFD";

/** Drops a byte-order mark. Each stray byte becomes one U+FFFD, so that offsets can be traced back to bytes. */
export function decodeSource(bytes: Uint8Array): string {
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).subarray(hasMark ? 3 : 0);
  if (isAscii(buffer)) return buffer.toString("latin1");
  return isUtf8(buffer) ? buffer.toString("utf8") : decodeDamaged(buffer);
}

function decodeDamaged(buffer: Buffer): string {
  let text = "";
  let validFrom = 0;
  for (let at = 0; at < buffer.length; ) {
    const length = sequenceLength(buffer, at);
    if (length === 0) {
      text += buffer.toString("utf8", validFrom, at) + REPLACEMENT;
      validFrom = at + 1;
    }
    at += length || 1;
  }
  return text + buffer.toString("utf8", validFrom);
}

/** Zero where no valid sequence starts. */
function sequenceLength(buffer: Buffer, at: number): number {
  const lead = buffer[at] ?? 0;
  if (lead < 0x80) return 1;
  const length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
  return isUtf8(buffer.subarray(at, at + length)) ? length : 0;
}
