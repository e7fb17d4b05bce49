/** Figures and reports, as Chromium lays them out, and the export for Escher. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { useChromium } from "./support/browser.js";
import { describeWith, ECOLI, ME, me, meJson, outputOf, temporaryFolder } from "./support/index.js";

const MARKUP = ['<img src=x onerror="alert(1)">', "</script><script>alert(2)</script>", "a&amp;b ]]> <!--"];

/** Each reaction stands alone, so its range is its bounds. */
function modelOfRanges(ranges) {
  const reactions = [...ranges, ["aim", 1, 1]].map(([id, lower_bound, upper_bound]) => {
    return { id, metabolites: {}, lower_bound, upper_bound, objective_coefficient: Number(id === "aim") };
  });
  return JSON.stringify({ id: MARKUP[0], metabolites: [], reactions });
}

/** Runs a command that writes `name`, and gives the file's URL. */
async function produce(words, name, files) {
  const cwd = temporaryFolder(files);
  await outputOf(process.execPath, [ME, ...words, name.endsWith(".svg") ? "--plot" : "--out", name], { cwd });
  return pathToFileURL(join(cwd, name)).href;
}

function boxesOf(page, selector) {
  return page.$$eval(selector, (elements) =>
    elements.map((element) => ({ text: element.textContent, ...element.getBoundingClientRect().toJSON() })),
  );
}

/** Where each label of an axis stands along it, in pixels. */
async function ticksOf(page, axis) {
  const labels = await boxesOf(page, `[aria-label="${axis}-axis tick label"] text`);
  return new Map(
    labels.map(({ text, x, y, width, height }) => [text, axis === "x" ? x + width / 2 : y + height / 2]),
  );
}

function near(pixels) {
  return expect.toSatisfy((found) => Math.abs(found - pixels) < 2, `within two pixels of ${pixels}`);
}

describeWith("chromium", "in Chromium", () => {
  const open = useChromium();

  it("draws each range between the ticks of its ends, on a log scale over many orders", async () => {
    const ranges = [
      ["tiny", 1e-9, 1e-6],
      ["both", -1e-3, 1000],
      ["open", 1, "inf"],
    ];
    const page = await open(
      await produce(["fva", "m.json", "--reactions", "tiny,both,open"], "f.svg", {
        "m.json": modelOfRanges(ranges),
      }),
    );
    const [x, y] = [await ticksOf(page, "x"), await ticksOf(page, "y")];
    expect(await boxesOf(page, '[aria-label="rule"][stroke-linecap] line')).toMatchObject([
      { y: near(y.get("open")), left: near(x.get("10⁰")), right: near(Math.max(...x.values())) },
      { y: near(y.get("both")), left: near(x.get("−10⁻³")), right: near(x.get("10³")) },
      { y: near(y.get("tiny")), left: near(x.get("10⁻⁹")), right: near(x.get("10⁻⁶")) },
    ]);
    expect(await page.locator("svg").textContent()).toMatch(/unbounded \(1\)[\s\S]*Flux \(.*\), log scale/);
  });

  it("draws a sweep's points at their values, and marks those that are infeasible", async () => {
    const words = ["sweep", ECOLI, "--vary", "BIOMASS.lb=0:2:5", "--objective", "BIOMASS", "--minimize"];
    const page = await open(await produce(words, "f.svg"));
    const [x, y] = [await ticksOf(page, "x"), await ticksOf(page, "y")];
    const centres = async (selector) =>
      (await boxesOf(page, selector)).map((box) => [box.x + box.width / 2, box.y + box.height / 2]);
    const expected = [
      ["0", y.get("0")],
      ["0.5", (y.get("0") + y.get("1")) / 2],
      ["1", y.get("1")],
    ];
    expect(await centres("circle")).toEqual(
      expected.map(([tick, height]) => [near(x.get(tick)), near(height)]),
    );
    expect((await centres('[aria-label="dot"] path')).map(([across]) => across)).toEqual([
      near(x.get("1.5")),
      near(x.get("2")),
    ]);
  });

  it.each([
    ["fba", [], "EX_o2_e"],
    ["fva", ["--fraction", "0.9"], "90% of the optimum"],
    ["knockout", ["--genes"], "165 deletions, ranked"],
    ["knockout", ["--reactions", "PGI,CS,EX_glc__D_e"], "Crosses: infeasible (1)"],
    ["knockout", ["--reactions", "PGI,G6PDH,CS", "--pairs"], "Grey: infeasible (1)"],
    ["knockout", ["--reactions", "--pairs"], "the worse single deletion"],
    ["sweep", ["--vary", "EX_glc__D_e.lb=-10:0:5", "--track", "EX_ac_e,PGI"], "Growth rate (h⁻¹)"],
    [
      "sweep",
      ["--vary", "EX_glc__D_e.lb=-10:0:5", "--vary", "EX_o2_e.lb=-20,-5,0"],
      "Lower bound of EX_o2_e",
    ],
    ["compare", [], "ecoli-central"],
  ])(
    "draws %s %j with every label inside the figure and clear of the others",
    async (command, options, label) => {
      const url = await produce([command, ECOLI, ...options], "f.svg");
      expect(readFileSync(new URL(url), "utf8")).not.toMatch(/NaN|undefined/);
      const page = await open(url);
      const [[figure], labels] = [await boxesOf(page, "svg"), await boxesOf(page, "text")];
      const isOutside = ({ left, right, top, bottom }) =>
        left < 0 || top < 0 || right > figure.right || bottom > figure.bottom;
      const overlap = (one, other) =>
        one !== other &&
        one.left < other.right - 1 &&
        other.left < one.right - 1 &&
        one.top < other.bottom - 1 &&
        other.top < one.bottom - 1;
      expect(labels.filter((one) => isOutside(one) || labels.some((other) => overlap(one, other)))).toEqual(
        [],
      );
      expect(labels.map(({ text }) => text).join("\n")).toContain(label);
    },
  );

  const column = (page, number) => page.locator(`#rows td:nth-child(${number})`).allTextContents();

  it("sorts a report's numbers by value and its names naturally, and filters its rows", async () => {
    const ranges = [
      ["r10", "-inf", 9],
      ["r9", -2, 10],
      ["s1", 1e-12, "inf"],
    ];
    const page = await open(await produce(["fva", "m.json"], "r.html", { "m.json": modelOfRanges(ranges) }));
    const sortBy = (name) => page.getByRole("button", { name }).click();
    await sortBy("maximum");
    expect(await column(page, 3)).toEqual(["1", "9", "10", "inf"]);
    await sortBy("minimum");
    await sortBy("minimum");
    expect(await column(page, 2)).toEqual(["1", "1e-12", "-2", "-inf"]);
    await sortBy("reaction");
    await page.getByRole("searchbox").fill("R optimal");
    expect(await column(page, 1)).toEqual(["r9", "r10"]);
    expect(await page.getByRole("status").textContent()).toBe("2 of 4 rows");
    const text = await page.locator("body").innerText();
    for (const part of [
      "Flux ranges at the optimum",
      "4 optimal",
      "Checked in Quad",
      "me fva m.json --out r.html",
    ]) {
      expect(text).toContain(part);
    }
  });

  it("keeps names as text in figures and reports, and reaches rows past the first page", async () => {
    const plain = Array.from({ length: 3100 }, (_, index) => [`r${index}`, 0, 0]);
    const files = {
      "m.json": modelOfRanges([[MARKUP[0], 1, 1], ...plain, [MARKUP[1], 2, 2], [MARKUP[2], 3, 3]]),
    };
    const figure = await open(await produce(["fba", "m.json"], "f.svg", files));
    expect([...(await ticksOf(figure, "y")).keys()]).toEqual(expect.arrayContaining(MARKUP));

    const page = await open(await produce(["fba", "m.json"], "r.html", files));
    expect(await page.locator("dd").first().textContent()).toContain(MARKUP[0]);
    await page.getByRole("button", { name: "Show more rows" }).click();
    expect(await page.locator("#rows tbody tr").count()).toBe(3104);
    await page.getByRole("searchbox").fill("<");
    expect(await column(page, 1)).toEqual(MARKUP);
    expect([await page.locator("img").count(), await page.locator("script").count()]).toEqual([0, 2]);
  });
});

