import { createHash } from "node:crypto";

/** 132 bits. Source comes from strangers, who must not be able to make two texts with one hash. */
export const HASH_LENGTH = 22;

export function hashOf(...parts: readonly (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part);
  return hash.digest("base64url").slice(0, HASH_LENGTH);
}

/** A text that is shorter than its hash stands for itself. */
export function shortened(text: string): string {
  return text.length < HASH_LENGTH ? text : hashOf(text);
}
