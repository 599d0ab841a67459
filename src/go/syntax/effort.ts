/**
 * Many questions about a function cost a pass over it, and a rule may ask one for each statement. Counting the steps
 * of those passes keeps a huge function from taking quadratic time, and the outcome from depending on a clock.
 */

/** About a second. */
const MAX_STEPS = 4_000_000;

class Exhausted extends Error {}

/** Shared by all programs, as the stack is. */
let stepsLeft = Infinity;

/** Ends the innermost `withinEffort` once it has used up its steps. */
export function spend(steps: number): void {
  stepsLeft -= steps;
  if (stepsLeft < 0) throw new Exhausted();
}

/** Undefined where the work takes too many steps. They do not count against an outer call. */
export function withinEffort<T>(work: () => T): T | undefined {
  const outer = stepsLeft;
  stepsLeft = MAX_STEPS;
  try {
    return work();
  } catch (error) {
    if (error instanceof Exhausted) return undefined;
    throw error;
  } finally {
    stepsLeft = outer;
  }
}
