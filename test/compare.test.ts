import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it, onTestFinished } from "vitest";
import { CORNER_MPS, chainModel } from "./small-problems.js";
import {
  dataPath,
  itWith,
  me,
  meJson,
  parseExactly,
  references,
  run,
  suiteFolder,
  temporaryFolder,
} from "./support/index.js";

const cwd = suiteFolder({
  "b.mps": CORNER_MPS,
  "a.json.gz": gzipSync(chainModel()),
  "c.json": chainModel({ limit: 0 }),
  "settings.json": "{}",
  "notes.txt": "",
});

describe("me compare", () => {
  it("takes a folder for its models, and says what it skipped", async () => {
    const result = await meJson(["compare", "."], { cwd, exact: true });
    expect(result.rows.map(({ model }) => model)).toEqual(["a", "b", "c"]);
    expect(result).toMatchObject({ feasible: "3", growing: "2" });
    expect(result.warnings).toEqual([expect.stringMatching(/^skipped settings.json: /)]);
    const [row] = result.rows;
    expect(Object.keys(row)).toEqual([
      "model",
      "doubleStatus",
      "doubleObjective",
      "quadStatus",
      "quadObjective",
      "difference",
    ]);
    expect(row.quadObjective).toMatchDigits("1/3", 31);
    // The double nearest to a third is short of it by 2^-54 / 3.
    expect(row.difference).toMatchDigits(2 ** -54 / 3, 14);
    expect(Number(result.maxDifference)).toBe(
      Math.max(...result.rows.map(({ difference }) => Number(difference))),
    );
  });

  it("applies the changes to every model, and takes an infeasible one as a row", async () => {
    const result = await meJson(["compare", "a.json.gz", "c.json", "--bound", "growth=0.25:"], { cwd });
    expect(result.rows.map(({ quadStatus }) => quadStatus)).toEqual(["optimal", "infeasible"]);
    expect(result.rows[1]).toMatchObject({ quadObjective: null, difference: null });
  });

  it("keeps the other rows when a named file is bad", async () => {
    const { code, stdout, stderr } = await me(["compare", "settings.json", "b.mps", "--format", "csv"], {
      cwd,
    });
    expect(code).toBe(2);
    expect(stderr).toMatch(/^error: settings.json: .*\n$/);
    expect(stdout).toMatch(/^model,.*\nb,optimal,.*\n$/);
  });

  it("finds a missing file before it solves any", async () => {
    expect(await me(["compare", "b.mps", "missing.json"], { cwd })).toMatchObject({ code: 2, stdout: "" });
  });
});

/** A stand-in for BiGG on this machine, which has the same small model under every name. */
async function serveModels() {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.end(gzipSync(chainModel()));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  return {
    requests,
    env: { ME_BIGG_URL: `http://127.0.0.1:${server.address().port}`, ME_CACHE_DIR: temporaryFolder() },
  };
}

function check78(words, env) {
  return run(process.execPath, ["--import", "tsx", join("scripts", "check-78-models.ts"), ...words], { env });
}

describe("the 78-model check", () => {
  it("downloads only the models that the folder lacks", async () => {
    const { requests, env } = await serveModels();
    const { code, stdout } = await check78(
      [temporaryFolder({ "RECON1.json": chainModel({ limit: 0 }) })],
      env,
    );
    expect(code).toBe(0);
    expect(stdout).toMatch(/Feasible +78\nGrowing +77 .*\n.*\nLargest difference +1.9e-17/);
    expect(new Set(requests).size).toBe(77);
    expect(requests).not.toContain("/RECON1.json.gz");
  });

  itWith("data", "matches the exact optima and the paper's largest difference", async () => {
    const { requests, env } = await serveModels();
    const { code, stdout } = await check78([dataPath("bigg"), "--format", "json", "--digits", 32], env);
    expect({ code, requests }).toEqual({ code: 0, requests: [] });
    const { rows, feasible, growing, maxDifference } = parseExactly(stdout);
    const ids = readFileSync(dataPath("bigg", "paper78.txt"), "utf8").trim().split(/\s+/);
    expect(rows.map(({ model }) => model).sort()).toEqual(ids.sort());
    const exact = references("bigg");
    for (const { model, quadObjective } of rows)
      expect(quadObjective, model).toMatchDigits(exact[model].objective, 20);
    expect([feasible, growing]).toEqual(["78", "74"]);
    expect(Number(maxDifference)).toBeLessThanOrEqual(2.6e-12);
  });
});
