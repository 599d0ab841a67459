/** The go command's settings, read without running it. */
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export type Environment = Readonly<Record<string, string | undefined>>;

/** What `go env NAME` prints, short of its default: the variable, or else what `go env -w` has stored. */
export function goEnv(name: "GOMODCACHE" | "GOPATH" | "GOWORK", env: Environment): string | undefined {
  if (env[name]) return env[name];
  const line = storedLines(env).findLast((stored) => stored.startsWith(`${name}=`));
  return line?.slice(name.length + 1).replace(/\r$/, "") || undefined;
}

export function homeFolder(env: Environment): string {
  return (process.platform === "win32" ? env.USERPROFILE : env.HOME) || homedir();
}

function storedLines(env: Environment): string[] {
  if (env.GOENV === "off") return [];
  try {
    return readFileSync(env.GOENV || join(userConfigFolder(env), "go", "env"), "utf8").split("\n");
  } catch {
    // The go command also does without a file that it cannot read.
    return [];
  }
}

/** As Go's `os.UserConfigDir`. */
function userConfigFolder(env: Environment): string {
  if (process.platform === "win32") return env.APPDATA || join(homeFolder(env), "AppData", "Roaming");
  if (process.platform === "darwin") return join(homeFolder(env), "Library", "Application Support");
  return env.XDG_CONFIG_HOME || join(homeFolder(env), ".config");
}
