// Takes a job from a queue, says so, and never finishes it. usage: doomed-worker.mjs FOLDER-OR-REDIS-URL LEASE-MS
const [place, leaseMs] = process.argv.slice(2);
const options = { leaseMs: Number(leaseMs), onError: console.error };
const queue = place.startsWith("redis:")
  ? await (await import("../../../dist/server/queue/redis-queue.js")).openRedisQueue(place, options)
  : await (await import("../../../dist/server/queue/embedded-queue.js")).openEmbeddedQueue(place, options);
queue.work(() => new Promise(() => console.log("started")), 1);
