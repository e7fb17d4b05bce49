/** `me explore`, and its page in Chromium from a file: URL. The growth rates are those of models/README.md. */
import { createHash } from "node:crypto";
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gunzipSync, gzipSync } from "node:zlib";
import { beforeAll, describe, expect, it } from "vitest";
import { useChromium } from "./support/browser.js";
import {
  DIST,
  dataPath,
  describeWith,
  ECOLI,
  itWith,
  ME,
  me,
  outputOf,
  suiteFolder,
  temporaryFolder,
} from "./support/index.js";

const MARKUP = `</script><img src=x onerror=alert(1)><!--$&'`;

/** Growth is the 7 that come in. */
const MARKED_MODEL = JSON.stringify({
  id: "marked",
  name: MARKUP,
  metabolites: [{ id: "a_e", name: MARKUP, compartment: "e" }],
  reactions: [
    { id: "EX_a_e", metabolites: { a_e: -1 }, lower_bound: -7, upper_bound: 0 },
    { id: MARKUP, metabolites: { a_e: -1 }, lower_bound: 0, upper_bound: 9, objective_coefficient: 1 },
  ],
});

const MAP = JSON.stringify([
  { map_name: MARKUP },
  {
    nodes: {
      1: { node_type: "metabolite", bigg_id: "o2_e", x: 0, y: 0, label_x: 30, label_y: 0 },
      2: { node_type: "midmarker", x: 0, y: 300 },
    },
    reactions: Object.fromEntries(
      ["EX_o2_e", "ABSENT"].map((id, place) => [
        place,
        {
          bigg_id: id,
          label_x: 30,
          label_y: 150 + 100 * place,
          metabolites: [{ bigg_id: "o2_e", coefficient: -1 }],
          segments: { 1: { from_node_id: "1", to_node_id: "2", b1: null, b2: null } },
        },
      ]),
    ),
  },
]);

/** Growth needs 1 of b. The slow isozyme would cost ten times the protein, and the reverse part comes first. */
const ISOZYME_MODEL = JSON.stringify({
  id: "isozymes",
  growth_symbol: "mu",
  metabolites: ["a_c", "b_c", "protein_slow", "protein_fast"].map((id) => ({ id })),
  reactions: [
    ["EX_a_c", { a_c: -1 }, -2, 0],
    ["ISO_REV_protein_slow", { b_c: -1, a_c: 1, protein_slow: "-10*mu" }],
    ["ISO_FWD_protein_slow", { a_c: -1, b_c: 1, protein_slow: "-10*mu" }, 0, 0],
    ["ISO_FWD_protein_fast", { a_c: -1, b_c: 1, protein_fast: "-mu" }],
    ["translation_slow", { a_c: -1, protein_slow: 1 }, 0, 0],
    ["translation_fast", { a_c: -1, protein_fast: 1 }],
    ["biomass_dilution", { b_c: -1 }, "mu", "mu"],
  ].map(([id, metabolites, lower_bound = 0, upper_bound = 1000]) => ({
    id,
    metabolites,
    lower_bound,
    upper_bound,
  })),
});

/** A map of one reaction, which uses `used` at x = 0 and makes `made` at x = 1000. */
function lineMap(id, used, made) {
  const node = (bigg_id, x) => ({ node_type: "metabolite", bigg_id, x, y: 0, label_x: x, label_y: 0 });
  const nodes = { 1: node(used, 0), 2: { node_type: "midmarker", x: 500, y: 0 }, 3: node(made, 1000) };
  const metabolites = [
    { bigg_id: used, coefficient: -1 },
    { bigg_id: made, coefficient: 1 },
  ];
  const segments = { 1: { from_node_id: "1", to_node_id: "2" }, 2: { from_node_id: "2", to_node_id: "3" } };
  const reactions = { 1: { bigg_id: id, label_x: 500, label_y: 50, metabolites, segments } };
  return JSON.stringify([{ map_name: `${used} to ${made}` }, { nodes, reactions }]);
}

