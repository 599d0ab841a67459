import { execFile } from "node:child_process";

/** Resolves to the program's standard output. An exit code outside `accepted` is an error. */
export function run(program, args, { cwd, env, input, accepted = [0] } = {}) {
  return new Promise((resolve, reject) => {
    const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 29 };
    const child = execFile(program, args, options, (error, stdout, stderr) => {
      if (accepted.includes(error ? error.code : 0)) return resolve(stdout);
      const cause = stderr.trim() || error.signal || error.message;
      reject(new Error(`${program} ${args.join(" ")} failed: ${cause}`));
    });
    // A program that ends early breaks the pipe, and its own message says more.
    child.stdin.on("error", () => {}).end(input);
  });
}

export function git(folder, args, options) {
  return run("git", ["-C", folder, ...args], options);
}
