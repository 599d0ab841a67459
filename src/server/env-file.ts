/** `.env` is read as dotenv reads it. That never complains, so each line is checked here for what dotenv would lose. */
import { readFileSync } from "node:fs";
import { parse } from "dotenv";
import { SettingsError } from "./settings.js";
import { isMeantForNilbot, isVariable, unknownVariable } from "./variables.js";

export const ENV_FILE = ".env";

const ASSIGNMENT = /^\s*(?:export\s+)?([\w.-]+)(?:\s*=|:\s)(.*)$/s;
const QUOTED = /^(["'`])(?:\\\1|(?!\1)[\s\S])*\1\s*(?:#.*)?$/;

/** Told of each line or variable that has no effect, or another than it seems to have. It never repeats a value. */
export type Warn = (warning: string) => void;

interface Statement {
  readonly line: number;
  /** Undefined for a line that is no assignment. */
  readonly name: string | undefined;
  /** All that follows the equals sign. */
  readonly written: string;
}

/** Empty where there is no such file. */
export function readEnvBytes(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return Buffer.alloc(0);
    throw new SettingsError([`${file} cannot be read (${code}).`]);
  }
}

/** Windows PowerShell writes UTF-16, which shows in the byte-order mark or in the zero beside the first character. */
export function encodingOf([first, second]: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

/** The variables of a `.env` file, under those of the real environment. Throws where a value in use would be misread. */
export function withEnvFile(env: NodeJS.ProcessEnv, file: string, warn: Warn = () => {}): NodeJS.ProcessEnv {
  const real = Object.fromEntries(Object.entries(env).filter(([, value]) => value));
  checkEnvironment(real, warn);
  const bytes = readEnvBytes(file);
  const values = new Map<string, string>();
  const problems = new Map<string, string>();
  for (const { line, name, written } of statementsOf(new TextDecoder(encodingOf(bytes)).decode(bytes))) {
    const place = `${file}:${line}`;
    const note = (warning: string | undefined): void => void (warning && warn(`${place}: ${warning}`));
    if (name === undefined) {
      note("this line is ignored, since it is not of the form NAME=value.");
      continue;
    }
    const value = parse(`${name}=${written}`)[name] ?? "";
    if (isVariable(name)) {
      if ((values.get(name) || value) !== value) note(`${name} is set a second time, and the last value counts.`);
      if (real[name] && value && real[name] !== value) note(`${name} is overridden by the environment.`);
      const fault = misreading(name, written, value);
      problems.delete(name);
      if (fault?.isFatal && !real[name]) problems.set(name, `${place}: ${name} ${fault.text}`);
      else note(fault && `${name} ${fault.text}`);
    } else note(unknownVariable(name, "file"));
    values.set(name, value);
  }
  if (problems.size > 0) throw new SettingsError([...problems.values()]);
  return { ...Object.fromEntries(values), ...real };
}

function checkEnvironment(env: NodeJS.ProcessEnv, warn: Warn): void {
  for (const [name, value = ""] of Object.entries(env)) {
    const unknown = isMeantForNilbot(name) && unknownVariable(name, "environment");
    if (unknown) warn(unknown);
    if (isVariable(name) && /^(["']).*\1$/.test(value)) {
      warn(`${name} has quotes around its value, which count as part of it. \`docker run --env-file\` keeps them.`);
    }
  }
}

/** Leaves out empty lines and comments. A value in quotes can span lines. */
function* statementsOf(text: string): Generator<Statement> {
  const lines = text.split(/\r\n?|\n/);
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    if (/^\s*(?:#|$)/.test(lines[index] ?? "")) continue;
    const [, name, rest = ""] = ASSIGNMENT.exec(lines[index] ?? "") ?? [];
    const [, quote] = /^\s*(["'`])(?!.*\1)/.exec(rest) ?? [];
    const last = quote ? lines.findIndex((later, at) => at > index && later.includes(quote)) : -1;
    const whole = [rest, ...lines.slice(index + 1, Math.max(0, last + 1))].join("\n");
    const spansLines = last > index && QUOTED.test(whole.trim());
    if (spansLines) index = last;
    yield { line, name, written: spansLines ? whole : rest };
  }
}

function misreading(name: string, written: string, value: string): { text: string; isFatal: boolean } | undefined {
  const trimmed = written.trim();
  const isQuoted = QUOTED.test(trimmed);
  if (!isQuoted && /^["'`]/.test(trimmed)) {
    return { text: "has a quote that is not closed at the end of its value.", isFatal: true };
  }
  if (/^[“”„‘’].*[“”‘’]$/.test(value)) {
    return { text: "is between typographic quotes: use straight ones.", isFatal: true };
  }
  if (/[\uFFFD\p{Cf}]/u.test(value)) {
    return { text: "holds an invisible character or one that is not UTF-8: type it again.", isFatal: true };
  }
  if (name !== "PRIVATE_KEY" && /[\r\n]/.test(value.trim())) {
    return {
      text: "holds a line break, which `\\n` and `\\r` become in double quotes: use single ones.",
      isFatal: true,
    };
  }
  if (!isQuoted && /^(?:[^#]*[^#\s])?#/.test(written)) {
    // Docker and shells keep the rest. After a number or a word, it can only be a comment.
    const isFatal = /SECRET|URL|PROXY/i.test(name) && value !== "off";
    return { text: "is cut off at its `#`: quote the value, or put a space before a comment.", isFatal };
  }
  if (!trimmed.startsWith("'") && /\$\{\w+\}|^\$[A-Z_]+\b|^\$\(|^~\//.test(value)) {
    return { text: "is taken as it is written: nothing in it is expanded as a shell would.", isFatal: false };
  }
  return undefined;
}
