/**
 * Works out one result for each function, such that no result depends on which was asked for first.
 *
 * A function waits for one callee at a time, and always asks for them in the same order. So when functions come to wait
 * for each other in a circle, it is the same circle wherever the analysis entered it. All calls of that circle are
 * then cut: they count as calls of unknown code from then on.
 */

/** Past this many nested computations, the innermost is started afresh from an empty call stack. */
const MAX_NESTING = 40;

/** Abandons the computations on the call stack. Those that are still in `waiting` are started again. */
class Interrupted {}

export class Scheduler<Key, Result> {
  private readonly results = new Map<Key, Result | undefined>();
  /** By the callee. */
  private readonly cutCallers = new Map<Key, Key[]>();
  /** Each one needs the result of the next. */
  private readonly waiting: Key[] = [];
  /** The position in `waiting` of the outermost computation that is on the call stack. */
  private base = 0;

  constructor(private readonly compute: (key: Key) => Result | undefined) {}

  /** The computation that is running. */
  get asker(): Key | undefined {
    return this.waiting.at(-1);
  }

  /** No more are added once the callee has its result. */
  callersCutFrom(callee: Key): readonly Key[] {
    return this.cutCallers.get(callee) ?? [];
  }

  /** Undefined also where the computation that asks may not know. */
  get(key: Key): Result | undefined {
    const caller = this.asker;
    if (caller !== undefined && this.cutCallers.get(key)?.includes(caller)) return undefined;
    if (this.results.has(key)) return this.results.get(key);
    if (caller === undefined) return this.runAs(key, () => this.remember(key));
    return this.waiting.includes(key) ? this.cutCycle(key) : this.descend(key);
  }

  /** Runs other work with the view that `key` has of its callees. It may be started several times. */
  runAs<T>(key: Key, work: () => T): T {
    this.waiting.push(key);
    try {
      for (;;) {
        this.base = this.waiting.length - 1;
        try {
          if (this.base === 0) return work();
          this.remember(this.waiting[this.base] as Key);
          this.waiting.pop();
        } catch (error) {
          if (!(error instanceof Interrupted)) throw error;
        }
      }
    } finally {
      this.waiting.length = 0;
    }
  }

  private remember(key: Key): Result | undefined {
    const result = this.compute(key);
    this.results.set(key, result);
    return result;
  }

  private descend(key: Key): Result | undefined {
    const position = this.waiting.push(key) - 1;
    if (position - this.base > MAX_NESTING) throw new Interrupted();
    try {
      const result = this.remember(key);
      this.waiting.pop();
      return result;
    } catch (error) {
      // This is the first call of a circle that was just cut.
      if (error instanceof Interrupted && this.waiting.length === position) return undefined;
      throw error;
    }
  }

  private cutCycle(first: Key): undefined {
    const others = this.waiting.splice(this.waiting.indexOf(first) + 1);
    [first, ...others].forEach((caller, index) => {
      const callee = others[index] ?? first;
      this.cutCallers.set(callee, [...this.callersCutFrom(callee), caller]);
    });
    if (others.length > 0) throw new Interrupted();
    return undefined;
  }
}
