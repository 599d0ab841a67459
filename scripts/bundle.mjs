// Joins the compiled modules of `nilbot check` into a few files. Loading some 200 one by one takes a tenth of a second.
import { join, relative } from "node:path";
import { build } from "rolldown";

const FOLDER = join(import.meta.dirname, "../dist/cli/check");

/** Modules find the package's data from where they were compiled to. */
const keepUrls = {
  name: "keep-urls",
  transform(code, path) {
    const original = JSON.stringify(relative(FOLDER, path).replaceAll("\\", "/"));
    return code.replaceAll("import.meta.url", `new URL(${original}, import.meta.url)`);
  },
};

await build({
  input: [join(FOLDER, "check.js"), join(FOLDER, "thread.js")],
  platform: "node",
  external: /^(?:node:|@|[\w-]+(?:\/|$))/,
  plugins: [keepUrls],
  output: { dir: FOLDER, entryFileNames: "[name].js", chunkFileNames: "bundled-[name].js" },
});
