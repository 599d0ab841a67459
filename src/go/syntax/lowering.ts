import type { Ident } from "./ast.js";
import type { ConcreteNode } from "./concrete-node.js";
import { MAX_NESTING, tooDeep } from "./limits.js";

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
  nested<T>(node: ConcreteNode, lower: (lowering: Lowering, node: ConcreteNode) => T, levels = 1): T {
    this.depth += levels;
    if (this.depth > MAX_NESTING) throw tooDeep(node.start);
    const result = lower(this, node);
    this.depth -= levels;
    return result;
  }
}
