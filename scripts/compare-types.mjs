#!/usr/bin/env node
// Compares the front end with go/types: the type and value of every expression, and every conversion to an interface.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { realpathSync } from "node:fs";
import { join, relative } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { diskTree } from "../dist/go/packages/disk-tree.js";
import { moduleCache } from "../dist/go/packages/module-cache.js";
import { loadGrammar } from "../dist/go/syntax/parser.js";
import { walk } from "../dist/go/syntax/walk.js";
import { typeToString } from "../dist/go/types/format.js";
import { assignable } from "../dist/go/types/predicates.js";
import { Program } from "../dist/go/types/program.js";

const USAGE = "usage: node scripts/compare-types.mjs [--json] [--show N] (std | MODULE-FOLDER) [PATTERN...]";
const MIN_AGREEING = 0.99;
const MAX_WRONG = 0.001;

const { values: options, positionals } = parseArgs({
  options: { json: { type: "boolean" }, show: { type: "string", default: "20" } },
  allowPositionals: true,
});
const [subject, ...patterns] = positionals;
if (!subject) {
  console.error(USAGE);
  process.exit(2);
}
const goEnv = (name) => execFileSync("go", ["env", name], { encoding: "utf8" }).trim();
const root = realpathSync(subject === "std" ? join(goEnv("GOROOT"), "src") : subject);
if (patterns.length === 0) patterns.push(subject === "std" ? "std" : "./...");

const newTally = () => ({ agree: 0, unknown: 0, wrong: 0 });
const tallies = { types: newTally(), constants: newTally(), conversions: newTally() };
const differences = [];
let files = 0;

await loadGrammar();
const program = new Program({ tree: diskTree(root), modules: moduleCache({ GOMODCACHE: goEnv("GOMODCACHE") }) });
const oracle = spawn("go", ["run", "./oracle", root, ...patterns], {
  cwd: fileURLToPath(new URL("go", import.meta.url)),
  stdio: ["ignore", "pipe", "inherit"],
});
const oracleEnd = once(oracle, "close");
for await (const line of createInterface({ input: oracle.stdout })) compareFile(JSON.parse(line));
const [status] = await oracleEnd;
if (status !== 0 || files === 0) {
  console.error("The oracle failed, or found no package that compiles.");
  process.exit(2);
}
report();

function compareFile(expected) {
  const opened = program.open(relative(root, expected.path));
  const { file } = opened;
  const { expressions, conversions } = survey(opened);
  const judge = (what, { start, end }, actual, wanted) => {
    const verdict = actual === wanted ? "agree" : isUnknown(actual, what) ? "unknown" : "wrong";
    tallies[what][verdict]++;
    if (verdict === "agree") return;
    const { line, column } = file.positionOf(start);
    const source = file.text.slice(start, Math.min(end, start + 60)).split("\n")[0];
    differences.push({ verdict, what, place: `${file.path}:${line}:${column}`, source, actual, wanted });
  };
  for (const fact of expected.expressions) {
    const { node, info } = expressions.get(`${fact.start}-${fact.end}`) ?? {};
    judge("types", fact, node && typeToString(info.typeOf(node)), fact.type);
    if (fact.value !== undefined) judge("constants", fact, node && constantText(info.constantOf(node)), fact.value);
  }
  for (const fact of expected.conversions) {
    const wanted = `${fact.site}: ${fact.type} to ${fact.to}`;
    const candidates = conversions.get(conversionKey(fact, fact.index)) ?? [];
    const [actual] = candidates.splice(
      Math.max(
        0,
        candidates.findIndex(({ text }) => text === wanted),
      ),
      1,
    );
    judge("conversions", fact, actual?.text, wanted);
  }
  for (const { expr, text } of [...conversions.values()].flat()) judge("conversions", expr, text, "none");
  program.release(file);
  files++;
}

/** All expressions and conversions of a file, by position. */
function survey(opened) {
  const expressions = new Map();
  const conversions = new Map();
  for (const declaration of program.declarationsOf(opened)) {
    const info = program.infoOf(declaration);
    // A node comes after the statement or field that has the same span.
    const note = (node) => void expressions.set(`${node.start}-${node.end}`, { node, info });
    for (const part of [declaration.node, info.body]) if (part) walk(part, note);
    for (const { expr, index, from, to, site } of info.conversions) {
      const key = conversionKey(expr, index);
      // The code compiles, so every conversion in it is allowed.
      const doubt = { true: "", false: ", not assignable", undefined: ", assignable?" }[assignable(from, to)];
      const text = `${site}: ${typeToString(from)} to ${typeToString(to)}${doubt}`;
      conversions.set(key, [...(conversions.get(key) ?? []), { expr, text }]);
    }
  }
  return { expressions, conversions };
}

function conversionKey({ start, end }, index) {
  return `${start}-${end}-${index}`;
}

function constantText(value) {
  return typeof value === "string" ? `"${value}"` : value?.toString();
}

function isUnknown(answer, what) {
  return answer === undefined || (what !== "constants" && answer.includes("?"));
}

function report() {
  const shown = ["wrong", "unknown"].flatMap((verdict) =>
    differences.filter((difference) => difference.verdict === verdict).slice(0, Number(options.show)),
  );
  if (options.json) console.log(JSON.stringify({ files, ...tallies, differences: shown }));
  else {
    for (const { verdict, what, place, source, actual, wanted } of shown) {
      console.log(`${place}: ${verdict} in ${what}: ${source}\n    nilbot:   ${actual}\n    go/types: ${wanted}`);
    }
    console.log(`${files} files`);
  }
  for (const [what, { agree, unknown, wrong }] of Object.entries(tallies)) {
    const total = agree + unknown + wrong;
    const share = (count) => `${count} (${((100 * count) / (total || 1)).toFixed(3)}%)`;
    if (!options.json)
      console.log(`${what}: ${total}; agree ${share(agree)}, unknown ${share(unknown)}, wrong ${share(wrong)}`);
    // Many constants are unknown on purpose: those that depend on the platform.
    if ((what !== "constants" && agree < MIN_AGREEING * total) || wrong > MAX_WRONG * total) process.exitCode = 1;
  }
}
