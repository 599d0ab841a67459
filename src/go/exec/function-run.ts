import type { Block, Closure, Graph, Return } from "../ir/ir.js";
import type { Input, Value } from "../ir/values/value.js";
import type { Place } from "./observations.js";
import { Paths } from "./paths.js";
import type { State } from "./state.js";
import type { Link, Outcome } from "./summary.js";

export interface Returned {
  readonly exit: Return;
  readonly block: Block;
  readonly results: readonly Value[];
  readonly assumed: ReadonlyMap<Input, Value>;
  readonly cleared: Outcome["cleared"];
}

export interface MadeClosure {
  readonly closure: Closure;
  readonly place: Place;
  /** The inherited variables on each path. */
  readonly states: State[];
}

export interface Forward extends Omit<Link, "isSure" | "assignedFields"> {
  readonly block: Block;
}

/** The result of following the paths of one function or function literal. */
export class FunctionRun {
  readonly paths = new Paths();
  readonly returns: Returned[] = [];
  readonly closures = new Map<Closure["literal"], MadeClosure>();
  readonly forwards: Forward[] = [];
  isPure = true;
  mayExit = false;
  /** False where a budget ran out, so that some paths were not followed. */
  isComplete = true;

  constructor(
    readonly name: string,
    readonly graph: Graph,
    /** For a function literal, where it was made. */
    readonly madeAt: MadeClosure | undefined,
  ) {}
}
