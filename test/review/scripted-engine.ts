import type { Finding } from "../../src/analysis/finding.js";
import { isAskedFor } from "../../src/analysis/levels.js";
import type { SourceTree } from "../../src/go/packages/source-tree.js";
import { decodeSource } from "../../src/go/syntax/decode.js";
import type { Engine } from "../../src/review/analyze-change.js";

/**
 * Stands in for the analysis, so that a test can put a finding where it wants one:
 * `bad(x)` is an error that `good(x)` fixes, and `odd(x)` a warning. `use(x)` is an error where some file of the root
 * has `yield(x)`, unless `guard(x)` stands above it in its function. A file with `BROKEN` is skipped.
 * A finding has medium confidence below `doubt()` in its function, and rests on a belief below `believe()`.
 */
export const scriptedEngine: Engine = {
  async analyze({ tree, files: all, shares = [all], settings, picks }) {
    const files = [...shares].flat();
    const skipped = files.filter((path) => textOf(tree, path).includes("BROKEN"));
    const findings = files.filter((path) => !skipped.includes(path)).flatMap((path) => findingsIn(tree, path));
    const sought = findings
      .filter(({ rule }) => settings.rules[rule] !== "off")
      .filter((it) => picks?.(it.path, it.declaration, functionAround(tree, it)) ?? true);
    const isReported = ({ rule, confidence }: Finding) => isAskedFor(rule, confidence, settings);
    return {
      findings: sought.filter(isReported),
      heldBack: sought.filter((it) => !isReported(it)),
      skipped: skipped.map((path) => ({ path, reason: "syntax error" })),
      unresolvedImports: [],
    };
  },
  async declarationsAffectedBy({ tree }, changes) {
    const users = rootFiles(tree).filter((path) => textOf(tree, path).includes("use("));
    return new Map([...changes.keys(), ...users].map((path) => [path, [{ from: 1, to: Infinity }]]));
  },
};

/** A function whose first statement is two lines below its start, after an empty line. */
export const func = (name: string, ...body: string[]) =>
  `\nfunc ${name}() {\n${body.map((l) => `\t${l}\n`).join("")}}\n`;
export const goFile = (...declarations: string[]) => `package shop\n${declarations.join("")}`;
export const times = <T>(count: number, make: (i: number) => T) => Array.from({ length: count }, (_, i) => make(i));
export const filler = (count: number) => times(count, (i) => `step${i}()`);

const textOf = (tree: SourceTree, path: string) => decodeSource(tree.read(path) ?? new Uint8Array());
const rootFiles = (tree: SourceTree) => tree.list("").flatMap(({ name }) => (name.endsWith(".go") ? name : []));

function findingsIn(tree: SourceTree, path: string): Finding[] {
  const findings: Finding[] = [];
  let declaration = "";
  let above: string[] = [];
  for (const [index, text] of textOf(tree, path).split("\n").entries()) {
    const [, name] = /^func (\w+)/.exec(text) ?? [];
    if (name) [declaration, above] = [name, []];
    above.push(...(text.match(/doubt\(\)|believe\(\)/g) ?? []));
    for (const { 0: call, 1: verb, 2: argument, index: offset } of text.matchAll(/(bad|odd|use|guard)\((.*?)\)/g)) {
      const subject = `${call}-${above.filter((earlier) => earlier === call).length}`;
      above.push(call);
      const trace = verb === "use" ? sourcesOf(tree, argument) : [];
      if (verb === "guard" || (verb === "use" && (trace.length === 0 || above.includes(`guard(${argument})`))))
        continue;
      const range = { path, line: index + 1, endLine: index + 1, column: offset + 1, endColumn: offset + 4 };
      findings.push({
        ...range,
        ...(verb === "odd"
          ? { rule: "shadowed-error", cause: "hidden-error", level: "warning" }
          : { rule: "typed-nil", cause: "typed-nil-error", level: "error" }),
        ...(above.includes("doubt()") ? { confidence: "medium", level: "note" } : { confidence: "high" }),
        ...(above.includes("believe()") && { restsOnBelief: true }),
        title: `\`${declaration}\` is wrong.`,
        detail: `It has \`${call.replaceAll("`", "'")}\`.`,
        link: "https://go.dev/doc/faq#nil_error",
        declaration,
        subject,
        trace: [...trace, { path, line: index + 1, message: "it is used" }],
        fix:
          verb === "bad"
            ? { description: "Be good", addsImport: false, edits: [{ ...range, newText: "good" }] }
            : undefined,
      });
    }
  }
  return findings;
}

function functionAround(tree: SourceTree, { path, line }: Finding) {
  const lines = textOf(tree, path).split("\n");
  const from = lines.slice(0, line).findLastIndex((text) => text.startsWith("func ")) + 1;
  return { from, to: lines.indexOf("}", line - 1) + 1 || lines.length };
}

function sourcesOf(tree: SourceTree, value: string) {
  return rootFiles(tree).flatMap((path) => {
    const text = textOf(tree, path);
    const line = text.split("\n").findIndex((row) => row.includes(`yield(${value})`)) + 1;
    return line > 0 && !text.includes("BROKEN") ? { path, line, message: "it is made" } : [];
  });
}
