import type { Span } from "./ast.js";

/** A node of tree-sitter's tree, copied out of WebAssembly. Comments and mere punctuation are left out. */
export interface ConcreteNode extends Span {
  /** The grammar's name for the rule, or the token itself. */
  readonly type: string;
  readonly named: boolean;
  readonly field: string | undefined;
  /** Children are linked, not listed: millions of these are made, and each list would be one more object. */
  first: ConcreteNode | undefined;
  next: ConcreteNode | undefined;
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
  let child = node.first;
  while (child && child.field !== name) child = child.next;
  return child;
}

export function field(node: ConcreteNode, name: string): ConcreteNode {
  return optionalField(node, name) ?? unexpected(node);
}

export function fields(node: ConcreteNode, name: string): ConcreteNode[] {
  const found: ConcreteNode[] = [];
  for (let child = node.first; child; child = child.next) if (child.field === name) found.push(child);
  return found;
}

export function childOfType(node: ConcreteNode, type: string): ConcreteNode | undefined {
  let child = node.first;
  while (child && child.type !== type) child = child.next;
  return child;
}

export function namedChildren(node: ConcreteNode | undefined): ConcreteNode[] {
  const found: ConcreteNode[] = [];
  for (let child = namedFrom(node?.first); child; child = namedFrom(child.next)) found.push(child);
  return found;
}

export function firstNamed(node: ConcreteNode): ConcreteNode {
  return namedFrom(node.first) ?? unexpected(node);
}

/** This node or the nearest later sibling that is no mere token. */
export function namedFrom(node: ConcreteNode | undefined): ConcreteNode | undefined {
  let sibling = node;
  while (sibling && !sibling.named) sibling = sibling.next;
  return sibling;
}

export function lastChild(node: ConcreteNode): ConcreteNode | undefined {
  let child = node.first;
  while (child?.next) child = child.next;
  return child;
}

/** The grammar accepts more than Go does. */
export function unexpected(node: Span): never {
  throw new SyntaxFault("syntax error", node.start);
}
