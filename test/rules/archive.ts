/** Reads the fixtures: small Go modules in txtar archives, marked with what must be found in them. */
import fs from "node:fs";
import path from "node:path";
import { analyze } from "../../src/analysis/analyze.js";
import { DEFAULT_SETTINGS, type Settings } from "../../src/analysis/settings.js";
import { memoryTree } from "../../src/go/packages/memory-tree.js";

export type Files = Record<string, string>;

export interface Archive {
  readonly name: string;
  /** The text above the first file. */
  readonly comment: string;
  readonly files: Files;
  /** By the path of the file: how it must read after all fixes. */
  readonly fixed: Files;
}

export interface Mark {
  readonly path: string;
  readonly line: number;
  readonly rule: string;
  readonly isNote: boolean;
  /** `want` asks for high, `likely` for medium and `note` for low. */
  readonly confidence: string;
  /** Whether a fix must be offered, or must not be. */
  readonly hasFix: boolean | undefined;
  /** `sketch` asks for code to show, and no fix. */
  readonly hasSketch: boolean;
}

export const GO_MOD = "module example.com/m\n\ngo 1.23\n";

const FOLDER = process.env.FIXTURES ?? path.resolve(import.meta.dirname, "../../fixtures/rules");
const CONFIDENCES = { want: "high", likely: "medium", note: "low" };
const MARK = /^(want|likely|note) ([a-z-]+)(?: (fix|nofix|sketch))?$/;

export function readArchives(): Archive[] {
  return fs
    .readdirSync(FOLDER, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".txtar"))
    .sort()
    .map((name) => parseArchive(name.replace(/\.txtar$/, ""), fs.readFileSync(path.join(FOLDER, name), "utf8")));
}

export function parseArchive(name: string, text: string): Archive {
  const [comment = "", ...parts] = text.split(/^-- (\S+) --\r?\n/m);
  const files: Files = { "go.mod": GO_MOD };
  const fixed: Files = {};
  for (let i = 0; i < parts.length; i += 2) {
    const file = parts[i].replace(/\.fixed$/, "");
    (file === parts[i] ? files : fixed)[file] = parts[i + 1];
  }
  return { name, comment, files, fixed };
}

/** A mark on a line of its own speaks of the next line. */
export function marksOf(files: Files): Mark[] {
  return Object.entries(files).flatMap(([path, text]) =>
    text.split(/\r?\n/).flatMap((content, index) => {
      const marks = /\/\/ ((?:want|likely|note) .*)$/.exec(content)?.[1].split(", ") ?? [];
      const line = index + (/^\s*\/\//.test(content) ? 2 : 1);
      return marks.map((mark) => {
        const [, kind, rule, fix] = MARK.exec(mark) ?? [];
        if (!rule) throw new Error(`${path}:${index + 1}: "${mark}" is no mark`);
        return {
          path,
          line,
          rule,
          isNote: kind !== "want",
          confidence: CONFIDENCES[kind],
          hasFix: fix ? fix === "fix" : undefined,
          hasSketch: fix === "sketch",
        };
      });
    }),
  );
}

export function analyzeFiles(files: Files, settings: Partial<Settings> = {}) {
  return analyze({
    tree: memoryTree(files),
    files: Object.keys(files).filter((name) => name.endsWith(".go")),
    settings: { ...DEFAULT_SETTINGS, ...settings },
  });
}