describe("--plot", () => {
  it("draws from merged shards what a single run draws, and a report knows the shards' precision", async () => {
    const cwd = temporaryFolder({
      "m.json": modelOfRanges([
        ["a", -2, 3],
        ["b", 1, 4],
      ]),
    });
    const fva = ["fva", "m.json", "--precision", "double"];
    await me([...fva, "--plot", "whole.svg"], { cwd });
    for (const part of [1, 2]) await me([...fva, "--shard", `${part}/2`, "--out", `${part}.json`], { cwd });
    await me(["merge", "1.json", "2.json", "--plot", "merged.svg", "--out", "r.html"], { cwd });
    const read = (name) => readFileSync(join(cwd, name), "utf8");
    expect(read("merged.svg")).toBe(read("whole.svg"));
    expect(read("r.html")).toContain("Solved in Double only");
  });

  it.each([
    [["fva", ECOLI, "--plot", "f.png"], 2, "ends in .svg"],
    [["fva", ECOLI, "--plot", "missing/f.svg"], 2, "missing"],
    [["fva", ECOLI, "--plot", "f.svg", "--shard", "1/2"], 2, "give --plot to `me merge`"],
    [["fva", ECOLI, "--plot", "f.svg", "--bound", "EX_glc__D_e=0:"], 3, "nothing to draw"],
    [["fba", ECOLI, "--escher", "f.json", "--bound", "EX_glc__D_e=0:"], 3, "no optimal fluxes"],
  ])("writes nothing and says why, case %#", async (words, code, message) => {
    const cwd = temporaryFolder();
    expect(await me(words, { cwd })).toMatchObject({ code, stderr: expect.stringContaining(message) });
    expect(readdirSync(cwd)).toEqual([]);
  });
});

it("exports for Escher one flat object of every reaction's flux", async () => {
  const path = join(temporaryFolder(), "escher.json");
  const { fluxes } = await meJson(["fba", ECOLI, "--escher", path]);
  const exported = JSON.parse(readFileSync(path, "utf8"));
  expect(exported).toEqual(fluxes);
  expect(exported.EX_glc__D_e).toBe(-10);
});
