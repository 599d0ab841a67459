/** Each function's record: from this run, from the store, or made anew. */
import { relyOn } from "../cache/grounds.js";
import { shortened } from "../cache/hash.js";
import { joinKey, splitKey } from "../cache/key.js";
import { Link } from "../cache/link.js";
import type { Result, Results } from "../cache/results.js";
import type { Address } from "../types/address.js";
import type { FunctionRecord } from "./record.js";
import { Scheduler } from "./scheduler.js";

/** A function, as the scheduler knows it. There is one object for each address. */
export interface Task {
  readonly address: Address;
}

const RECORD = "record";
const CUT = "cut";

/**
 * A stored record is checked by asking for its callees' records in the order in which making it would. So the scheduler
 * finds the same circles, and cuts the same calls, whether records are stored or not.
 */
export class Records {
  private readonly tasks = new Map<string, Map<string, Task>>();
  private readonly scheduler = new Scheduler((task: Task) => this.obtain(task));

  constructor(
    private readonly results: Results,
    private readonly make: (address: Address) => FunctionRecord | undefined,
  ) {}

  /** Undefined where there is none, and for a call that is part of a recursion. */
  of(address: Address): FunctionRecord | undefined {
    const task = this.taskAt(address);
    const link = this.scheduler.get(task);
    relyOn(link ?? new CutLink(this.scheduler.asker as Task, task));
    return link?.result.value ?? undefined;
  }

  /** Runs work with the view that a function has of its callees. One without an address is in no circle. */
  runAs<T>(address: Address | undefined, work: () => T): T {
    return this.scheduler.runAs(address ? this.taskAt(address) : { address: ["", ""] }, work);
  }

  /** The answer of a link that `of` has noted. Undefined for a link of another kind. */
  checkLink(shelf: string, kind: string, argument: string): string | undefined {
    if (kind === RECORD) return this.scheduler.get(this.taskAt([shelf, argument]))?.answer ?? CUT;
    if (kind !== CUT) return undefined;
    const [id = "", callerShelf = "", callerId = ""] = splitKey(argument);
    const callee = this.taskAt([shelf, id]);
    this.scheduler.get(callee);
    return this.scheduler.callersCutFrom(callee).includes(this.taskAt([callerShelf, callerId])) ? CUT : "";
  }

  private obtain(task: Task): RecordLink {
    const [shelf, id] = task.address;
    const result = this.results.shelf(shelf).get(`${RECORD} ${id}`, () => this.make(task.address) ?? null);
    return new RecordLink(result, this.scheduler.callersCutFrom(task));
  }

  private taskAt(address: Address): Task {
    const [shelf, id] = address;
    const onShelf = this.tasks.get(shelf) ?? new Map<string, Task>();
    let task = onShelf.get(id);
    if (!task) {
      task = { address };
      this.tasks.set(shelf, onShelf.set(id, task));
    }
    return task;
  }
}

/** The record, and the callers that may not see it: a new circle can hide a record that has stayed the same. */
class RecordLink extends Link {
  readonly shelf: string;
  readonly name: string;

  constructor(
    readonly result: Result<FunctionRecord | null>,
    private readonly cutCallers: readonly Task[],
  ) {
    super();
    this.shelf = result.shelf;
    this.name = result.name;
  }

  get answer(): string {
    if (this.cutCallers.length === 0) return this.result.answer;
    return shortened(
      JSON.stringify([this.result.answer, this.cutCallers.map(({ address }) => joinKey(address)).sort()]),
    );
  }
}

/** That a call is part of a circle. */
class CutLink extends Link {
  readonly shelf: string;
  readonly name: string;
  readonly answer = CUT;

  constructor(caller: Task, { address: [shelf, id] }: Task) {
    super();
    this.shelf = shelf;
    this.name = `${CUT} ${joinKey([id, ...caller.address])}`;
  }
}
