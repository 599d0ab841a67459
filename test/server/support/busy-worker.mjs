// A worker for the thread pool, which behaves as its task says.
let calls = 0;
let isReady = false;

export function ready() {
  isReady = true;
}

export default function work({ act, started, arrived }) {
  calls++;
  if (started) Atomics.store(started, 0, 1);
  const hoard = [];
  while (act === "spin" || act === "hoard") if (act === "hoard") hoard.push(new Array(100_000).fill(calls));
  if (act === "throw") throw new RangeError("a fault");
  if (act === "meet") {
    Atomics.add(arrived, 0, 1);
    while (Atomics.load(arrived, 0) < 2);
    return isReady;
  }
  return { calls, env: Object.keys(process.env) };
}
