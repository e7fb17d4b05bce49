/** The Python package. Its own tests are in python/tests. */
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import {
  DIST,
  dataPath,
  ECOLI,
  itWith,
  meJson,
  outputOf,
  PYTHON,
  ROOT,
  run,
  temporaryFolder,
} from "./support/index.js";

const TESTS = join(ROOT, "python/tests");
const TIMEOUT = 300_000;

itWith(
  ["cobra", "sympy"],
  "passes the Python package's own tests",
  async () => {
    const { code, stderr } = await run(PYTHON, ["-m", "unittest", "discover", "-s", TESTS]);
    expect(stderr).toMatch(/Ran [1-9]\d+ tests.*\s+OK\r?\n/);
    expect(code).toBe(0);
  },
  TIMEOUT,
);

itWith(
  ["cobra", "sympy", "data"],
  "gives Syn3A with SymPy coefficients the command's growth rate",
  async () => {
    const path = dataPath("me/syn3a.coralme.json.gz");
    const script = `import sys, me_toolbox, support
print(me_toolbox.growth(support.symbolic_model(sys.argv[1])).objective_value)`;
    const rate = Number(await outputOf(PYTHON, ["-c", script, path], { cwd: TESTS }));
    expect(rate).toBeCloseTo((await meJson(["growth", path])).mu, 12);
  },
  TIMEOUT,
);

itWith(
  ["cobra", "wheel"],
  "builds a wheel that runs FBA in a fresh environment",
  async () => {
    const cwd = temporaryFolder();
    const options = { cwd, env: { PYTHONPATH: "", ME_DIST: DIST } };
    for (const name of ["python", "LICENSE"])
      cpSync(join(ROOT, name), join(cwd, "source", name), { recursive: true });
    const offline = ["--no-deps", "--no-index", "--no-cache-dir", "--quiet"];
    await outputOf(
      PYTHON,
      ["-m", "pip", "wheel", "--no-build-isolation", ...offline, "source/python"],
      options,
    );
    await outputOf(PYTHON, ["-m", "venv", "--system-site-packages", "--without-pip", "fresh"], options);
    const python = join(cwd, process.platform === "win32" ? "fresh/Scripts/python" : "fresh/bin/python");
    const wheel = readdirSync(cwd).find((name) => name.endsWith("-py3-none-any.whl"));
    await outputOf(python, ["-m", "pip", "install", ...offline, wheel], options);
    const script = `import sys, me_toolbox
print(me_toolbox.node.find_server(), me_toolbox.fba(sys.argv[1]).objective_value, len(me_toolbox.fva(sys.argv[1])))`;
    const shown = await outputOf(python, ["-c", script, ECOLI], {
      cwd,
      env: { PYTHONPATH: "", ME_DIST: "" },
    });
    expect(shown).toMatch(/fresh.*me_toolbox.js.serve\.js 1\.0948417325\d* 95/);
  },
  TIMEOUT,
);
