import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";

it("has a compiled validator that matches the schema", () => {
  const { status, stderr } = spawnSync(process.execPath, [
    "--import",
    "tsx",
    "scripts/build-schema.ts",
    "--check",
  ]);
  expect(status, String(stderr)).toBe(0);
}, 60_000);
