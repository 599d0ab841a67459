const STYLE_CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

export type Style = keyof typeof STYLE_CODES;
export type Paint = (style: Style, text: string) => string;

/** Colours for a terminal, unless `NO_COLOR` (https://no-color.org) says otherwise. */
export function painter(stream: { readonly isTTY?: boolean }, env: NodeJS.ProcessEnv): Paint {
  const colours = stream.isTTY && !env.NO_COLOR && env.TERM !== "dumb";
  return colours ? (style, text) => `\x1b[${STYLE_CODES[style]}m${text}\x1b[0m` : (_, text) => text;
}

/** One line in which no character of a source file or its name can steer the terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\t)[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, "\uFFFD");
}

/** Standard error carries all that is not the result, so that standard output can be piped. */
export function printNote(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export function printError(message: string): void {
  printNote(`nilbot: ${message.trim().replace(/\s*\n\s*/g, " ")}`);
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** The cause of a failed system call without Node's code and path, such as "permission denied". */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
