import type { Tree } from "web-tree-sitter";

type Call = (tree: number) => number;
type CursorCall =
  | "new"
  | "delete"
  | "current_node_type_id"
  | "current_field_id"
  | "start_index"
  | "end_index"
  | "goto_first_child"
  | "goto_next_sibling"
  | "goto_parent";

/** What `Parser.init` adds to the object that it is given. */
export type Runtime = Readonly<
  Record<`_ts_${`tree_cursor_${CursorCall}` | "tree_root_node" | "node_has_error"}_wasm`, Call>
>;

/**
 * The library's TreeCursor copies its state in and out of a shared buffer round every call, which costs two thirds as
 * much as parsing. This one leaves the state there, so nothing else may call tree-sitter until it is deleted.
 * It rests on the exact version in package.json; with other exports, every parser test fails.
 */
export class FastCursor {
  readonly treeHasError: boolean;
  private readonly tree: number;

  constructor(
    private readonly runtime: Runtime,
    tree: Tree,
  ) {
    this.tree = (tree as unknown as readonly [number])[0];
    runtime._ts_tree_root_node_wasm(this.tree);
    this.treeHasError = runtime._ts_node_has_error_wasm(this.tree) === 1;
    runtime._ts_tree_cursor_new_wasm(this.tree);
  }

  get nodeTypeId(): number {
    return this.runtime._ts_tree_cursor_current_node_type_id_wasm(this.tree);
  }

  get fieldId(): number {
    return this.runtime._ts_tree_cursor_current_field_id_wasm(this.tree);
  }

  get startIndex(): number {
    return this.runtime._ts_tree_cursor_start_index_wasm(this.tree);
  }

  get endIndex(): number {
    return this.runtime._ts_tree_cursor_end_index_wasm(this.tree);
  }

  gotoFirstChild(): boolean {
    return this.runtime._ts_tree_cursor_goto_first_child_wasm(this.tree) === 1;
  }

  gotoNextSibling(): boolean {
    return this.runtime._ts_tree_cursor_goto_next_sibling_wasm(this.tree) === 1;
  }

  gotoParent(): void {
    this.runtime._ts_tree_cursor_goto_parent_wasm(this.tree);
  }

  delete(): void {
    this.runtime._ts_tree_cursor_delete_wasm(this.tree);
  }
}