describe("me explore", () => {
  it("writes a page under 5 MB, and lists its packages' licences", async () => {
    const cwd = temporaryFolder();
    expect(await me(["explore", "--out", "page.html"], { cwd })).toMatchObject({ code: 0, stdout: "" });
    expect(statSync(join(cwd, "page.html")).size).toBeLessThan(5e6);
    expect(
      readFileSync(join(DIST, "THIRD-PARTY-NOTICES.txt"), "utf8").match(/^(preact|mathjs) \d/gm),
    ).toHaveLength(2);
  });

  it.each([
    [[ECOLI], "--out explore.html"],
    [[ECOLI, "--out", "page.csv"], "--out explore.html"],
    [["--delete", "b3916", "--out", "page.html"], "no model to change"],
    [[ECOLI, "--bound", "NONE=0:", "--out", "page.html"], "NONE"],
  ])("refuses %j", async (words, message) => {
    const cwd = temporaryFolder();
    expect(await me(["explore", ...words], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
    expect(existsSync(join(cwd, "page.html"))).toBe(false);
  });
});

describeWith(["chromium", "unix"], "the page", () => {
  const folder = suiteFolder({ "marked.json": MARKED_MODEL, "it's.json": readFileSync(ECOLI, "utf8") });
  const openUrl = useChromium();
  const write = (name, ...words) => me(["explore", ...words, "--out", `${name}.html`], { cwd: folder });
  const open = (name) => openUrl(pathToFileURL(join(folder, `${name}.html`)).href);
  beforeAll(() => Promise.all([write("empty"), write("ecoli", "it's.json")]));

  const shows = (locator, text) => expect.poll(() => locator.innerText(), { timeout: 60_000 }).toMatch(text);
  const grows = (page, text) => shows(page.locator('[aria-busy="false"] output'), text);
  const region = (page, name) => page.getByRole("region", { name, exact: true });
  const press = (scope, name) => scope.getByRole("button", { name, exact: true }).first().click();
  const view = (page, name) => page.getByRole("tab", { name }).click();

  async function enter(page, label, text) {
    await page.getByLabel(label, { exact: true }).first().fill(text);
    await page.keyboard.press("Enter");
  }

  async function drop(page, name, content) {
    const dataTransfer = await page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
      },
      [name, [...Buffer.from(content)]],
    );
    await page.dispatchEvent("body", "drop", { dataTransfer });
  }

  async function saved(page, name, scope = page) {
    const [download] = await Promise.all([page.waitForEvent("download"), press(scope, name)]);
    return readFileSync(await download.path(), "utf8");
  }

  /** Runs the command that the page offers, through a shell. */
  async function runCopied(page, scope, format) {
    await press(scope, "Copy command");
    const line = (await page.locator(".toast span").innerText()).split("\n")[1];
    await press(page, "Close the message");
    const script = `me() { "${process.execPath}" "${ME}" "$@"; }; ${line} --format ${format}`;
    return outputOf("bash", ["-c", script], { cwd: folder });
  }

  it("follows edits of the medium, bounds and objective, and undoes them", async () => {
    const page = await open("ecoli");
    await grows(page, "1.0948");
    await shows(region(page, "Uptake"), /Glucose\s+10/);
    await enter(page, "Uptake limit of EX_o2_e", "0");
    await grows(page, /^0\.2099|^0\.2098[5-9]/);
    await shows(region(page, "Growth"), /−0\.885\s+\(−80\.8%\)\s+unedited: 1\.0948/);
    await shows(region(page, "Secretion"), "Ethanol");
    await shows(region(page, "Edits"), "EX_o2_e ≥ 0");
    await press(page, "Undo");
    await grows(page, "1.0948");

    await enter(page, "Find or add a nutrient", "acetate");
    await page.getByLabel("Slide the uptake of EX_glc__D_e").press("Home");
    await grows(page, /^0\.262[23]/);
    await page.keyboard.press("Control+z");
    await press(page, "Remove EX_ac_e ≥ -10");
    await grows(page, "1.0948");

    await enter(page, "Filter the reactions", "BIOMASS");
    await enter(page, "Upper bound of BIOMASS", "0.25");
    await grows(page, /^0\.25$/);
    await enter(page, "Lower bound of BIOMASS", "much");
    await shows(page.getByRole("alert"), '"much" is not a number');
    await enter(page, "Lower bound of BIOMASS", "3");
    await shows(page.getByRole("alert"), /BIOMASS.*3/);
    expect(await region(page, "Edits").getByRole("listitem").count()).toBe(1);
    await enter(page, "Choose another objective", "ATPM");
    await page.getByLabel("Sense").selectOption("minimize");
    await grows(page, /^7\.6$/);
    await press(page, "Reset");
    await grows(page, "1.0948");
  });

  it("deletes genes, and saves and copies what gives the same optimum", async () => {
    await write(
      "edited",
      "it's.json",
      "--bound",
      "PFK=1:",
      "--bound",
      "EX_o2_e=-12:inf",
      "--delete",
      "b3916",
    );
    const page = await open("edited");
    await grows(page, /^0\.876[45]/);
    await enter(page, "Delete a gene", "b1723");
    await enter(page, "Filter the reactions", "PFK");
    expect(await page.getByLabel("Upper bound of PFK", { exact: true }).inputValue()).toBe("0");
    await grows(page, /^0\.(?!876)/);
    const growth = Number(await page.locator("output").getAttribute("title"));
    expect(JSON.parse(await runCopied(page, page, "json")).objective).toBeCloseTo(growth, 14);

    await press(page, "Save");
    const table = await saved(page, "Table of fluxes (CSV)");
    expect(Number(/^BIOMASS,([^,\n]+)/m.exec(table)[1])).toBeCloseTo(growth, 14);
    await press(page, "Save");
    expect(await saved(page, "Figure of fluxes (SVG)")).toMatch(/^<svg[\s\S]+EX_o2_e/);
    await press(page, "Save");
    const input = await saved(page, "Edited model (SBML)");
    expect(JSON.parse((await me(["fba", "-", "--format", "json"], { input })).stdout).objective).toBeCloseTo(
      growth,
      14,
    );
  });

  it("searches by keyboard, walks the network and draws a map", async () => {
    const page = await open("ecoli");
    await grows(page, "1.0948");
    await page.keyboard.press("/");
    await page.keyboard.type("f6p_c");
    await page.keyboard.press("Enter");
    await shows(page.getByRole("list", { name: "Made by" }), /PGI[\s\S]+g6p_c/);
    await press(page.getByRole("list", { name: "Made by" }), "g6p_c");
    await press(page.getByRole("list", { name: "Used by" }), "PGI");
    await press(page.getByRole("tabpanel"), "b4025");
    await press(page, "Delete gene");
    await shows(region(page, "Edits"), "Delete b4025");
    await press(page, "Restore gene");
    await page.getByRole("tab", { name: "Network" }).press("ArrowRight");
    await shows(page.getByRole("tabpanel"), "Drop an Escher map");

    await drop(page, "map.json", MAP);
    await shows(page.getByRole("toolbar"), `${MARKUP}\n1 of 2 reactions`);
    await page.getByText("EX_o2_e −17.7").waitFor();
    await enter(page, "Uptake limit of EX_o2_e", "5");
    await page.getByText("EX_o2_e −5").waitFor();
    expect(await saved(page, "Save figure")).toContain("EX_o2_e −5");
  });

  it("draws an ME model's reaction the way that it runs, with every isozyme", async () => {
    const page = await open("empty");
    await page.getByText("Drop a model here").waitFor();
    await drop(page, "isozymes.json", ISOZYME_MODEL);
    // mu + mu^2 = 2
    await grows(page, /^1$/);
    await enter(page, "Search reactions, metabolites and genes", "ISO");
    await shows(page.locator(".sides"), /^a_c\s+→\s+b_c$/);
    expect(await page.locator(".genes").allInnerTexts()).toEqual([
      expect.stringMatching(/fast\s+· flux 1$/),
      expect.stringMatching(/slow\s+· idle$/),
    ]);
    for (const [used, made, end] of [
      ["a_c", "b_c", "958,0"],
      ["b[c]", "a[c]", "42,0"],
    ]) {
      await drop(page, "map.json", lineMap("ISO", used, made));
      await shows(page.getByRole("toolbar"), `${used} to ${made}`);
      expect((await page.locator("path[marker-end]").getAttribute("d")).split(" ").at(-1)).toBe(end);
    }
  });

  it("screens the genes that are left after a deletion", async () => {
    const page = await open("ecoli");
    // The two isozymes of aconitase.
    await enter(page, "Delete a gene", "b0118");
    await shows(region(page, "Edits"), "Delete b0118");
    await view(page, "Analyses");
    await page.getByRole("radio", { name: "Gene screen" }).check();
    await press(page, "Run");
    expect(await saved(page, "Save table", region(page, "Gene screen"))).toMatch(/^b1276,0,optimal/m);
    await press(page, "Save");
    await drop(page, "mutant.json", await saved(page, "Edited model (COBRA JSON)"));
    await shows(region(page, "Edits"), "None yet");
    await enter(page, "Delete a gene", "b1276");
    await grows(page, /^0$/);
  });

  it("keeps edits over a reload, Back and another model", async () => {
    const page = await open("ecoli");
    await enter(page, "Uptake limit of EX_o2_e", "0");
    await enter(page, "Filter the reactions", "PGI");
    await enter(page, "Upper bound of PGI", "inf");
    await grows(page, /^0\.209/);
    await page.reload();
    await shows(page.locator(".toast"), "Restored the 2 edits of it's.json");
    await grows(page, /^0\.209/);

    await drop(page, "marked.json", MARKED_MODEL);
    await shows(page.locator(".toast"), "Kept the 2 edits of it's.json");
    await enter(page, "Uptake limit of EX_a_e", "3");
    await grows(page, /^3$/);
    await page.waitForFunction(() => JSON.stringify(sessionStorage).includes("packed"));
    await page.goto(pathToFileURL(join(folder, "empty.html")).href);
    await page.getByText("Drop a model here").waitFor();
    await page.goBack();
    await grows(page, /^3$/);
    await press(page, "Back to it's.json (2 edits)");
    await grows(page, /^0\.209/);
    await shows(region(page, "Edits"), /PGI ≤ inf[\s\S]+Back to marked.json \(1 edit\)/);
    await press(page, "Undo");
    await grows(page, "1.0948");
  });

  it("keeps the edits of a model that is too large to keep", async () => {
    const page = await open("empty");
    const noise = createHash("shake256", { outputLength: 3.1e6 }).digest("base64");
    const buffer = Buffer.from(JSON.stringify({ ...JSON.parse(MARKED_MODEL), notes: { noise } }));
    const choose = () =>
      page.locator("input[type=file]").setInputFiles({ name: "large.json", mimeType: "", buffer });
    await choose();
    await enter(page, "Uptake limit of EX_a_e", "3");
    await grows(page, /^3$/);
    await page.reload();
    await shows(page.locator(".toast"), "large.json was too large to keep");
    await choose();
    await grows(page, /^3$/);
  });

  it("starts afresh when the page is written again with other edits", async () => {
    await write("again", "marked.json", "--bound", "EX_a_e=-5:");
    const page = await open("again");
    await enter(page, "Uptake limit of EX_a_e", "3");
    await grows(page, /^3$/);
    await write("again", "marked.json", "--bound", "EX_a_e=-6:");
    await page.reload();
    await grows(page, /^6$/);
  });

  it("calls only growth growth", async () => {
    const page = await open("ecoli");
    await enter(page, "Choose another objective", "ATPM");
    await shows(region(page, "Optimum"), /^Objective/i);
    await view(page, "Analyses");
    await page.getByRole("radio", { name: "Gene screen The objective without" }).check();
    await press(page, "Run");
    expect(await saved(page, "Save table", region(page, "Gene screen"))).toMatch(/^ids,growth,/);
    expect(await region(page, "Gene screen").locator("th").allTextContents()).toContain("objective");
    await enter(page, "Uptake limit of EX_glc__D_e", "0");
    await shows(region(page, "Diagnosis"), "Why the model is infeasible");

    await drop(page, "no-objective.json", MARKED_MODEL.replace(',"objective_coefficient":1', ""));
    await shows(region(page, "Optimum"), /^No objective\s+Feasible/i);
    await view(page, "Limits");
    await shows(page.getByRole("tabpanel"), "The model has no objective.");
    expect(await region(page, "Diagnosis").count()).toBe(0);
  });

  it("diagnoses a model that does not grow, and applies the remedy", async () => {
    const page = await open("ecoli");
    await enter(page, "Uptake limit of EX_nh4_e", "0");
    await shows(region(page, "Diagnosis"), "closed uptake: EX_nh4_e");
    await page.getByRole("button", { name: "Open EX_nh4_e" }).click();
    await grows(page, /^1\.0/);
    await enter(page, "Uptake limit of EX_glc__D_e", "0");
    await grows(page, "Infeasible");
    await shows(region(page, "Diagnosis"), "ATPM >= 7.6");
  });

  it("opens an example ME model on its proteome and limits", async () => {
    const page = await open("empty");
    await page.getByRole("button", { name: "A small ME model" }).click();
    await grows(page, "1.1944");
    expect(await saved(page, "Save table", region(page, "Proteome"))).toMatch(/^rib,0\.29[89]/m);
    await shows(region(page, "Limits"), "FERMENT.keff");
    await press(page, "Figure: Proteome");
    await press(page.getByRole("dialog"), "Close the figure");
    await enter(page, "Uptake limit of EX_food", "1");
    await grows(page, /^0\./);
    const { mu } = JSON.parse(await runCopied(page, page.locator("header"), "json"));
    expect(Number(await page.locator("output").getAttribute("title"))).toBeCloseTo(mu, 6);
  });

  itWith("data", "shows the proteome and the limits of Syn3A, and scrolls to its last reaction", async () => {
    await write("syn3a", dataPath("me", "syn3a.coralme.json.gz"));
    const page = await open("syn3a");
    await grows(page, "0.6201");
    await page.getByRole("img", { name: "Figure: Proteome" }).waitFor({ timeout: 60_000 });
    await page.getByRole("img", { name: "Figure: Limits" }).waitFor({ timeout: 60_000 });
    await enter(page, "Search reactions, metabolites and genes", "ENO");
    await region(page, "Left side").getByTitle("2pg_c").waitFor();
    await region(page, "Right side").getByTitle("pep_c").waitFor();
    await view(page, "Reactions");
    await region(page, "Reactions").evaluate((list) => list.scrollTo(0, list.scrollHeight));
    const { reactions } = JSON.parse(gunzipSync(readFileSync(dataPath("me", "syn3a.coralme.json.gz"))));
    await shows(region(page, "Reactions"), reactions.at(-1).id);
    expect(await page.locator(".reaction-row").count()).toBeLessThan(50);
  });

  it("runs FVA, a gene screen and a sweep, and stops one", async () => {
    const page = await open("ecoli");
    await grows(page, "1.0948");
    await view(page, "Analyses");
    await press(page, "Run");
    expect(await saved(page, "Save table", region(page, "Flux variability"))).toMatch(
      /^BIOMASS,0\.98535\d+,1\.09484/m,
    );
    await page.getByRole("radio", { name: "Gene screen" }).check();
    await press(page, "Run");
    const screen = region(page, "Gene screen");
    expect(await saved(page, "Save table", screen)).toMatch(/^b3916,1\.09484/m);
    expect(
      await screen.getByRole("img").evaluate((image) => image.decode().then(() => image.naturalWidth)),
    ).toBeGreaterThan(0);

    await page.getByRole("radio", { name: "Sweep" }).check();
    await page.getByLabel("Reaction", { exact: true }).fill("EX_o2_e");
    await enter(page, "Points", "6");
    const sweep = region(page, "Sweep");
    const table = await saved(page, "Save table", sweep);
    expect(table).toMatch(/^-12,optimal,0\.876/m);
    expect(table).toBe(await runCopied(page, sweep, "csv"));
    expect(await saved(page, "Save figure", sweep)).toMatch(/^<svg/);

    await enter(page, "Points", "10000");
    await page.getByText(/\d+ of 10000 points/).waitFor();
    await press(page, "Stop");
    expect(await saved(page, "Save table", sweep)).toMatch(/,optimal,[\s\S]+,limit,/);
  });

  it("reads dropped files with the command's warnings and errors", async () => {
    const page = await open("empty");
    await page.getByText("Drop a model here").waitFor();
    for (const format of ["xml", "yml", "mat"]) {
      await me(["convert", ECOLI, `core.${format}`, "--bound", `BIOMASS=:0.${format.charCodeAt(0)}5`], {
        cwd: folder,
      });
      await drop(page, `core.${format}.gz`, gzipSync(readFileSync(join(folder, `core.${format}`))));
      await grows(page, `0.${format.charCodeAt(0)}5`);
    }
    const messageOf = async (name, text) => {
      await drop(page, name, text);
      const { stderr } = await me(["info", name], { cwd: temporaryFolder({ [name]: text }) });
      return /^(?:warning|error): (.+)/.exec(stderr)[1];
    };
    const error = await messageOf("cut.json", MARKED_MODEL.slice(0, 150));
    await shows(page.getByRole("alert"), error);
    await grows(page, "0.1095");
    const warning = await messageOf("loose.json", MARKED_MODEL.replace('"lower_bound":0,', ""));
    await page.getByText("about this file").click();
    await shows(page.locator(".warnings"), warning);
  });

  it("keeps a model's text as text, and switches to dark", async () => {
    await write("marked", "marked.json", "--bound", `${MARKUP}=:8`);
    const page = await open("marked");
    await grows(page, /^7$/);
    expect(await page.locator("h1").innerText()).toBe(MARKUP);
    await press(region(page, "Uptake"), MARKUP);
    await shows(page.getByRole("list", { name: "Used by" }), MARKUP);
    expect(await page.locator("img").count()).toBe(0);
    expect(JSON.parse(await runCopied(page, page, "json")).objective).toBe(7);
    await press(page, "Light or dark");
    expect(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).toBe("dark");
  });
});
