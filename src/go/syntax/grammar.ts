/** The only user of tree-sitter. */
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { Language, type Node, Parser } from "web-tree-sitter";
import { type ConcreteNode, SyntaxFault } from "./concrete-node.js";
import { FastCursor, type Runtime } from "./fast-cursor.js";

/** Recovery from an error can take very long and its result is not used, except to say where the error is. */
const PROGRESS_REPORTS_AFTER_ERROR = 50;

/** Tokens that tell constructs apart. The others follow from the rule that holds them. */
const TELLING_TOKEN = /^(?:[-+*/%&|^<>=!]+|:=|:)$/;
const OPAQUE_RULE =
  /identifier$|^label_name$|^(?:int|float|imaginary|rune|\w+_string)_literal$|^(?:nil|true|false|iota)$/;

interface NodeKind {
  readonly type: string;
  readonly named: boolean;
  readonly kept: boolean;
  readonly isLeaf: boolean;
}

interface Grammar {
  readonly parser: Parser;
  readonly runtime: Runtime;
  readonly kinds: readonly NodeKind[];
  readonly fieldNames: readonly (string | null)[];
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
  const [bytes] = await Promise.all([readFile(path), Parser.init(runtime)]);
  const language = await Language.load(bytes);
  const kinds = Array.from(language.types, (type = "", id): NodeKind => {
    const named = language.nodeTypeIsNamed(id);
    const kept = named ? type !== "comment" : TELLING_TOKEN.test(type);
    return { type, named, kept, isLeaf: !named || OPAQUE_RULE.test(type) };
  });
  grammar = {
    parser: new Parser().setLanguage(language),
    runtime: runtime as Runtime,
    kinds,
    fieldNames: language.fields,
  };
}

/** Parses a stretch of Go. `place` turns an offset in `source` into one in the file. */
export function parseConcrete(source: string, place: (offset: number) => number): ConcreteNode | SyntaxFault {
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
  let cursor: FastCursor | undefined;
  try {
    const root = tree.rootNode;
    if (root.hasError) return new SyntaxFault("syntax error", place(errorOffset(root)));
    cursor = new FastCursor(grammar.runtime, tree);
    return copyTree(cursor, grammar, place);
  } finally {
    cursor?.delete();
    tree.delete();
  }
}

function errorOffset(root: Node): number {
  let node = root;
  for (let next: Node | undefined = root; next; next = next.children.find((child) => child.hasError)) node = next;
  return node.startIndex;
}

const NO_CHILDREN: readonly ConcreteNode[] = [];

/** Iterative, since a long chain of operators makes a very deep tree. */
function copyTree(cursor: FastCursor, { kinds, fieldNames }: Grammar, place: (offset: number) => number): ConcreteNode {
  const top: ConcreteNode[] = [];
  const open: ConcreteNode[][] = [];
  let siblings = top;
  for (;;) {
    const kind = kinds[cursor.nodeTypeId];
    if (kind?.kept) {
      const { type, named } = kind;
      const start = place(cursor.startIndex);
      const end = named ? place(cursor.endIndex) : start + type.length;
      const field = named ? (fieldNames[cursor.fieldId] ?? undefined) : undefined;
      const children: ConcreteNode[] | undefined = !kind.isLeaf && cursor.gotoFirstChild() ? [] : undefined;
      siblings.push({ type, named, field, start, end, children: children ?? NO_CHILDREN });
      if (children) {
        open.push(siblings);
        siblings = children;
        continue;
      }
    }
    while (!cursor.gotoNextSibling()) {
      const outer = open.pop();
      if (!outer) return top[0] as ConcreteNode;
      siblings = outer;
      cursor.gotoParent();
    }
  }
}
