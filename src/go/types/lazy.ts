/** Declarations are resolved when first used. That must end on cycles, and on chains too long for the stack. */
import { type Ground, gather, relyOn, UNCHECKABLE } from "../cache/grounds.js";
import { MAX_NESTING } from "../syntax/limits.js";

/** In levels of an expression. One declaration alone always fits. */
const MAX_DEPTH = MAX_NESTING + 300;
const LEVELS_PER_DECLARATION = 3;

/** Shared by all programs, as the stack is. */
let depth = 0;

/** Runs `compute` once. Asked from within itself, or too deep in other declarations, it gives `fallback`. */
export class Lazy<T> {
  /** Who gets the fallback depends on the order of the questions, so nothing that rests on it may be stored. */
  private ground: Ground | undefined = UNCHECKABLE;

  constructor(
    private compute: (() => T) | undefined,
    /** The fallback, until the answer is known. */
    private value: T,
  ) {}

  get(): T {
    const { compute } = this;
    if (compute && depth <= MAX_DEPTH) return this.run(compute);
    relyOn(this.ground);
    return this.value;
  }

  private run(compute: () => T): T {
    this.compute = undefined;
    depth += LEVELS_PER_DECLARATION;
    try {
      const gathered = gather(compute);
      this.ground = gathered.ground;
      this.value = gathered.use();
    } finally {
      depth -= LEVELS_PER_DECLARATION;
    }
    return this.value;
  }
}

/** Calls `step` one level further down, where the stack has room for it. */
export function descend<A, B, R>(step: (a: A, b: B) => R, a: A, b: B, fallback: R): R {
  if (depth > MAX_DEPTH) {
    relyOn(UNCHECKABLE);
    return fallback;
  }
  depth++;
  try {
    return step(a, b);
  } finally {
    depth--;
  }
}

/** Sixty lines of generic calls or aliases can make a type with 2^60 parts. */
const MAX_PARTS = 20_000;

/** Makes a recursion over a type give `fallback` for the parts that lie too deep, or come too late. */
export function bounded<A, B, R>(step: (a: A, b: B) => R, fallback: R): (a: A, b: B) => R {
  let open = 0;
  let parts = 0;
  return (a, b) => {
    parts = open === 0 ? 0 : parts + 1;
    if (parts > MAX_PARTS) return fallback;
    open++;
    try {
      return descend(step, a, b, fallback);
    } finally {
      open--;
    }
  };
}
