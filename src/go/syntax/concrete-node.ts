import type { Span } from "./ast.js";

/** A node of tree-sitter's tree, copied out of WebAssembly. Comments and mere punctuation are left out. */
export interface ConcreteNode extends Span {
  /** The grammar's name for the rule, or the token itself. */
  readonly type: string;
  readonly named: boolean;
  readonly field: string | undefined;
  readonly children: readonly ConcreteNode[];
}

/** Thrown inside the parser where one declaration cannot be read. */
export class SyntaxFault extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

export function optionalField(node: ConcreteNode, name: string): ConcreteNode | undefined {
  for (const child of node.children) if (child.field === name) return child;
  return undefined;
}

export function field(node: ConcreteNode, name: string): ConcreteNode {
  return optionalField(node, name) ?? unexpected(node);
}

export function fields(node: ConcreteNode, name: string): ConcreteNode[] {
  return node.children.filter((child) => child.field === name);
}

export function childOfType(node: ConcreteNode, type: string): ConcreteNode | undefined {
  return node.children.find((child) => child.type === type);
}

export function namedChildren(node: ConcreteNode | undefined): ConcreteNode[] {
  return node?.children.filter((child) => child.named) ?? [];
}

export function firstNamed(node: ConcreteNode): ConcreteNode {
  return node.children.find((child) => child.named) ?? unexpected(node);
}

/** The grammar accepts more than Go does. */
export function unexpected(node: Span): never {
  throw new SyntaxFault("syntax error", node.start);
}
