import type { Ident } from "./ast.js";
import { type ConcreteNode, namedFrom } from "./concrete-node.js";
import { MAX_NESTING, tooDeep } from "./limits.js";

type Lower<T> = (lowering: Lowering, node: ConcreteNode) => T;

const EMPTY: readonly never[] = [];

/** The state of turning one concrete tree into our own. */
export class Lowering {
  private depth = 0;

  constructor(private readonly text: string) {}

  textOf(node: ConcreteNode): string {
    return this.text.slice(node.start, node.end);
  }

  ident(node: ConcreteNode): Ident {
    return { kind: "Ident", start: node.start, end: node.end, name: this.textOf(node) };
  }

  /** Lowers `node` one level further down, or `levels` where the result is known to be that deep. */
  nested<T>(node: ConcreteNode, lower: Lower<T>, levels = 1): T {
    this.depth += levels;
    if (this.depth > MAX_NESTING) throw tooDeep(node.start);
    const result = lower(this, node);
    this.depth -= levels;
    return result;
  }

  /** Lowers the named children. The list lives long, so it gets none of the spare room that `push` leaves. */
  each<T>(parent: ConcreteNode | undefined, lower: Lower<T>): readonly T[] {
    const first = namedFrom(parent?.first);
    if (!first) return EMPTY;
    const items = [lower(this, first)];
    for (let child = namedFrom(first.next); child; child = namedFrom(child.next)) items.push(lower(this, child));
    return items.length > 1 ? items.slice() : items;
  }
}
