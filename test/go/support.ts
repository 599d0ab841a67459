import { expect } from "vitest";
import { type MemoryFiles, memoryTree } from "../../src/go/packages/memory-tree.js";
import type { ModuleSource } from "../../src/go/packages/source-tree.js";
import { loadGrammar, parseFile } from "../../src/go/syntax/parser.js";
import { walk } from "../../src/go/syntax/walk.js";
import { typeToString } from "../../src/go/types/format.js";
import { Program } from "../../src/go/types/program.js";

await loadGrammar();

export const GO_MOD = "module example.com/m\n\ngo 1.22\n";

export function parse(source: string | Uint8Array) {
  return parseFile("a.go", typeof source === "string" ? Buffer.from(source) : source);
}

export function open(files: MemoryFiles, path = "a.go", modules?: ModuleSource) {
  const program = new Program({ tree: memoryTree(files), modules });
  const opened = program.open(path);
  if (!opened) throw new Error(`no file ${path}`);
  const infos = () => program.declarationsOf(opened).map((declaration) => program.infoOf(declaration));
  return { program, infos, ...opened };
}

/** The type of each package-level name of one file. */
export function declare(source: string) {
  const { package: owner } = open({ "go.mod": GO_MOD, "a.go": `package m\n${source}` });
  return (name: string) => {
    const symbol = owner.lookup(name);
    if (!symbol || !("type" in symbol)) throw new Error(`no symbol ${name}`);
    return symbol.type;
  };
}

/** Checks every line of the form `_ = expression // is type`. */
export function expectTypes(files: MemoryFiles, path = "a.go", modules?: ModuleSource) {
  const { file, infos, package: owner } = open(files, path, modules);
  const lines = file.text.split("\n");
  const actual: string[] = [];
  for (const info of infos()) {
    walk(info.body ?? info.declaration.node, (node) => {
      const [value] = node.kind === "AssignStmt" ? node.right : node.kind === "ValueSpec" ? node.values : [];
      const [code, wanted] = lines[file.positionOf(node.start).line - 1]?.split(" // is ") ?? [];
      if (value && wanted) actual.push(`${code} // is ${typeToString(info.typeOf(value), owner)}`);
    });
  }
  expect(actual).not.toEqual([]);
  expect(actual).toEqual(lines.filter((line) => line.includes(" // is ")));
}
