/** Finds the declarations whose text holds a name. Files of other platforms count; their symbols are other objects. */
import { joinKey } from "../cache/key.js";
import { defineQuestion } from "../cache/topic.js";
import { isTestFile } from "../packages/folders.js";
import { filesHolding, matchesIn } from "../packages/word-search.js";
import type { SourceFile } from "../syntax/source-file.js";
import type { Address } from "./address.js";
import type { Declaration, Package } from "./model.js";
import type { Part } from "./package-index.js";
import { isExported } from "./predicates.js";
import type { Program } from "./program.js";
import { SourcePackage } from "./source-package.js";
import { type Distance, FAR_HOLDERS } from "./surroundings.js";

export interface Mention {
  /** Whether it sets or tests a nil. */
  readonly hasNil: boolean;
  /** Loads its package. */
  address(): Address;
}

/** A file that may hold the name. It is read when it is asked for its mentions, as `matchesIn` finds them. */
export type Holder = (pattern?: RegExp) => Mention[];

export interface Range {
  readonly inTests: boolean;
  /** A file of the owner's folder is `own`, or else `dependent` at the least. */
  readonly distance: "own" | Distance;
}

/** An exported name is sought in the owner's whole workspace, and any other in the owner's folder. */
export function holdersOf(program: Program, name: string, owner: Package, { inTests, distance }: Range): Holder[] {
  if (!(owner instanceof SourcePackage) || (distance !== "own" && owner.origin !== "tree")) return [];
  const holder =
    (fileOf: () => SourceFile | undefined): Holder =>
    (pattern) => {
      const file = fileOf();
      if (!file) return [];
      const home = (): SourcePackage => (distance === "own" ? owner : program.packageOf(file, owner.source.target));
      return matchesIn(file, name, pattern).map(([id, hasNil]) => ({
        hasNil,
        address: () => [home().shelfOf(file), id],
      }));
    };
  const near = (inTests ? owner.tests : owner.main).topic.ask(NEAR_HOLDERS, name);
  const isFar = distance !== "own" && isExported(name);
  const question = joinKey([name, String(inTests), distance, owner.importPath]);
  const far = isFar ? program.surroundingsOf(owner.source).ask(FAR_HOLDERS, question) : [];
  return [
    ...near[distance === "dependent" ? "other" : distance].map((file) => holder(() => file)),
    ...far.map((path) => holder(() => program.read(path))),
  ];
}

/** The declarations of these files that hold the name, parsed one by one. */
function* declarationsIn(program: Program, holders: readonly Holder[]): Generator<Declaration> {
  for (const holder of holders) {
    for (const mention of holder()) {
      const declaration = program.declarationAt(mention.address());
      if (declaration) yield declaration;
    }
  }
}

/** All that hold the name, tests last. */
export function declarationsMentioning(
  program: Program,
  name: string,
  owner: Package,
  { skipsTests = false } = {},
): Generator<Declaration> {
  const holders = (skipsTests ? [false] : [false, true]).flatMap((inTests) =>
    (["own", "imports", "other"] as const).flatMap((distance) =>
      holdersOf(program, name, owner, { inTests, distance }),
    ),
  );
  return declarationsIn(program, holders);
}

/** Those of the package's own files that hold the name, tests aside. */
export function ownDeclarationsMentioning(program: Program, name: string, owner: Package): Generator<Declaration> {
  return declarationsIn(program, holdersOf(program, name, owner, { inTests: false, distance: "own" }));
}

const NEAR_HOLDERS = defineQuestion({
  name: "near-holders",
  ask({ source, inTests }: Part, name): Record<"own" | "imports" | "other", SourceFile[]> {
    const all = inTests ? [...source.main, ...source.tests()] : source.main;
    const own = new Set(all.filter(({ path }) => isTestFile(path) === inTests));
    const others = (source.location.origin === "tree" ? source.allInFolder(inTests) : []).filter(
      (file) => !own.has(file) && (isExported(name) || file.packageName === source.name),
    );
    const beside = filesHolding(others, name);
    const imports = beside.filter((file) => file.imports.some(({ path }) => path === source.importPath));
    return {
      own: filesHolding([...own], name),
      imports,
      other: beside.filter((file) => !imports.includes(file)),
    };
  },
  describe: (groups) => JSON.stringify(Object.values(groups).map((files) => files.map(({ path }) => path))),
});
