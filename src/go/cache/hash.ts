import { hash } from "node:crypto";

/** 132 bits. Source comes from strangers, who must not be able to make two texts with one hash. */
export const HASH_LENGTH = 22;

export function hashOf(content: string | Uint8Array): string {
  return hash("sha256", content, "base64url").slice(0, HASH_LENGTH);
}

/** A text that is shorter than its hash stands for itself. */
export function shortened(text: string): string {
  return text.length < HASH_LENGTH ? text : hashOf(text);
}
