// Makes `nilbot check` and the App's threads start fast: joins 200 modules into a few, and compiles the engine ahead.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, parse, relative } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { build } from "rolldown";

const DIST = join(import.meta.dirname, "../dist");
const ANALYSIS = join(DIST, "analysis");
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
writeFileSync(join(ANALYSIS, "build-id"), buildIdOf(engine));

await bundleInPlace("cli/check/check.js");
await bundleInPlace("cli/check/thread.js");
await bundleInPlace("server/analysis-worker.js");
// Each command stays a module of its own, which is loaded when it runs.
await bundleInPlace("cli/main.js", { name: "keep-commands", resolveDynamicImport: () => false });

/** Replaces a compiled module with a bundle that loads the engine's script. */
function bundleInPlace(module, ...plugins) {
  const input = join(DIST, module);
  const { dir, name } = parse(input);
  const precompiled = (path) => (path.endsWith("/analysis/engine.js") ? join(ANALYSIS, "precompiled.js") : null);
  return build({
    ...FOR_NODE,
    input,
    plugins: [keepUrls(dir, "import.meta.url"), { name: "precompiled-engine", resolveId: precompiled }, ...plugins],
    // What is imported on demand takes shared code from the bundle, which would otherwise be cut into many files.
    preserveEntrySignatures: "allow-extension",
    output: { dir, entryFileNames: "[name].js", chunkFileNames: `${name}-[name].js` },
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

/** Covers all that a stored result can depend on. package.json pins the parser's version. */
function buildIdOf(source) {
  const root = join(DIST, "..");
  const data = readdirSync(join(root, "data"), { recursive: true }).filter((path) => /\.(?:go|json)$/.test(path));
  const hash = createHash("sha256").update(source);
  for (const path of ["package.json", ...data.sort().map((it) => join("data", it))]) {
    hash.update(path).update(readFileSync(join(root, path)));
  }
  return hash.digest("hex");
}
