/** Rewrites all that a Go program's author is free to choose: its own names, its folders and its comments. */
import { modelOf } from "../../src/go/models/callees.js";
import type { AnyNode, Ident } from "../../src/go/syntax/ast.js";
import { walk } from "../../src/go/syntax/walk.js";
import type { GoSymbol, Type } from "../../src/go/types/model.js";
import { isExported, underlying } from "../../src/go/types/predicates.js";
import { isInterfaceMethod } from "../../src/go/types/symbols.js";
import type { TypeInfo } from "../../src/go/types/type-info.js";
import { UNIVERSE } from "../../src/go/types/universe.js";
import type { Files } from "../rules/archive.js";
import { open } from "./support.js";

const TOKEN = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|`[^`]*`|'(?:\\.|[^'\\\n])*'|\d[\w.]*|[\p{L}_][\p{L}\w]*/gu;
/** Comments that the go tool, Kubernetes' generators or nilbot itself read. */
const DIRECTIVE = /^\/\/(?:go:|line |export | ?nolint| ?nilbot:| ?\+\w| Code generated )/;
/** Names and folders that the go tool gives a meaning. */
const RESERVED = /^(?:_|main|init|internal|vendor|testdata|(?:Test|Benchmark|Fuzz|Example)(?![a-z])\w*)$/;
/** Methods that libraries look for at run time, so that no conversion in the program shows their interface. */
const SOUGHT_METHOD = /^(?:Error|String|GoString|Format|Is|As|Unwrap|Cause|Scan|Value|Push|Pop|(?:Unm|M)arshal\w+)$/;

export interface Names {
  /** Those that can be changed wherever they stand. */
  readonly own: readonly string[];
  /** Each word of the program, which no new name may be. */
  readonly taken: ReadonlySet<string>;
  /** The methods of the program's interfaces, which follow the conventions of libraries for lack of a body. */
  readonly abstract: ReadonlySet<string>;
}

export function namesIn(files: Files): Names {
  const [own, kept, abstract] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const sources = Object.keys(files).filter((path) => path.endsWith(".go"));
  for (const path of sources) {
    const { file, infos, package: owner, program } = open(files, path);
    for (const name of [...path.split("/").slice(0, -1), owner.name.replace(/_test$/, "")]) own.add(name);
    for (const { path: imported } of file.imports) {
      const isOwn = program.importPackage(imported, owner)?.origin === "tree";
      if (!isOwn) for (const name of imported.split("/")) kept.add(name);
    }
    for (const info of infos()) {
      if (info.func) own.add(info.func.name);
      for (const { to } of info.conversions) for (const name of libraryMethodsOf(to)) kept.add(name);
      const visit = (node: AnyNode, parent: AnyNode | undefined): void => {
        if (node.kind !== "Ident") return;
        const symbol = info.symbolOf(node);
        if (symbol ? isOwnSymbol(symbol) : isDeclaredBy(info, parent, node)) own.add(node.name);
        else kept.add(node.name);
        if (symbol?.kind === "func" && isInterfaceMethod(symbol)) abstract.add(node.name);
        if (symbol && "type" in symbol) for (const name of libraryMethodsOf(symbol.type)) kept.add(name);
      };
      for (const root of [info.declaration.node, info.body]) if (root) walk(root, visit);
    }
  }
  const isFree = (name: string): boolean => !kept.has(name) && hasNoMeaning(name, abstract.has(name));
  const taken = new Set([...own, ...sources.flatMap((path) => files[path].match(TOKEN) ?? [])]);
  return { own: [...own].filter(isFree), taken, abstract };
}

function isOwnSymbol(symbol: GoSymbol): boolean {
  if (symbol.kind === "import") return symbol.imported?.origin === "tree";
  return "package" in symbol && symbol.package?.origin === "tree";
}

/** The names for which the checker keeps no symbol where they are declared. */
function isDeclaredBy({ declaration }: TypeInfo, parent: AnyNode | undefined, name: Ident): boolean {
  if (parent?.kind === "TypeSwitchStmt") return parent.binding === name;
  if (parent?.kind === "Field") return parent.names.includes(name);
  return parent === declaration.node || parent?.kind === "LabeledStmt" || parent?.kind === "BranchStmt";
}

function libraryMethodsOf(type: Type): string[] {
  const base = underlying(type);
  const methods = base.kind === "interface" ? base.methods : [];
  return methods.filter((method) => !isOwnSymbol(method)).map(({ name }) => name);
}

function hasNoMeaning(name: string, isAbstract: boolean): boolean {
  if (RESERVED.test(name) || SOUGHT_METHOD.test(name)) return false;
  const model = isAbstract
    ? modelOf({ name, qualified: undefined, symbol: undefined, signature: undefined })
    : undefined;
  return !model?.exits && !model?.onlyLogs;
}

/** Gives each name the next of `words` that is free, or two of them joined. An exported name stays exported. */
export function newNames({ own, taken, abstract }: Names, words: readonly string[]): Map<string, string> {
  // To hide a predeclared name is more than a change of spelling.
  const used = new Set([...taken, ...UNIVERSE.keys()]);
  let next = 0;
  const candidate = (old: string): string => {
    const [word, round] = [words[next % words.length], Math.floor(next++ / words.length)];
    const name = round === 0 ? word : word + capitalized(words[round % words.length]);
    return isExported(old) ? capitalized(name) : name[0].toLowerCase() + name.slice(1);
  };
  return new Map(
    own.map((old) => {
      let name = candidate(old);
      while (used.has(name) || !hasNoMeaning(name, abstract.has(old))) name = candidate(old);
      used.add(name);
      return [old, name];
    }),
  );
}

function capitalized(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

export function renamedPath(path: string, names: ReadonlyMap<string, string>): string {
  return path.replace(/[^/]+(?=\/)/g, (folder) => names.get(folder) ?? folder);
}

/** Every line keeps its number. Each comment becomes one of `sentences`, and each line that can take one gets one. */
export function rewritten(files: Files, names: ReadonlyMap<string, string>, sentences: readonly string[]): Files {
  const modules = Object.values(files).flatMap((text) => /^module (\S+)/.exec(text)?.[1] ?? []);
  let next = 0;
  const sentence = (): string => sentences[next++ % sentences.length];
  const replace = (token: string): string => {
    if (token === "\n") return ` // ${sentence()}\n`;
    if (token.startsWith("//")) return DIRECTIVE.test(token) ? token : `// ${sentence()}\n`;
    if (token.startsWith("/*")) return `/* ${sentence()}${token.replace(/[^\n]/g, "")} */`;
    const module = modules.find((it) => token.startsWith(`"${it}/`));
    if (module) return `"${module}${renamedPath(`${token.slice(module.length + 1, -1)}/`, names).slice(0, -1)}"`;
    const [, stem = token, suffix = ""] = /^(\w+)(_test)$/.exec(token) ?? [];
    return names.get(token) ?? (names.get(stem) ?? stem) + suffix;
  };
  const tokenOrLineEnd = new RegExp(`//.*\\n|(?<=\\S)\\n|${TOKEN.source}`, "gu");
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [
      renamedPath(path, names),
      path.endsWith(".go") ? text.replace(tokenOrLineEnd, replace) : text,
    ]),
  );
}
