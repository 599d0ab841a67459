/**
 * Like `Promise.all`, but it waits for all before it rejects, so that no write outlives its attempt. The failure is
 * that of the first in the list: put a write there, since its failure says how long the next attempt must wait.
 */
export async function together<Tasks extends readonly unknown[]>(
  ...tasks: Tasks
): Promise<{ -readonly [Index in keyof Tasks]: Awaited<Tasks[Index]> }> {
  await Promise.allSettled(tasks);
  for (const task of tasks) await task;
  return Promise.all(tasks);
}
