/**
 * Stands in for engine.ts in the bundles of `nilbot check` and of the App's threads. The build stores the engine as one
 * script beside its bytecode, which spares each a tenth of a second of compiling. Another version of Node ignores the
 * bytecode, and so does this one once `tuneV8` has run.
 */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";
import type * as Engine from "./engine.js";

const url = new URL("./engine.script", import.meta.url);
const script = new Script(readFileSync(url, "utf8"), {
  filename: fileURLToPath(url),
  cachedData: readFileSync(new URL("./engine.bytecode", import.meta.url)),
});
const engine = {};
script.runInThisContext()(engine, createRequire(url), url);

export const { analyze, declarationsAffectedBy, joinReports, loadGrammar, ParseCache } = engine as typeof Engine;
