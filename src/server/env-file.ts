import { readFileSync } from "node:fs";
import { parse } from "dotenv";
import { SettingsError } from "./settings.js";

export const ENV_FILE = ".env";

/** Empty where there is no such file. */
export function readEnvText(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return "";
    throw new SettingsError([`${file} cannot be read (${code}).`]);
  }
}

/** The variables of a `.env` file, under those of the real environment. */
export function withEnvFile(env: NodeJS.ProcessEnv, file: string): NodeJS.ProcessEnv {
  const set = Object.entries(env).filter(([, value]) => value);
  return { ...parse(readEnvText(file)), ...Object.fromEntries(set) };
}
