/** The example of docs/architecture.md, built in a copy of the checkout and run from every front end. */
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { readPage } from "./docs/pages.js";
import { describeWith, outputOf, PYTHON, ROOT, suiteFolder } from "./support/index.js";

const cwd = suiteFolder();
const env = { ME_DIST: "dist" };
const node = (...words) => outputOf(process.execPath, words, { cwd, env });

/** A is taken up at 10 or less. One A gives two B, or three give one C. */
const MODEL = {
  metabolites: ["a", "b", "c"].map((id) => ({ id })),
  reactions: Object.entries({
    IN: { a: 1 },
    TO_B: { a: -1, b: 2 },
    TO_C: { a: -3, c: 1 },
    OUT_B: { b: -1 },
    OUT_C: { c: -1 },
  }).map(([id, metabolites]) => ({ id, metabolites, lower_bound: 0, upper_bound: id === "IN" ? 10 : 1000 })),
};
const TABLE = "reaction,most,status\nOUT_B,20,optimal\nOUT_C,3.333,optimal\n";

describeWith("unix", "a new analysis", () => {
  beforeAll(async () => {
    const filter = (path) => ![".pnpm", "test", "__pycache__"].includes(basename(path));
    const parts = ["packages", "src", "scripts", "python", "node_modules", "package.json", "tsconfig.json"];
    for (const part of parts)
      cpSync(join(ROOT, part), join(cwd, part), { recursive: true, verbatimSymlinks: true, filter });
    symlinkSync(join(ROOT, "node_modules/.pnpm"), join(cwd, "node_modules/.pnpm"));
    for (const { options, text } of readPage("docs/architecture.md").blocks) {
      mkdirSync(join(cwd, dirname(options.file)), { recursive: true });
      writeFileSync(join(cwd, options.file), text);
    }
    writeFileSync(join(cwd, "model.json"), JSON.stringify(MODEL));
    await node("--import", "tsx", "scripts/build/bundle.ts");
  }, 300_000);

  it("is a command, with shards and a figure", async () => {
    const words = ["dist/me.js", "products", "model.json", "--reactions", "OUT_B,OUT_C"];
    expect(await node(...words, "--format", "csv", "--digits", "4", "--plot", "most.svg")).toBe(TABLE);
    expect(readFileSync(join(cwd, "most.svg"), "utf8")).toMatch(/The most of each product[\s\S]+OUT_C/);
    for (const part of [1, 2]) await node(...words, "--shard", `${part}/2`, "--out", `${part}.json`);
    expect(await node("dist/me.js", "merge", "1.json", "2.json", "--format", "csv", "--digits", "4")).toBe(
      TABLE,
    );
  });

  it("is a function of the library, on this thread and on workers", async () => {
    const script = `
      import { loadModel, products, productsAsync, toCsv } from "./dist/lib/node/index.js";
      console.warn = console.log;
      const [model, options] = [await loadModel("model.json"), { reactions: ["OUT_B", "OUT_C"], threads: 2 }];
      for (const result of [products(model, options), await productsAsync(model, options)])
        process.stdout.write(toCsv(result, { digits: 4 }));`;
    expect(await node("--input-type=module", "-e", script)).toBe(TABLE + TABLE);
  });

  it("passes the type checker", async () => {
    expect(await node("node_modules/typescript/bin/tsc", "--noEmit")).toBe("");
  }, 300_000);

  describeWith("cobra", "in Python", () => {
    it("is a function that takes the command's edits", async () => {
      const script = `
import me_toolbox
table = me_toolbox.products("model.json", reactions=["OUT_B", "OUT_C"], bounds={"IN": (0, 6)})
print(list(table["most"]))`;
      const options = { cwd, env: { ...env, PYTHONPATH: join(cwd, "python") } };
      expect(await outputOf(PYTHON, ["-c", script], options)).toBe("[12.0, 2.0]\n");
    });
  });
});
