import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/fresh-build.ts",
    // Most tests start the real command, some of them many times.
    testTimeout: 600_000,
    hookTimeout: 120_000,
    // The default leaves a core idle, which is half of a small CI machine.
    maxWorkers: "100%",
  },
});
