import type { Block, Branch } from "../ir/ir.js";
import type { Origin } from "../ir/values/evidence.js";
import type { Span } from "../syntax/ast.js";
import { spend } from "../syntax/effort.js";
import { suspicionOf } from "./merge.js";
import type { State } from "./state.js";

/** Looking at a block takes about as long as walking over so many nodes. */
const STEPS_PER_BLOCK = 3;

/** A branch that a run reached. */
interface Fork {
  readonly branch: Branch;
  /** It asks whether a call failed. */
  readonly checksError: boolean;
  /** It compares a parameter whose range is known on each path, so that both sides are truly open. */
  isUnderstood: boolean;
  /** The suspicions that went each way, where any did. */
  readonly passed: [Set<Origin> | undefined, Set<Origin> | undefined];
}

export type Reading = Pick<Fork, "checksError" | "isUnderstood">;

/** A branch of which only one side leads to some block. */
export interface Guard extends Fork {
  /** It is an error check, and only success goes on. */
  readonly stopsFailure: boolean;
  /** The outcome of the test that leads on. */
  readonly needs: boolean;
}

/** The edges that a run took. They show which conditions stand between a nil and its use. */
export class Paths {
  /** Set once suspicions were given up to keep the number of paths small: a side that none took may be open too. */
  isLossy = false;
  private readonly predecessors: Block[][] = [];
  private readonly branches = new Map<Block, Fork>();
  private readonly errorChecks = new Set<Span>();
  private readonly guards = new Map<Block, Guard[]>();

  edge(from: Block, to: Block): void {
    if (to.index <= from.index) return;
    const known = this.predecessors[to.index];
    if (!known) this.predecessors[to.index] = [from];
    else if (!known.includes(from)) known.push(from);
  }

  /** Edges that close a loop are not recorded, and count as taken. */
  wasTaken(from: Block, to: Block): boolean {
    return to.index <= from.index || this.predecessors[to.index]?.includes(from) === true;
  }

  pass(block: Block, branch: Branch, { checksError, isUnderstood }: Reading, side: 0 | 1, state: State): void {
    let guard = this.branches.get(block);
    if (!guard) {
      guard = { branch, checksError, isUnderstood, passed: [undefined, undefined] };
      this.branches.set(block, guard);
    }
    guard.isUnderstood &&= isUnderstood;
    if (checksError) this.errorChecks.add(branch.condition);
    for (const value of state.values.values()) {
      const origin = suspicionOf(value);
      if (origin) guard.passed[side] = (guard.passed[side] ?? new Set<Origin>()).add(origin);
    }
  }

  guardsOf(target: Block): readonly Guard[] {
    const known = this.guards.get(target);
    if (known) return known;
    const leading = new Set([target]);
    for (const block of leading) for (const before of this.predecessors[block.index] ?? []) leading.add(before);
    spend(STEPS_PER_BLOCK * leading.size);
    const guards: Guard[] = [];
    for (const block of leading) {
      const fork = block === target ? undefined : this.branches.get(block);
      if (!fork) continue;
      const { branch, checksError, isUnderstood, passed } = fork;
      const leads = (side: Block): boolean => side.index > block.index && leading.has(side);
      if (branch.targets.every(leads) || isLoopEnd(fork, block)) continue;
      const stopsFailure = checksError && leads(branch.targets[branch.test.kind === "nil" ? 0 : 1]);
      guards.push({ branch, checksError, isUnderstood, passed, stopsFailure, needs: leads(branch.targets[0]) });
    }
    this.guards.set(target, guards);
    return guards;
  }

  /** Whether the run found no way on from the block, other than a panic or an exit. */
  isDeadEnd(block: Block): boolean {
    const { exit } = block;
    if (exit.kind === "return") return false;
    return exit.targets.every(
      (next) =>
        !this.wasTaken(block, next) || (next.index > block.index && exit.kind === "jump" && this.isDeadEnd(next)),
    );
  }

  /** Whether only a failure can keep a call of this function from reaching the block. */
  isSurelyReached(block: Block): boolean {
    return block.index === 0 || this.guardsOf(block).every((guard) => guard.stopsFailure);
  }

  /** Whether every way from the entry to one of `ends` leads through one of `blocks`. */
  covers(blocks: readonly Block[], ends: readonly Block[]): boolean {
    const open = new Set(ends.filter((end) => !blocks.includes(end)));
    for (const block of open) {
      if (block.index === 0) return false;
      for (const before of this.predecessors[block.index] ?? []) if (!blocks.includes(before)) open.add(before);
    }
    return ends.length > 0;
  }

  /** The conditions that the nil may or may not pass, for all we know. Any of them may be the author's guard. */
  openGuards(block: Block, origin: Origin): Guard[] {
    return this.guardsOf(block).filter(({ passed: [yes, no] }) =>
      this.isLossy ? yes?.has(origin) || no?.has(origin) : yes?.has(origin) && no?.has(origin),
    );
  }

  /** The block that ends in the test at `node`. */
  blockOf(node: Span): Block | undefined {
    for (const [block, { branch }] of this.branches) if (branch.node === node) return block;
    return undefined;
  }

  /** The open conditions between the nil and the block, less the error checks and the test that showed the nil. */
  unexplainedGuards(block: Block, origin: Origin): Guard[] {
    return this.openGuards(block, origin).filter(({ branch, checksError, stopsFailure, isUnderstood }) => {
      const { test, condition, node } = branch;
      const holdsTest = condition.start <= origin.at.start && origin.at.end <= condition.end;
      // What was set up under a condition is often the only thing that can fail, so its clean-up needs no second test.
      if (checksError && !stopsFailure && origin.cause === "zero" && !holdsTest) return true;
      const isSurelyError = checksError && !(test.kind === "nil" && test.slot.type.kind === "unknown");
      // `err != nil && strict` lets the failure through whenever its second half is false.
      const narrowsCheck =
        origin.cause === "failure" &&
        node !== condition &&
        this.errorChecks.has(condition) &&
        !this.guardsOf(block).some((other) => other.checksError && other.branch.condition === condition);
      return !isSurelyError && !stopsFailure && !holdsTest && !narrowsCheck && !isUnderstood;
    });
  }
}

/** Going round again only puts off what follows a loop. */
function isLoopEnd({ branch }: Fork, block: Block): boolean {
  return branch.isLoop && branch.targets.some((target) => target.index <= block.index);
}
