import type { Origin } from "../facts/evidence.js";
import { suspicionOf } from "../facts/merge.js";
import type { State } from "../facts/state.js";
import type { Block, Branch } from "../graph/ir.js";

/** A branch that a run reached. */
interface Fork {
  readonly branch: Branch;
  /** It asks whether a call failed. */
  readonly checksError: boolean;
  /** The suspicions that went each way. */
  readonly passed: readonly [Set<Origin>, Set<Origin>];
}

/** A branch of which only one side leads to some block. */
export interface Guard extends Fork {
  /** It is an error check, and only success goes on. */
  readonly stopsFailure: boolean;
}

/** The edges that a run took. They show which conditions stand between a nil and its use. */
export class Paths {
  private readonly predecessors: Block[][] = [];
  private readonly branches = new Map<Block, Fork>();
  private readonly guards = new Map<Block, Guard[]>();

  edge(from: Block, to: Block): void {
    if (to.index <= from.index) return;
    const known = this.predecessors[to.index] ?? [];
    if (!known.includes(from)) known.push(from);
    this.predecessors[to.index] = known;
  }

  /** Edges that close a loop are not recorded, and count as taken. */
  wasTaken(from: Block, to: Block): boolean {
    return to.index <= from.index || this.predecessors[to.index]?.includes(from) === true;
  }

  pass(block: Block, branch: Branch, checksError: boolean, side: 0 | 1, state: State): void {
    const guard = this.branches.get(block) ?? { branch, checksError, passed: [new Set(), new Set()] };
    this.branches.set(block, guard);
    for (const value of state.values.values()) {
      const origin = suspicionOf(value);
      if (origin) guard.passed[side].add(origin);
    }
  }

  guardsOf(target: Block): readonly Guard[] {
    const known = this.guards.get(target);
    if (known) return known;
    const leading = new Set([target]);
    for (const block of leading) for (const before of this.predecessors[block.index] ?? []) leading.add(before);
    const guards = [...leading].flatMap((block) => {
      const guard = block === target ? undefined : this.branches.get(block);
      const leads = (side: Block): boolean => side.index > block.index && leading.has(side);
      if (!guard || guard.branch.targets.every(leads) || isLoopEnd(guard, block)) return [];
      const { test, targets } = guard.branch;
      return [{ ...guard, stopsFailure: guard.checksError && leads(targets[test.kind === "nil" ? 0 : 1]) }];
    });
    this.guards.set(target, guards);
    return guards;
  }

  /** Whether only a failure can keep a call of this function from reaching the block. */
  isSurelyReached(block: Block): boolean {
    return block.index === 0 || this.guardsOf(block).every((guard) => guard.stopsFailure);
  }

  /** The conditions that the nil may or may not pass, for all we know. Any of them may be the author's guard. */
  openGuards(block: Block, origin: Origin): Guard[] {
    return this.guardsOf(block).filter(({ passed }) => passed[0].has(origin) && passed[1].has(origin));
  }

  /** Whether some condition that we do not understand may keep the nil from reaching the block. */
  doubts(block: Block, origin: Origin): boolean {
    return this.openGuards(block, origin).some(({ branch, checksError, stopsFailure }) => {
      const holdsTest = branch.condition.start <= origin.at.start && origin.at.end <= branch.condition.end;
      const isSurelyError = checksError && !(branch.test.kind === "nil" && branch.test.slot.type.kind === "unknown");
      return !isSurelyError && !stopsFailure && !holdsTest;
    });
  }
}

/** Going round again only puts off what follows a loop. */
function isLoopEnd({ branch }: Fork, block: Block): boolean {
  return branch.isLoop && branch.targets.some((target) => target.index <= block.index);
}
