/** Reads the examples on the rules' pages. */
import fs from "node:fs";
import path from "node:path";
import { type Files, GO_MOD } from "./archive.js";

export const PAGES = path.resolve(import.meta.dirname, "../../docs/rules");

export function readPage(name: string): string {
  return fs.readFileSync(path.join(PAGES, `${name}.md`), "utf8");
}

/** A mended example shows only what changes: the wrong one supplies its imports and the other declarations. */
export function examplesOf(rule: string): { wrong: Files; mended: Files } {
  const [wrong, mended] = ["Wrong", "Mended"].map((heading) => {
    const code = new RegExp(`^## ${heading}\n[^#]*?^\`\`\`go\n(.*?)^\`\`\``, "ms").exec(readPage(rule))?.[1];
    if (!code) throw new Error(`${rule}.md has no example under "${heading}"`);
    return code;
  });
  return modulesOf(wrong, mended);
}

export function modulesOf(wrongCode: string, mendedCode: string): { wrong: Files; mended: Files } {
  const [wrong, mended] = [wrongCode, mendedCode].map((code) =>
    code.trim().split(/\n+(?=(?:import|type|func|var|const) )/),
  );
  const replaced = new Set(mended.map(nameOf));
  const kept = wrong.filter((declaration) => !replaced.has(nameOf(declaration)));
  const isImport = (declaration: string) => Number(nameOf(declaration) === "import");
  return { wrong: moduleOf(wrong), mended: moduleOf([...kept, ...mended].sort((a, b) => isImport(b) - isImport(a))) };
}

/** A method keeps its name when its receiver becomes a pointer. */
function nameOf(declaration: string): string {
  return declaration.startsWith("import")
    ? "import"
    : (/^\w+ (?:\(.*?\) )?\w+/.exec(declaration.replace(/\*/, ""))?.[0] ?? "");
}

function moduleOf(declarations: string[]): Files {
  return { "go.mod": GO_MOD, "example.go": `package example\n\n${declarations.join("\n\n")}\n` };
}
