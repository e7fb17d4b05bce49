/** The libraries as a web page would use them: bundled from the package's exports, and run in Chromium. */
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, it } from "vitest";
import { useChromium } from "./support/browser.js";
import { describeWith, ECOLI, linkPackage, meJson, suiteFolder } from "./support/index.js";

const APPLICATION = `
  import { Quad as TheSameQuad } from "me-toolbox";
  import { fba } from "me-toolbox/analysis";
  import { Quad } from "me-toolbox/lp";
  import { readModel } from "me-toolbox/model";

  const response = await fetch(location.hash.slice(1));
  const model = await readModel(new Uint8Array(await response.arrayBuffer()));
  const { status, objective, error } = fba(model, { mu: model.growthSymbol && "0.5" });
  const isQuad = objective instanceof Quad && Quad === TheSameQuad;
  const output = document.body.appendChild(document.createElement("output"));
  output.textContent = JSON.stringify({ status, objective: objective.toString(32), error, isQuad });
`;

/** At mu = 0.5, each unit of `grow` takes 1 + 2 mu = 2 of the 7 that come in. */
const ME_MODEL = {
  metabolites: [{ id: "a" }],
  reactions: [
    { id: "in", metabolites: { a: 1 }, lower_bound: 0, upper_bound: 7 },
    { id: "grow", metabolites: { a: "-1 - 2*mu" }, lower_bound: 0, upper_bound: 9, objective_coefficient: 1 },
  ],
};

describeWith("chromium", "in a browser", () => {
  const folder = suiteFolder({ "application.js": APPLICATION });
  const open = useChromium();
  const files = new Map([
    [
      "/",
      '<!doctype html><link rel="icon" href="data:,"><script type="module" src="application.js"></script>',
    ],
    ["/ecoli.json.gz", gzipSync(readFileSync(ECOLI))],
    ["/me.json", JSON.stringify(ME_MODEL)],
  ]);
  const server = createServer(({ url }, response) => {
    response.setHeader("content-type", url.endsWith(".js") ? "text/javascript" : "text/html");
    response.end(files.get(url));
  });

  beforeAll(async () => {
    linkPackage(folder);
    // For this platform, esbuild refuses any import of a Node module.
    const { outputFiles } = await build({
      entryPoints: [join(folder, "application.js")],
      platform: "browser",
      format: "esm",
      bundle: true,
      write: false,
    });
    files.set("/application.js", outputFiles[0].text);
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  });
  afterAll(() => void server.close());

  async function solve(file) {
    const page = await open(`http://127.0.0.1:${server.address().port}/#${file}`);
    return JSON.parse(await page.locator("output").textContent());
  }

  it("reads a gzipped model and gives the growth rate that the command gives", async () => {
    const answer = await solve("ecoli.json.gz");
    expect(answer).toMatchObject({ status: "optimal", isQuad: true });
    expect(answer.error).toBeLessThanOrEqual(1e-20);
    expect(answer.objective).toMatchDigits((await meJson(["fba", ECOLI], { exact: true })).objective, 28);
  });

  it("evaluates an ME model's expressions", async () => {
    expect((await solve("me.json")).objective).toMatchDigits("7/2", 28);
  });
});
