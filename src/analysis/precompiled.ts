/**
 * Stands in for analyze.ts in the bundle of `nilbot check`. The build stores the engine as one script beside its
 * bytecode, which spares each run a tenth of a second of compiling. Another version of Node just ignores the bytecode.
 */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";
import type * as Engine from "./analyze.js";

const url = new URL("./engine.script", import.meta.url);
const script = new Script(readFileSync(url, "utf8"), {
  filename: fileURLToPath(url),
  cachedData: readFileSync(new URL("./engine.bytecode", import.meta.url)),
});
const engine = {};
script.runInThisContext()(engine, createRequire(url), url);

export const { analyze, filesAffectedBy, joinReports } = engine as typeof Engine;
