/**
 * The untouched declarations of the changed files that share a name with the change. Deleted lines have no types, so
 * it goes by words. A word too many costs only time.
 */

import { matchesIn } from "../../go/packages/word-search.js";
import type { Flow } from "../../go/records/flow.js";
import type { ImportSpec } from "../../go/syntax/ast.js";
import type { OutlineEntry, SourceFile } from "../../go/syntax/source-file.js";
import { likelyNamesOf } from "../../go/types/file-imports.js";
import { carriesInterface, isNilable } from "../../go/types/kinds.js";
import type { FuncSymbol, Type } from "../../go/types/model.js";
import type { Place } from "../../go/types/package-index.js";
import type { ChangedCode } from "./changed-code.js";
import type { EditedFile } from "./edited-file.js";
import { returnsNil } from "./users.js";

const WORD = String.raw`[\w\u0080-\uffff]+`;
const WRITTEN = new RegExp(
  String.raw`(?<name>\.?${WORD})(?:,[^\n(]*|\[[^\n=]*\])?=(?!=)|(?:^|[{,])(?<key>${WORD}):(?!=)`,
  "g",
);
const CLEARED = new RegExp(String.raw`(?<name>\.?${WORD})(?:,[^\n(]*)?=(?:[^\n=]*,)?nil\b|(?<key>${WORD}):nil\b`, "g");
const NAMED = new RegExp(String.raw`(?:^|[{,])(?<key>${WORD}):(?!=)|(?<name>\.?${WORD})`, "g");
const CALLED = new RegExp(`(?<name>${WORD})[[(]`, "g");
/** What a line of a type, var or const declaration names first. */
const DECLARED = new RegExp(`^(?:(?:type|var|const) )?(?<name>${WORD}(?:,${WORD})*)`, "g");
const NAMED_FIELD = new RegExp(String.raw`^$|^(?!type )${WORD}(?:,${WORD})*(?: \w|[*[])`);

/** Some of the patterns take time in the square of a line's length. */
const MAX_LINE = 500;

export function neighboursOf(flow: Flow, edited: readonly EditedFile[]): Place[] {
  const calledNow = new Set(edited.flatMap(({ added, deleted }) => namesIn([...added, ...deleted], CALLED)));
  const called = new Set([...calledNow, ...edited.flatMap(({ touchedCode }) => namesIn(touchedCode, CALLED))]);
  const callees = edited.flatMap((own) => calleesIn(own, called));
  const names = new Set([
    ...edited.flatMap((own) => [...redeclaredNames(own), ...stirredVariables(own)]),
    // How its other callers are judged depends on how many of them test its result.
    ...callees
      .filter(({ func }) => calledNow.has(func.name) && returnsNil(flow, func))
      .map(({ entry }) => dottedName(entry)),
  ]);
  const inFiles = edited.flatMap((own) => {
    const { file } = own;
    const near = new Set([
      ...[...names, ...reimportedNames(own)].flatMap((name) => entriesNaming(file, name)),
      ...edited.flatMap((other) => callersIn(file, other)),
    ]);
    return [...near].map((entry) => ({ file, entry }));
  });
  return [...callees, ...inFiles];
}

/** A changed caller can change what they are passed, and whether a typed nil in their result does harm. */
function calleesIn(edited: EditedFile, called: ReadonlySet<string>): (Place & { readonly func: FuncSymbol })[] {
  const { file } = edited;
  return file.outline.flatMap((entry) => {
    const func = called.has(entry.names[0] ?? "") ? edited.functionAt(entry) : undefined;
    const { params = [], results = [] } = func?.type ?? {};
    return func && [...params, ...results].some(({ type }) => isNilable(type)) ? [{ file, entry, func }] : [];
  });
}

/** An import that only comes, or only goes, is used by changed lines alone. */
function reimportedNames({ file, before }: EditedFile): string[] {
  const isIn = (other: SourceFile, spec: ImportSpec): boolean =>
    other.imports.some(({ name, path }) => path === spec.path && name?.name === spec.name?.name);
  const namesOnlyIn = (own: SourceFile, other: SourceFile): string[] =>
    own.imports.filter((spec) => !isIn(other, spec)).flatMap(likelyNamesOf);
  const gone = namesOnlyIn(before, file);
  return namesOnlyIn(file, before).filter((name) => gone.includes(name));
}

/** Those of the functions, types and values that are gone, or are now something else. */
function redeclaredNames({ file, before, added, deleted }: EditedFile): string[] {
  const gone = before.outline.filter(({ start }) => !file.entryWithId(before.idAt(start) ?? ""));
  const changed = [...added, ...deleted].flatMap((it) => {
    const { keyword, names } = it.entry;
    if (keyword === "func") return [];
    // A named field concerns only those who name it. Any other line of a type can change what the whole of it is.
    if (keyword === "type" && it.lines.some((line) => !NAMED_FIELD.test(line))) return names;
    return declaredIn([it]).filter((name) => names.includes(name));
  });
  // A type that loses a method may no longer implement an interface.
  const goneNames = gone.flatMap((entry) => (entry.receiver ? [entry.receiver, dottedName(entry)] : entry.names));
  return [...goneNames, ...changed].filter((name) => name !== "_");
}

/**
 * The globals and, with a dot in front, the fields that the change may leave nil. Of those that hold an interface, any
 * mention can matter, because of the dynamic type.
 */
function stirredVariables(edited: EditedFile): string[] {
  const { added, deleted } = edited;
  const having = (names: readonly string[], holds: (type: Type) => boolean): string[] =>
    [...new Set(names)].filter((name) => edited.typesOfVariables(name).some(holds));
  const fields = declaredIn(added.filter(({ entry }) => entry.keyword === "type")).map((name) => `.${name}`);
  return [
    ...having([...namesIn(deleted, WRITTEN), ...namesIn(added, CLEARED), ...fields], isNilable),
    ...having(namesIn([...added, ...deleted], NAMED), carriesInterface),
  ];
}

/** They include the calls through an interface, and those of functions that neither take nor give a nil. */
function callersIn(file: SourceFile, callees: EditedFile): OutlineEntry[] {
  return callees.touched.flatMap((changed) => {
    const users = changed.keyword === "func" ? entriesNaming(file, dottedName(changed)) : [];
    return users.some((entry) => entry !== changed) && callees.concernsUsers(changed) ? users : [];
  });
}

function dottedName({ receiver, names: [name = ""] }: OutlineEntry): string {
  return receiver ? `.${name}` : name;
}

/** With a dot in front, the name is that of a field or a method. */
function entriesNaming(file: SourceFile, name: string): OutlineEntry[] {
  const word = name.replace(/^\./, "");
  const isWord = new RegExp(`^${WORD}$`).test(word);
  const pattern = word === name ? undefined : `\\.${word}(?!\\w)|[{,]${word}:`;
  const matches = isWord ? matchesIn(file, word, pattern ? new RegExp(pattern) : undefined) : [];
  return matches.flatMap(([id]) => file.entryWithId(id) ?? []);
}

function declaredIn(code: readonly ChangedCode[]): string[] {
  return namesIn(code, DECLARED).flatMap((list) => list.split(","));
}

/** The key of a literal is a field. */
function namesIn(code: readonly ChangedCode[], pattern: RegExp): string[] {
  const matches = code.flatMap(({ lines }) => lines.flatMap((line) => [...line.slice(0, MAX_LINE).matchAll(pattern)]));
  return matches.map(({ groups }) => groups?.name ?? `.${groups?.key}`);
}
