import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    globalSetup: "test/support/global-setup.ts",
    setupFiles: "test/support/matchers.ts",
    // These end a hang. No test asserts a speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // Tests mostly wait for the command, so no core is kept free for the runner.
    maxWorkers: "100%",
  },
});
