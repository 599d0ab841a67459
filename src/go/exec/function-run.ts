import type { Block, Closure, Graph, Return } from "../ir/ir.js";
import type { Input, Value } from "../ir/values/value.js";
import type { FuncSymbol } from "../types/model.js";
import type { Place } from "./observations.js";
import { Paths } from "./paths.js";
import type { State } from "./state.js";

export interface Returned {
  readonly exit: Return;
  readonly block: Block;
  readonly results: readonly Value[];
  readonly assumed: ReadonlyMap<Input, Value>;
}

export interface MadeClosure {
  readonly closure: Closure;
  readonly place: Place;
  /** The inherited variables on each path. */
  readonly states: State[];
}

/** An input is handed on to a callee, whose uses of it are worked out only if somebody asks. */
export interface Forward {
  readonly callee: FuncSymbol;
  readonly position: number;
  readonly input: Input;
  readonly isUntested: boolean;
  readonly hasSameFields: boolean;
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
