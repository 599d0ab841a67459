import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../cli/command.js";
import { commit, git, scratch, write } from "../cli/scratch.js";

export const REPO = "acme/shop";
export const GO_MOD = { "go.mod": "module example.com/shop\n\ngo 1.22\n" };

/** The dereference is on line 5, column 9. */
export const BUGGY = "package shop\n\nfunc Price() int {\n\tvar p *int\n\treturn *p\n}\n";
export const FIXED = BUGGY.replace("var p *int", "p := new(int)");

export const jsonLines = (values) => values.map((value) => `${JSON.stringify(value)}\n`).join("");
export const readLines = (file) =>
  fs
    .readFileSync(file, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** One repository with a commit for each version of its files, and a set that pins the last of them. */
export function project(versions, set = "tuning") {
  const root = scratch();
  const [repos, data, work] = ["repos", "data", "work"].map((name) => path.join(root, name));
  const clone = path.join(repos, REPO);
  fs.mkdirSync(clone, { recursive: true });
  git(clone, "init");
  const commits = versions.map((files) => {
    commit(clone, { ...GO_MOD, ...files });
    return git(clone, "rev-parse", "HEAD").trim();
  });
  const list = (name, values) => write(data, { [`${set}/${name}.jsonl`]: jsonLines(values) });
  const pin = (id) => write(data, { [`${set}/repositories.json`]: JSON.stringify([{ repo: REPO, commit: id }]) });
  for (const name of ["fixes", "bugs", "findings"]) list(name, []);
  pin(commits.at(-1));
  const common = ["--set", set, "--repos", repos, "--data", data, "--work", work];
  return {
    root,
    repos,
    clone,
    work,
    commits,
    list,
    pin,
    labelsFile: path.join(data, set, "findings.jsonl"),
    /** The entry of a list for the commit with this index. */
    change: (index, fields) => ({
      id: `shop-${index}`,
      repo: REPO,
      parent: commits[index - 1],
      fix: commits[index],
      kind: "nil-deref",
      ...fields,
    }),
    run: (command, ...args) =>
      spawnSync(process.execPath, [path.join(ROOT, "eval/main.mjs"), command, ...common, ...args], {
        encoding: "utf8",
      }),
  };
}

/** The cells of the line of a printed table that starts with this name. */
export function cellsOf(output, name) {
  return output
    .split("\n")
    .map((line) => line.trim().split(/ {2,}/))
    .find(([first]) => first === name)
    ?.slice(1);
}

export const ROWS = [
  { id: "certain", confidence: "high", reason: "It is nil." },
  { id: "likely", confidence: "medium", reason: "It may be nil." },
  { id: "guarded", confidence: "none", reason: "It is tested." },
];

/** Each line like `\treturn *p // likely` is a candidate that this row decides, in the last `func` above it. */
const EXPLAIN = `
import { ROWS } from "../rules/nil/judge.js";
export const explain = async ({ tree, files, picks }) => files.flatMap((path) => {
  const lines = tree.text(path).split("\\n");
  return lines.flatMap((text, index) => {
    const row = ROWS.find(({ id }) => text.endsWith("// " + id));
    if (!row) return [];
    const start = lines.findLastIndex((it, i) => i < index && it.startsWith("func "));
    const declaration = lines[start].match(/func (\\w+)/)[1];
    if (!picks(path, declaration, { from: start + 1, to: lines.indexOf("}", start) + 1 })) return [];
    const [line, column] = [index + 1, text.indexOf("*") + 1];
    const range = { line, column, endLine: line, endColumn: column + 2 };
    return [{ path, ...range, declaration, rule: "nil-deref", row: row.id, confidence: row.confidence }];
  });
});`;

const CHECK = `
import { explain } from "../analysis/explain.js";
import { diskTree } from "../go/packages/disk-tree.js";
const candidates = await explain({ tree: diskTree("."), files: ["a.go"], picks: () => true });
const findings = candidates
  .filter(({ confidence }) => confidence !== "none")
  .map(({ row, ...rest }) => ({ ...rest, level: row === "certain" ? "error" : "note", message: "nil", trace: [] }));
console.log(JSON.stringify({ findings, skipped: [] }));`;

/** A build whose verdicts on a.go are dictated by comments, so that these tests do not move with the real judge. */
export function scriptedBuild() {
  return scratch({
    "package.json": '{"type":"module"}',
    "dist/cli/main.js": CHECK,
    "dist/analysis/explain.js": EXPLAIN,
    "dist/analysis/settings.js": "export const DEFAULT_SETTINGS = {};",
    "dist/rules/nil/judge.js": `export const ROWS = ${JSON.stringify(ROWS)};`,
    "dist/go/packages/disk-tree.js": `import fs from "node:fs";
      export const diskTree = (root) => ({ text: (path) => fs.readFileSync(root + "/" + path, "utf8") });`,
  });
}

/** a.go with a function for each row. The use in function `i`, from 0, is on line `4 + 4 * i`, column 9. */
export function decidedBy(...rows) {
  const functions = rows.map((row, i) => `\nfunc F${i}(p *int) int {\n\treturn *p // ${row}\n}\n`);
  return { "a.go": `package shop\n${functions.join("")}` };
}
