/** From a copy of the sources, with nothing but Node, npm and git, to a working install. It needs the registry. */
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it, vi } from "vitest";
import {
  dataPath,
  describeWith,
  ECOLI,
  itWith,
  outputOf,
  ROOT,
  run,
  start,
  suiteFolder,
  TSC,
  temporaryFolder,
} from "./support/index.js";

/** COBRApy's growth rate for the bundled model. */
const GROWTH = "1.09484173";

const CONSUMER = {
  "package.json": '{ "private": true, "type": "module" }',
  "tsconfig.json": JSON.stringify({
    compilerOptions: { strict: true, module: "nodenext", target: "es2023", types: [] },
  }),
  "script.ts": `
    import { fba as theSameFba, type Model } from "me-toolbox";
    import { fba, fvaAsync } from "me-toolbox/analysis";
    import { toSvg } from "me-toolbox/report";
    import { Quad } from "me-toolbox/lp";
    import { loadModel } from "me-toolbox/model";

    const model: Model = await loadModel("node_modules/me-toolbox/models/ecoli-central.json");
    const { objective } = fba(model);
    // @ts-expect-error If the types were lost, this would compile.
    export const wrong: string = objective;
    const { ranges } = await fvaAsync(model, { reactions: ["BIOMASS"], onWarning: console.log });
    const isDrawn: boolean = (await toSvg({ ranges, fraction: 1, status: "optimal" })).includes("BIOMASS");
    console.log(objective.toString(9), objective instanceof Quad, fba === theSameFba && isDrawn);
  `,
  // Loaded into every thread. It tells when a worker sends finished items to the main thread.
  "watch-workers.cjs": `
    const { parentPort } = require("node:worker_threads");
    const post = parentPort?.postMessage.bind(parentPort);
    if (post) parentPort.postMessage = (message, ...rest) => {
      if (message.items?.length > 0) require("node:fs").writeSync(2, "a worker delivered\\n");
      post(message, ...rest);
    };
  `,
};

/** Without what our own npm and test runner put in the environment. */
const env = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) =>
      /^(ME_DIST|INIT_CWD|NODE_ENV|npm_(?!config_(registry|cache|userconfig))|GIT_)/.test(name),
    )
    .map((name) => [name, undefined]),
);

async function commitSources(folder) {
  const names = await outputOf("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const name of names.split("\0")) {
    if (name && existsSync(join(ROOT, name))) cpSync(join(ROOT, name), join(folder, name));
  }
  const git = (...words) => outputOf("git", words, { cwd: folder, env });
  await git("init");
  await git("add", ".");
  await git(
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "commit",
    "--no-gpg-sign",
    "-m",
    "Sources",
  );
}

describeWith(["packaging", "unix"], "the package", () => {
  const checkout = suiteFolder();
  const gitUrl = `git+${pathToFileURL(checkout)}`;
  const npm = (words, cwd) => outputOf("npm", words, { cwd, env });
  beforeAll(() => commitSources(checkout));

  it("sets itself up in `npm start`, once, and with --silent writes only the result to standard output", async () => {
    const words = ["start", "--silent", "--", "fba", "ecoli-central.json", "--format", "json"];
    const first = await npm(words, join(checkout, "models"));
    expect(JSON.parse(first).objective).toMatchDigits(GROWTH, 8);
    const second = await run("npm", ["start"], { cwd: checkout, env });
    expect(second).toMatchObject({ code: 0, stdout: expect.stringContaining(GROWTH), stderr: "" });
  });

  it("lets a command of npm that fails say why", async () => {
    const { code, stderr } = await run("npm", ["ci"], { cwd: checkout, env });
    expect([code, stderr]).toEqual([1, expect.stringContaining("package-lock.json")]);
  });

  it("installs globally from a git URL", async () => {
    const prefix = temporaryFolder();
    await npm(["install", "--global", "--prefix", prefix, gitUrl], prefix);
    expect(await outputOf(join(prefix, "bin/me"), ["fba", ECOLI])).toContain(GROWTH);
  });

  describe.each([
    ["npm pack", async () => join(checkout, (await npm(["pack", "--silent"], checkout)).trim())],
    ["a git URL", () => gitUrl],
  ])("installed from %s", (_, source) => {
    const cwd = suiteFolder(CONSUMER);
    const installed = join(cwd, "node_modules/me-toolbox");
    const command = join(cwd, "node_modules/.bin/me");
    beforeAll(async () => void (await npm(["install", await source()], cwd)));

    it("needs no other package, and carries the licences of those it bundles", () => {
      expect(readdirSync(join(cwd, "node_modules")).filter((name) => !name.startsWith("."))).toEqual([
        "me-toolbox",
      ]);
      expect(readFileSync(join(installed, "LICENSE"), "utf8")).toContain("MIT License");
      const notices = readFileSync(join(installed, "dist/THIRD-PARTY-NOTICES.txt"), "utf8");
      for (const name of ["yargs", "mathjs", "@observablehq/plot"]) expect(notices).toContain(`\n${name} `);
    });

    it("runs an example from the help, with the bundled model, and draws", async () => {
      const words = ["fba", "models/ecoli-central.json", "--plot", "fluxes.svg"];
      const { stdout, stderr } = await run(command, words, { cwd });
      expect(stdout).toContain(GROWTH);
      expect(stderr).toContain("the one that came with ME Toolbox");
      expect(readFileSync(join(cwd, "fluxes.svg"), "utf8")).toContain("EX_o2_e");
    });

    it("gives typed libraries that share their classes", async () => {
      await outputOf(process.execPath, [TSC], { cwd });
      expect(await outputOf(process.execPath, ["script.js"], { cwd })).toBe(`${GROWTH} true true\n`);
    });

    itWith("data", "shares a long job with a worker thread", async () => {
      const words = ["fva", dataPath("bigg", "Recon3D.json.gz"), "--fraction", "0.9", "--threads", "2"];
      const { child, output, finished } = start(command, words, {
        cwd,
        env: { NODE_OPTIONS: "--require ./watch-workers.cjs" },
      });
      const hasDelivered = () => output.stderr.includes("a worker delivered");
      await vi.waitUntil(() => hasDelivered() || child.exitCode !== null, { timeout: 200_000 });
      child.kill();
      await finished;
      expect(output.stderr).toContain("a worker delivered");
    });
  });
});
