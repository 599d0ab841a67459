export const EXIT = { clean: 0, findings: 1, error: 2 } as const;

/** Ends the process once its output is written. Left alone, Node would first finish optimising and free the heap. */
export async function exitSoon(): Promise<never> {
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write("", resolve));
  }
  // A write that failed has yet to set the exit code.
  await new Promise(setImmediate);
  process.exit();
}
