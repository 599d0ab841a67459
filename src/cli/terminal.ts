import { STEERING, visible } from "../analysis/quote.js";

const ZERO_WIDTH_SPACE = "\u200B";
/** The runner of GitHub Actions takes `::` at the start of a line for a command, and `##[` anywhere in it. */
const WORKFLOW_COMMAND = /^\s*:(?=:)|#(?=#\[)/g;

const STYLE_CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

export type Style = keyof typeof STYLE_CODES;
export type Paint = (style: Style, text: string) => string;

/** Colours for a terminal, unless `NO_COLOR` (https://no-color.org) says otherwise. */
export function painter(stream: { readonly isTTY?: boolean }, env: NodeJS.ProcessEnv): Paint {
  const colours = stream.isTTY && !env.NO_COLOR && env.TERM !== "dumb";
  return colours ? (style, text) => `\x1b[${STYLE_CODES[style]}m${text}\x1b[0m` : (_, text) => text;
}

/** One line in which no character of a source file or its name can steer a terminal or a workflow. */
export function printable(text: string): string {
  return visible(text).replace(WORKFLOW_COMMAND, `$&${ZERO_WIDTH_SPACE}`);
}

/** JSON of the same value that is as safe to print. */
export function printableJson(json: string): string {
  const escaped = (character: string): string =>
    character === "\n" ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return json.replace(STEERING, escaped).replace(/#(?=#\[)/g, escaped);
}

/** Standard error carries all that is not the result, so that standard output can be piped. */
export function printNote(text: string): void {
  const print = (): void => void process.stderr.write(`${printable(text)}\n`);
  // Both streams may go into one pipe, where the note must not overtake a result that waits for a slow reader.
  if (process.stdout.writableLength > 0) process.stdout.write("", print);
  else print();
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
