/** All text from a repository passes through here, and comes out unable to mention, link, or end what encloses it. */
import type { Place } from "./change.js";

const MAX_TEXT_LENGTH = 1000;
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\p{Cs}]/gu;
const PUNCTUATION = /[\\*_[\]<>&~|$]/g;
/** GitHub finds mentions, references and links after it has undone escapes, so only a gap stops them. */
const LINK_TRIGGER = /@|#|:(?=\/\/)|www(?=\.)/gi;
const ZERO_WIDTH_SPACE = "\u200B";

/** A commit as GitHub shows it. */
export interface Commit {
  /** Like `https://github.com/owner/name`. */
  readonly repositoryUrl: string;
  readonly sha: string;
}

export function code(text: string): string {
  const safe = oneLine(text);
  const ticks = "`".repeat(longestBacktickRun(safe) + 1);
  const padding = ticks.length > 1 || safe === "" ? " " : "";
  return ticks + padding + safe + padding + ticks;
}

/** A message in which code stands between single backticks. */
export function prose(message: string): string {
  const plain = (text: string): string =>
    text.replaceAll("`", "'").replace(PUNCTUATION, "\\$&").replace(LINK_TRIGGER, `$&${ZERO_WIDTH_SPACE}`);
  const parts = oneLine(message).split(/`([^`]+)`/);
  return parts.map((part, index) => (index % 2 ? code(part) : plain(part))).join("");
}

export function codeBlock(language: string, lines: readonly string[]): string {
  const fence = "`".repeat(Math.max(3, longestBacktickRun(lines.join("\n")) + 1));
  return [fence + language, ...lines, fence].join("\n");
}

export function permalink({ path, line }: Place, { repositoryUrl, sha }: Commit): string {
  const encoded = [...Buffer.from(path)].map((byte) => {
    const character = String.fromCharCode(byte);
    return /[\w./-]/.test(character) ? character : `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  });
  return `[${code(`${path}:${line}`)}](${repositoryUrl}/blob/${sha}/${encoded.join("")}#L${line})`;
}

/** As many whole items as fit, and a count of the others. A cut inside an item could open what it encloses. */
export function listWithin(maxBytes: number, items: readonly string[]): string {
  let room = maxBytes - 40;
  const fitting = items.findIndex((item) => {
    room -= Buffer.byteLength(item) + 1;
    return room < 0;
  });
  return (fitting < 0 ? items : [...items.slice(0, fitting), `- and ${items.length - fitting} more`]).join("\n");
}

export function paragraphs(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Cuts between characters. */
export function clip(text: string, maxBytes: number): string {
  if (Buffer.byteLength(text) <= maxBytes) return text;
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(maxBytes - 3));
  return `${text.slice(0, read)}...`;
}

function oneLine(text: string): string {
  return clip(text.replace(INVISIBLE, " "), MAX_TEXT_LENGTH);
}

function longestBacktickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
