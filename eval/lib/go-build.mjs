/** Makes the packages of some files ready for a tool that needs their types. */
import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { runGoTool } from "./go-tool.mjs";
import { groupBy } from "./group.mjs";

/** Why a commit does not build, by the name that is stored. */
export const OBSTACLES = {
  module: "the files are in no module",
  dependencies: "a module or package cannot be loaded",
  constraints: "build constraints exclude the files",
  compiler: "a package does not compile",
  peer: "a peer fails on the packages",
};

export class DoesNotBuild extends Error {
  constructor(obstacle) {
    super(OBSTACLES[obstacle]);
    this.obstacle = obstacle;
  }
}

const SOURCE_LISTS = ["GoFiles", "CgoFiles", "TestGoFiles", "XTestGoFiles"];

/**
 * Downloads what the packages import, and compiles them. Gives `{ folder, module, packages, tests }` for each module
 * that has some of the files in its build.
 */
export async function buildPackages(root, paths, signal) {
  const files = paths.map((path) => join(root, path));
  const targets = [];
  for (const [folder, own] of groupBy(files, (file) => moduleFolder(root, dirname(file)))) {
    if (folder) targets.push(...(await buildInModule(folder, own, signal)));
  }
  if (targets.length > 0 || files.length === 0) return targets;
  throw new DoesNotBuild(files.some((file) => moduleFolder(root, dirname(file))) ? "constraints" : "module");
}

async function buildInModule(folder, files, signal) {
  const list = async (obstacle, args) => {
    const { code, stdout } = await runGoTool("go", ["list", ...args], { cwd: folder, signal });
    if (code !== 0) throw new DoesNotBuild(obstacle);
    return stdout;
  };
  const patternsOf = (some) => [...new Set(some.map((file) => `./${relative(folder, dirname(file))}`))];
  const fields = `-json=Dir,Module,${SOURCE_LISTS}`;
  const listed = parseObjects(await list("dependencies", ["-e", "-find", fields, ...patternsOf(files)]));
  const sources = listed.flatMap((it) =>
    SOURCE_LISTS.flatMap((key) => it[key] ?? []).map((name) => join(it.Dir, name)),
  );
  const built = files.filter((file) => sources.includes(file));
  if (built.length === 0) return [];
  const packages = patternsOf(built);
  const tests = built.some((file) => file.endsWith("_test.go"));
  // Unlike `go mod download`, this fetches only the modules that these packages import.
  await list("dependencies", ["-deps", `-test=${tests}`, ...packages]);
  await list("compiler", ["-export", `-test=${tests}`, ...packages]);
  return [{ folder, module: listed.find((it) => it.Module).Module.Path, packages, tests }];
}

function moduleFolder(root, folder) {
  if (existsSync(join(folder, "go.mod"))) return folder;
  return folder === root ? undefined : moduleFolder(root, dirname(folder));
}

/** `go list` prints indented objects one after another. */
function parseObjects(output) {
  return JSON.parse(`[${output.replace(/^}\n{/gm, "},{")}]`);
}
