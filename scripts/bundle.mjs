// Makes `nilbot check` and the App's threads start fast: joins 200 modules into a few, and compiles the engine ahead.
import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { build } from "rolldown";

const ANALYSIS = join(import.meta.dirname, "../dist/analysis");
const CHECK = join(import.meta.dirname, "../dist/cli/check");
const SERVER = join(import.meta.dirname, "../dist/server");
const FOR_NODE = { platform: "node", external: /^(?:node:|@|[\w-]+(?:\/|$))/ };

const { output } = await build({
  ...FOR_NODE,
  input: join(ANALYSIS, "engine.js"),
  plugins: [keepUrls(ANALYSIS, "scriptUrl")],
  output: { format: "cjs", strict: true },
  write: false,
});
const engine = `(function (exports, require, scriptUrl) {${output[0].code}\n})`;
writeFileSync(join(ANALYSIS, "engine.script"), engine);
writeFileSync(join(ANALYSIS, "engine.bytecode"), bytecodeOf(engine));

await bundleInPlace(CHECK, ["check.js", "thread.js"]);
await bundleInPlace(SERVER, ["analysis-worker.js"]);

/** Replaces compiled modules of a folder with bundles that load the engine's script. */
function bundleInPlace(folder, names) {
  return build({
    ...FOR_NODE,
    input: names.map((name) => join(folder, name)),
    plugins: [
      keepUrls(folder, "import.meta.url"),
      {
        name: "precompiled-engine",
        resolveId: (path) => (path.endsWith("/analysis/engine.js") ? join(ANALYSIS, "precompiled.js") : null),
      },
    ],
    output: { dir: folder, entryFileNames: "[name].js", chunkFileNames: "bundled-[name].js" },
  });
}

/** Modules find the package's data from where they were compiled to. `base` is code for the URL of the bundle. */
function keepUrls(folder, base) {
  return {
    name: "keep-urls",
    transform(code, path) {
      const original = JSON.stringify(relative(folder, path).replaceAll("\\", "/"));
      return code.replaceAll("import.meta.url", `new URL(${original}, ${base})`);
    },
  };
}

/** Of all its functions. V8 accepts it only under the flags that were set when it was stored. */
function bytecodeOf(source) {
  setFlagsFromString("--no-lazy");
  const script = new Script(source);
  setFlagsFromString("--lazy");
  return script.createCachedData();
}
