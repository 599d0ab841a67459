import { vi } from "vitest";

/** Runs a command's function from the sources, where a test's mocks apply, and collects what it prints. */
export async function inProcess(folder: string, command: () => Promise<number>) {
  const printed = { stdout: "", stderr: "" };
  const spies = [
    vi.spyOn(process, "cwd").mockReturnValue(folder),
    ...(["stdout", "stderr"] as const).map((name) =>
      vi.spyOn(process[name], "write").mockImplementation((text) => {
        printed[name] += text;
        return true;
      }),
    ),
  ];
  try {
    const code = await command();
    return { ...printed, code };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
