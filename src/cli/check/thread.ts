/** The entry point of a worker thread. */
import { parentPort, workerData } from "node:worker_threads";
import { takeShares } from "./take-shares.js";

parentPort?.postMessage(await takeShares(workerData));
