/** The screens against the tables of COBRApy, and the ranges that Lloyd et al. (2018) published. */
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, it, vi } from "vitest";
import { checkExactly, dataPath, describeWith, itWith, me, meJson, startMe } from "./support/index.js";

/** COBRApy's tables are good to about this. */
const DOUBLE_ERROR = 1e-6;

const bigg = (id) => dataPath("bigg", `${id}.json.gz`);

function expected(name) {
  const lines = readFileSync(dataPath("expected", `${name}.csv`), "utf8")
    .trim()
    .split(/\r?\n/);
  return lines.slice(1).map((line) => line.split(","));
}

function isNear(actual, text, absolute = DOUBLE_ERROR, relative = 0) {
  return typeof actual === "number" && Math.abs(actual - text) <= absolute + relative * Math.abs(text);
}

describeWith("data", "the screens on published models", () => {
  it.each([
    ["e_coli_core", "1.0"],
    ["e_coli_core", "0.9"],
    ["iJO1366", "0.9"],
    ["iMM904", "0.9"],
  ])("finds the ranges of %s at %s", async (id, fraction) => {
    const { rows } = await meJson(["fva", bigg(id), "--fraction", fraction]);
    const table = expected(`${id}.fva-${fraction}`);
    expect(rows.map(({ reaction }) => reaction)).toEqual(table.map(([reaction]) => reaction));
    const isRight = ({ minimum, maximum }, place) =>
      minimum <= maximum && isNear(minimum, table[place][1]) && isNear(maximum, table[place][2]);
    expect(rows.filter((row, place) => !isRight(row, place))).toEqual([]);
  });

  it.each([
    ["e_coli_core", "single-gene", ["--genes"]],
    ["e_coli_core", "single-reaction", ["--reactions"]],
    ["e_coli_core", "double-gene", ["--genes", "--pairs"]],
    ["iJO1366", "single-gene", []],
  ])("makes the deletions of %s: %s", async (id, kind, options) => {
    const keyOf = (ids) => [...new Set(ids)].sort().join();
    const { rows } = await meJson(["knockout", bigg(id), ...options]);
    const found = new Map(rows.map((row) => [keyOf(row.ids), row]));
    const table = expected(`${id}.${kind}-deletion`);
    expect(found.size).toBe(table.length);
    const isRight = (cells) => {
      const { growth, status } = found.get(keyOf(cells.slice(0, -2)));
      return (
        status === cells.at(-1) && (status === "optimal" ? isNear(growth, cells.at(-2)) : growth === null)
      );
    };
    expect(table.filter((cells) => !isRight(cells))).toEqual([]);
  });

  it.each(["e_coli_core", "iJO1366"])("finds the blocked reactions of %s", async (id) => {
    const { rows } = await meJson(["blocked", bigg(id)]);
    expect(rows.map(({ reaction }) => reaction).sort()).toEqual(expected(`${id}.blocked`).flat().sort());
  });

  it.each(["e_coli_core", "iJO1366"])("finds the least total flux of %s", async (id) => {
    const { totalFlux, objective } = await meJson(["fba", bigg(id), "--parsimonious"]);
    const [[total, , growth]] = expected(`${id}.pfba`);
    expect(totalFlux).toMatchDigits(total, 9);
    expect(objective).toMatchDigits(growth, 9);
  });

  for (const option of ["--parsimonious", "--loopless"]) {
    itWith("checker", `passes the exact check with ${option}`, async () => {
      const { stdout } = await me(["fba", bigg("iJO1366"), option, "--format", "json", "--digits", 32]);
      expect((await checkExactly(bigg("iJO1366"), stdout)).error).toBeLessThanOrEqual(1e-20);
    });
  }

  it.each(["0.75", "0.83203125"])("finds the published ranges of iJL1678b at mu = %s", async (mu) => {
    const table = expected("iJL1678b.fva").filter(([rate]) => rate === mu);
    const ids = table.map(([, reaction]) => reaction).join();
    const { rows } = await meJson([
      "fva",
      dataPath("me", "iJL1678b.reduced.json.gz"),
      "--mu",
      mu,
      "--reactions",
      ids,
    ]);
    expect(rows).toHaveLength(table.length);
    const isRight = ({ minimum, maximum }, place) =>
      isNear(minimum, table[place][2], 1e-30, 1e-5) && isNear(maximum, table[place][3], 1e-30, 1e-5);
    expect(rows.filter((row, place) => !isRight(row, place))).toEqual([]);
  });

  it("certifies every range of Syn3A", async () => {
    const { status, rows } = await meJson(["fva", dataPath("me", "syn3a.coralme.json.gz"), "--mu", 0.5]);
    expect(status).toBe("optimal");
    expect(rows.filter(({ minimum, maximum }) => minimum <= maximum)).toHaveLength(1866);
  });
});

describeWith("data", "a screen that is long enough for worker threads", () => {
  const words = ["fva", bigg("Recon3D"), "--fraction", 0.9];

  it("gives the same ranges on three threads, and for the reactions in reverse", async () => {
    const { reactions } = JSON.parse(gunzipSync(readFileSync(bigg("Recon3D"))));
    const ids = reactions.map(({ id }) => id).filter((_, place) => place % 40 === 0);
    const alone = await meJson([...words, "--reactions", ids.join(), "--threads", 1]);
    const shared = await meJson([...words, "--reactions", ids.toReversed().join(), "--threads", 3]);
    expect(shared.warnings ?? []).toEqual([]);
    expect(shared.rows.toReversed()).toEqual(alone.rows);
  });

  itWith(
    "unix",
    "shows the time left, and at Ctrl-C keeps the finished rows and marks the rest",
    async () => {
      const { child, output, finished } = startMe([...words, "--threads", 2, "--format", "json"]);
      await vi.waitFor(() => expect(output.stderr).toMatch(/\d+\/10600 reactions, about .* left/), {
        timeout: 120_000,
      });
      child.kill("SIGINT");
      const { code, stdout } = await finished;
      const { rows } = JSON.parse(stdout);
      expect(code).toBe(4);
      expect(rows).toHaveLength(10600);
      const kinds = rows.map(
        ({ minimum, maximum, status }) => `${status} ${minimum !== null && maximum !== null}`,
      );
      expect(new Set(kinds)).toEqual(new Set(["optimal true", "limit false"]));
    },
  );
});
