import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished, vi } from "vitest";

export function scratchFolder(): string {
  const folder = mkdtempSync(path.join(tmpdir(), "nilbot-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Listens on loopback until the test ends, and resolves to the server's origin. */
export async function listenOnLoopback(serverOrListener: Server | RequestListener): Promise<string> {
  const server = typeof serverOrListener === "function" ? createServer(serverOrListener) : serverOrListener;
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** The time limit only catches a hang. */
export function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  return vi.waitFor(check, { timeout: 60_000, interval: 10 });
}
