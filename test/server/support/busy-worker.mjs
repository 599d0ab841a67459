// A worker for the thread pool, which behaves as its task says.
let calls = 0;

export default function work({ act, started }) {
  calls++;
  if (started) Atomics.store(started, 0, 1);
  const hoard = [];
  while (act === "spin" || act === "hoard") if (act === "hoard") hoard.push(new Array(100_000).fill(calls));
  if (act === "throw") throw new RangeError("a fault");
  return { calls, env: Object.keys(process.env) };
}
