// Adds entries until three are refused, and prints what happened. usage: fill-queue.mjs FOLDER
import { openEmbeddedQueue } from "../../../dist/server/queue/embedded-queue.js";

const queue = await openEmbeddedQueue(process.argv[2], { onError: console.error });
const job = "x".repeat(50_000);
let [accepted, refused] = [0, 0];
for (let n = 0; n < 100 && refused < 3; n++) {
  await queue.add({ id: `${n}`, key: `${n}`, group: "group", job }).then(
    () => accepted++,
    () => refused++,
  );
}
const [health] = await Promise.allSettled([queue.depth()]);
await queue.close(0);
console.log(JSON.stringify({ accepted, refused, health: health.status }));
