// Writes data/summaries: what the flow analysis makes of the installed Go's standard library. Needs `npm run build`.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { harmOf } from "../dist/go/index/harm.js";
import { diskTree } from "../dist/go/packages/disk-tree.js";
import { Flow } from "../dist/go/records/flow.js";
import { SUMMARIES_FOLDER, toStored } from "../dist/go/records/standard.js";
import { loadGrammar } from "../dist/go/syntax/parser.js";
import { qualifiedName } from "../dist/go/types/format.js";
import { kindOf } from "../dist/go/types/kinds.js";
import { isExported } from "../dist/go/types/predicates.js";
import { Program } from "../dist/go/types/program.js";

const env = { ...process.env, GOOS: "linux", GOARCH: "amd64", CGO_ENABLED: "0" };
const go = (...args) => execFileSync("go", args, { encoding: "utf8", env }).trim();

/** The `any` of an encoder or a formatter is compared with nil too, but such code looks inside as well. */
function testedParameters(flow, declaration) {
  const own = flow.of(declaration);
  return own.main.graph.inputs.flatMap(({ symbol, type }, index) => {
    if (kindOf(type) !== "interface" || type.kind !== "named" || !type.symbol.package) return [];
    const harm = harmOf(flow, own, symbol, undefined, "any");
    const staysNear = harm?.moves.every(({ file }) => dirname(file.path) === dirname(declaration.file.path));
    return staysNear && !harm.isAfterAssertion && harm.moves.length <= 3 ? [index] : [];
  });
}

function rowsOf(flow, path) {
  return flow.program.declarationsOf(flow.program.open(path)).flatMap((declaration) => {
    if (declaration.node.kind !== "FuncDecl" || !isExported(declaration.node.name.name)) return [];
    const { func } = flow.program.infoOf(declaration);
    const summary = flow.summaryOf(func);
    // A body that only panics mostly stands for code that the compiler or another platform supplies.
    if (!summary || summary.outcomes.length === 0) return [];
    const name = qualifiedName(func).slice(declaration.package.importPath.length + 1);
    const uses = flow.of(declaration).main.graph.inputs.flatMap((_, position) => flow.usesOf(func, position));
    const stored = toStored(func, summary, uses, testedParameters(flow, declaration));
    return [`${JSON.stringify(name)}:${JSON.stringify(stored)}`];
  });
}

await loadGrammar();
const flow = new Flow(new Program({ tree: diskTree(join(go("env", "GOROOT"), "src")) }));
rmSync(SUMMARIES_FOLDER, { recursive: true, force: true });
for (const line of go("list", "-f", '{{.ImportPath}} {{join .GoFiles " "}}', "std").split("\n")) {
  const [importPath, ...files] = line.trim().split(" ");
  if (/(?:^|\/)(?:internal|vendor)(?:\/|$)/.test(importPath)) continue;
  const rows = files.flatMap((file) => rowsOf(flow, `${importPath}/${file}`)).sort();
  if (rows.length === 0) continue;
  const target = join(SUMMARIES_FOLDER, `${importPath}.json`);
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, `{\n${rows.join(",\n")}\n}\n`);
}
