import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { scratchFolder } from "./scratch.mjs";

/** No repository chooses the toolchain. Only types are needed, so the compiler is spared its optimisations. */
const GO_ENV = { GOTOOLCHAIN: "local", GOFLAGS: "-buildvcs=false '-gcflags=all=-N -l -dwarf=false'" };

let temporary;

/**
 * Runs `go` or a program that calls it, and gives `{ code, stdout }`. When `signal` aborts, the program is ended and
 * an `AbortError` is thrown. Standard error is dropped, since it tells of single commits.
 */
export async function runGoTool(program, args, { cwd, signal }) {
  // A `go` that is ended leaves its temporary files behind.
  temporary ??= scratchFolder();
  const env = { ...process.env, ...GO_ENV, GOTMPDIR: temporary, PWD: cwd };
  const child = spawn(program, args, { cwd, env, signal, stdio: ["ignore", "pipe", "ignore"] });
  const stop = () => child.kill();
  process.prependListener("exit", stop);
  try {
    const [stdout, [code]] = await Promise.all([text(child.stdout), once(child, "close")]);
    return { code, stdout };
  } finally {
    process.off("exit", stop);
  }
}
