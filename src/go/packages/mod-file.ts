/** Reads go.mod and go.work, which share their syntax. Lines that make no sense are passed over. */
import { decodeSource } from "../syntax/decode.js";

export interface Replacement {
  readonly module: string;
  /** Undefined where every version is replaced. */
  readonly version: string | undefined;
  /** A module path, or a folder where `targetVersion` is undefined. */
  readonly target: string;
  readonly targetVersion: string | undefined;
}

export interface ModFile {
  readonly module: string | undefined;
  readonly goVersion: string | undefined;
  /** Versions by module path. */
  readonly requires: ReadonlyMap<string, string>;
  readonly replaces: readonly Replacement[];
  readonly uses: readonly string[];
  /** The folders that `...` passes over. */
  readonly ignores: readonly string[];
}

const TOKEN = /\/\/.*|"[^"]*"|`[^`]*`|=>|[()]|(?:(?!\/\/|=>)[^\s()])+/g;

export function parseModFile(bytes: Uint8Array): ModFile {
  const directives = readDirectives(decodeSource(bytes));
  const argumentsOf = (verb: string): string[][] =>
    directives.filter(([first]) => first === verb).map((words) => words.slice(1));
  return {
    module: argumentsOf("module")[0]?.[0],
    goVersion: argumentsOf("go")[0]?.[0],
    requires: new Map(argumentsOf("require").flatMap(([path, version]) => (path && version ? [[path, version]] : []))),
    replaces: argumentsOf("replace").flatMap(replacement),
    uses: argumentsOf("use").flat(),
    ignores: argumentsOf("ignore").flat(),
  };
}

/** `folder` counts from the module's root. `./a` names one folder, and `a` every folder of that name. */
export function isIgnored({ ignores }: ModFile, folder: string): boolean {
  return ignores.some((pattern) => {
    const name = `/${pattern.replace(/^\.?\/|\/$/g, "")}/`;
    return pattern.startsWith("./") ? `/${folder}/`.startsWith(name) : `/${folder}/`.includes(name);
  });
}

/** One list of words for each directive; those in a block get the block's verb. */
function readDirectives(text: string): string[][] {
  const directives: string[][] = [];
  let block: string[] = [];
  for (const line of text.split("\n")) {
    const words = (line.match(TOKEN) ?? []).filter((word) => !word.startsWith("//")).map(unquote);
    if (words.at(-1) === "(") block = words.slice(0, 1);
    else if (words[0] === ")") block = [];
    else if (words.length > 0 && !words.includes("(")) directives.push([...block, ...words]);
  }
  return directives;
}

function unquote(word: string): string {
  if (word.startsWith('"')) return word.slice(1, -1).replaceAll("\\\\", "\\");
  return word.startsWith("`") ? word.slice(1, -1) : word;
}

function replacement(words: readonly string[]): Replacement[] {
  const arrow = words.indexOf("=>");
  const [module, version] = words.slice(0, Math.max(0, arrow));
  const [target, targetVersion] = words.slice(arrow + 1);
  return module && target ? [{ module, version, target, targetVersion }] : [];
}
