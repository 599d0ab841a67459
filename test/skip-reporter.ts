import type { Reporter, TestModule } from "vitest/node";

/** Vitest only counts skipped tests. This lists them under their reasons. */
export class SkipReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]) {
    const byReason = new Map<string, string[]>();
    for (const module of modules) {
      for (const test of module.children.allTests("skipped")) {
        const { note } = test.result();
        if (note) byReason.set(note, [...(byReason.get(note) ?? []), `${module.relativeModuleId}: ${test.fullName}`]);
      }
    }
    for (const [reason, tests] of byReason) console.log(`Skipped because ${reason}:\n  ${tests.join("\n  ")}\n`);
  }
}
