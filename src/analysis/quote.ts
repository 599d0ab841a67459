const MAX_QUOTED_LENGTH = 80;

/** Text from a repository, in a form that cannot break out of a message: short, on one line, between backticks. */
export function quote(value: unknown): string {
  const text = typeof value === "string" ? value : describe(value);
  const safe = text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, " ").replaceAll("`", "'");
  return `\`${safe.length > MAX_QUOTED_LENGTH ? `${safe.slice(0, MAX_QUOTED_LENGTH)}...` : safe || '""'}\``;
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return "[...]";
  return typeof value === "object" && value !== null ? "{...}" : String(value);
}

/** Control characters, line separators, and the marks that change the direction of text. */
export const STEERING = /(?!\t)[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** One line that reads as it is written, for places that show plain text. */
export function visible(text: string): string {
  return text.replace(STEERING, "\uFFFD");
}
