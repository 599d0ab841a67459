// Builds the package when npm installs or packs it from source.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";

const { env } = process;
const isGlobal = env.npm_config_global === "true";
const isFromGitUrl = env._PACOTE_NO_PREPARE_ !== undefined;
const npm = (...args) => execFileSync(process.execPath, [env.npm_execpath, ...args], { stdio: "inherit" });

// npm would link the command to a temporary clone, and then delete the clone.
if (isGlobal && isFromGitUrl && env.npm_config_install_links !== "true") {
  console.error('npm cannot install a git URL globally in one step. Run: npm install -g "$(npm pack --silent URL)"');
  process.exit(1);
}
// A global install leaves out the dependencies that the build needs.
if (isGlobal && !existsSync("node_modules/typescript")) {
  npm("ci", "--global=false", "--prefix=.", "--include=dev", "--ignore-scripts", "--no-audit");
}
npm("run", "--silent", "build");
