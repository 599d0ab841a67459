import { defineConfig } from "vitest/config";
import { SkipReporter } from "./test/skip-reporter.js";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    reporters: ["default", new SkipReporter()],
    // A command that runs in a test's process must leave the user's cache alone.
    env: { NILBOT_RESULTS_MB: "0" },
    // Many tests wait for a server, so no core needs to be kept free.
    maxWorkers: "100%",
    // Limits that only catch a hang: speed is measured by the benchmarks.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
