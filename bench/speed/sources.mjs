/** The code that is measured: Go's standard library as it is installed, and modules of any size made from it. */
import { appendFileSync, cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { run } from "./measure.mjs";

/** Together about 300,000 lines. */
export const LIBRARY_FOLDERS = ["net", "go", "encoding"];

const MODULE = "example.com/large";
/** Without it, one part of a module has about 250,000 lines. */
const LEFT_OUT = "encoding/json";
const IMPORT = /^((?:import)?\s(?:[\w.]+ )?")([\w/]+)"$/gm;

export const goRoot = () => run("go", ["env", "GOROOT"]).stdout.trim();

/** Texts by their path below `src`. */
export function libraryFiles() {
  const src = join(goRoot(), "src");
  const paths = LIBRARY_FOLDERS.flatMap((folder) =>
    readdirSync(join(src, folder), { recursive: true }).map((path) => join(folder, path)),
  ).filter((path) => path.endsWith(".go") && !path.includes("testdata"));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(src, path), "utf8")]));
}

/**
 * One module with `parts` copies of the library's folders, each importing its own. Only the size differs between two
 * of them. Every name recurs in every part, which is the worst case for a search by name; no text does.
 */
export function largeModule(parts) {
  const library = Object.entries(libraryFiles()).filter(([path]) => !path.startsWith(LEFT_OUT));
  const packages = new Set(library.map(([path]) => dirname(path)));
  const files = { "go.mod": `module ${MODULE}\n\ngo 1.26\n` };
  for (let n = 0; n < parts; n++) {
    const moved = (line, head, path) => (packages.has(path) ? `${head}${MODULE}/part${n}/${path}"` : line);
    for (const [path, text] of library) {
      files[`part${n}/${path}`] = `${text.replace(IMPORT, moved)}\n// Part ${n} of ${parts}.\n`;
    }
  }
  return files;
}

export function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

export function countLines(files) {
  return Object.values(files)
    .reduce((sum, text) => sum + text.split("\n").length - 1, 0)
    .toLocaleString("en");
}

/** A typed nil to plant, so that a run that analyses nothing cannot pass for a fast one. */
export function mistake(serial) {
  return `
type planted${serial} struct{}

func (*planted${serial}) Error() string { return "planted" }

func Planted${serial}() error {
	var e *planted${serial}
	return e
}
`;
}

export function requireMistake(result, path) {
  const isPlanted = (finding) => finding.path === path && finding.message.includes("Planted");
  if (!result.findings.some(isPlanted)) throw new Error(`nilbot missed the mistake that was planted in ${path}`);
  return result;
}

export const EDITED_FILE = "net/http/server.go";

/** A copy of Go's root in `folder`, with a mistake in one file. `edit` adds a statement to a central function there. */
export function editedLibrary(folder) {
  const GOROOT = join(folder, "go");
  const cwd = join(GOROOT, "src");
  const path = join(cwd, EDITED_FILE);
  cpSync(goRoot(), GOROOT, { recursive: true, dereference: true });
  appendFileSync(path, mistake(0));
  let edits = 0;
  const edit = () => {
    const text = readFileSync(path, "utf8");
    const edited = text.replace(/^func \(c \*conn\) serve\(.*\n/m, `$&\t_ = ${edits++}\n`);
    if (edited === text) throw new Error(`${EDITED_FILE} of this Go has no conn.serve`);
    writeFileSync(path, edited);
  };
  return { GOROOT, cwd, edit };
}
