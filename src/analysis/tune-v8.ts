import { setFlagsFromString } from "node:v8";

/**
 * The analysis runs many functions a little each. Left alone, the V8 of Node 20 spends half as long again on optimising
 * them as they take to run. Later versions have a cheaper compiler for such code, and other flags.
 * `--max-inlined-bytecode-size` must not be among them: V8 aborts if it falls while a function is being optimised.
 */
const OPTIMISE_LESS = "--max-inlined-bytecode-size-cumulative=150 --interrupt-budget=150000";
const LEAVE_INTERPRETER_SOON =
  "--interrupt-budget-factor-for-feedback-allocation=2 --baseline-batch-compilation-threshold=1024";
/** Putting objects straight into the old heap, where V8 expects them to live long, makes a check 2% slower. */
const NO_PRETENURING = "--no-allocation-site-pretenuring";

/** Holds for all threads of the process. Call it after the imports: Node's own modules load more slowly afterwards. */
export function tuneV8(): void {
  // By default, the heap may grow to four times what is in use before it is collected.
  setFlagsFromString("--heap-growing-percent=60");
  // The young heap starts small, and each step of its growth costs a collection.
  setFlagsFromString("--semi-space-growth-factor=16");
  if (!process.versions.v8.startsWith("11.3.")) return;
  setFlagsFromString(`${OPTIMISE_LESS} ${LEAVE_INTERPRETER_SOON} ${NO_PRETENURING}`);
}
