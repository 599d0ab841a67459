/** The only user of tree-sitter. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Language, type Node, Parser, type Tree } from "web-tree-sitter";
import { addressSpaceError } from "./address-space.js";
import { type ConcreteNode, SyntaxFault } from "./concrete-node.js";
import { FastCursor, type Runtime } from "./fast-cursor.js";

/** Recovery from an error can take very long and its result is not used, except to say where the error is. */
const PROGRESS_REPORTS_AFTER_ERROR = 50;

/** Tokens that tell constructs apart. The others follow from the rule that holds them. */
const TELLING_TOKEN = /^(?:[-+*/%&|^<>=!]+|:=|:)$/;
const OPAQUE_RULE =
  /identifier$|^label_name$|^(?:int|float|imaginary|rune|\w+_string)_literal$|^(?:nil|true|false|iota)$/;
/** Their children are told apart by position. Asking for a child's field is the dearest question of all. */
const POSITIONAL_RULE =
  /_list$|^(?:selector|unary|binary)_expression$|^(?:expression|return)_statement$|^literal_|^block$|^qualified_type$/;

/** Turns an offset in what is parsed into one in the file. */
type Placing = (offset: number) => number;

interface NodeKind {
  readonly type: string;
  readonly named: boolean;
  readonly kept: boolean;
  readonly isLeaf: boolean;
  readonly hasFields: boolean;
}

interface Grammar {
  readonly parser: Parser;
  readonly runtime: Runtime;
  readonly kinds: readonly NodeKind[];
  readonly fieldNames: readonly (string | undefined)[];
}

let loading: Promise<void> | undefined;
let grammar: Grammar | undefined;

/** Must have finished before anything is parsed. Further calls cost nothing. */
export function loadGrammar(): Promise<void> {
  loading ??= load();
  return loading;
}

async function load(): Promise<void> {
  const path = createRequire(import.meta.url).resolve("tree-sitter-go/tree-sitter-go.wasm");
  const runtime = {};
  await Parser.init(runtime).catch((error: unknown) => {
    throw error instanceof RangeError ? addressSpaceError(error) : error;
  });
  const language = await Language.load(readFileSync(path));
  const kinds = Array.from(language.types, (type = "", id): NodeKind => {
    const named = language.nodeTypeIsNamed(id);
    const kept = named ? type !== "comment" : TELLING_TOKEN.test(type);
    const isLeaf = !named || OPAQUE_RULE.test(type);
    return { type: interned(type), named, kept, isLeaf, hasFields: !POSITIONAL_RULE.test(type) };
  });
  grammar = {
    parser: new Parser().setLanguage(language),
    runtime: runtime as Runtime,
    kinds,
    fieldNames: language.fields.map((name) => (name ? interned(name) : undefined)),
  };
}

/** V8 compares a string that has been a property's name with a literal by address, and any other by its content. */
function interned(text: string): string {
  return Object.keys({ [text]: true })[0] ?? text;
}

export function parseConcrete(source: string, place: Placing): ConcreteNode | SyntaxFault {
  if (!grammar) throw new Error("loadGrammar() must finish before Go is parsed");
  let patience = PROGRESS_REPORTS_AFTER_ERROR;
  let firstError: number | undefined;
  const tree = grammar.parser.parse(source, null, {
    progressCallback({ hasError, currentOffset }) {
      // The offset counts bytes of UTF-16.
      if (hasError) firstError ??= currentOffset / 2;
      return hasError && --patience < 0;
    },
  });
  if (!tree) {
    grammar.parser.reset();
    return new SyntaxFault("syntax error", place(firstError ?? 0));
  }
  try {
    return copyIfSound(tree, grammar, place) ?? new SyntaxFault("syntax error", place(errorOffset(tree.rootNode)));
  } finally {
    tree.delete();
  }
}

function copyIfSound(tree: Tree, grammar: Grammar, place: Placing): ConcreteNode | undefined {
  const cursor = new FastCursor(grammar.runtime, tree);
  try {
    return cursor.treeHasError ? undefined : copyTree(cursor, grammar, place);
  } finally {
    cursor.delete();
  }
}

function errorOffset(root: Node): number {
  let node = root;
  for (let next: Node | undefined = root; next; next = next.children.find((child) => child.hasError)) node = next;
  return node.startIndex;
}

/** Iterative, since a long chain of operators makes a very deep tree. */
function copyTree(cursor: FastCursor, { kinds, fieldNames }: Grammar, place: Placing): ConcreteNode {
  const open: ConcreteNode[] = [];
  const outerHasFields: boolean[] = [];
  let hasFields = false;
  let previous: ConcreteNode | undefined;
  for (;;) {
    const kind = kinds[cursor.nodeTypeId];
    if (kind?.kept) {
      const { type, named } = kind;
      const start = place(cursor.startIndex);
      const end = named ? place(cursor.endIndex) : start + type.length;
      const field: string | undefined = named && hasFields ? fieldNames[cursor.fieldId] : undefined;
      const node: ConcreteNode = { type, named, field, start, end, first: undefined, next: undefined };
      if (previous) previous.next = node;
      else if (open.length > 0) (open[open.length - 1] as ConcreteNode).first = node;
      previous = node;
      if (!kind.isLeaf && cursor.gotoFirstChild()) {
        open.push(node);
        outerHasFields.push(hasFields);
        hasFields = kind.hasFields;
        previous = undefined;
        continue;
      }
    }
    while (!cursor.gotoNextSibling()) {
      if (open.length === 0) return previous as ConcreteNode;
      previous = open.pop();
      hasFields = outerHasFields.pop() === true;
      cursor.gotoParent();
    }
  }
}
