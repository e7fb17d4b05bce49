import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import { afterAll, describe, expect, it } from "vitest";
import { chunkScript } from "../../../scripts/build/chunk-script.js";
import { DIST, ROOT } from "../../../scripts/setup/paths.js";

describe("a chunk as a script", () => {
  const run = (text: string, chunks = {}) =>
    runInThisContext(chunkScript("chunk.js", text))((name: string) => chunks[name]);

  it("keeps its imports and exports, under their other names too", async () => {
    const exports = run(
      'import{a,b as c}from"./one.js";var sum=a+c;import{d}from"node:two";var lazy=()=>import("./one.js");' +
        "export{sum as default,d,lazy};\n",
      { "./one.js": { a: 1, b: 2 }, "node:two": { d: 4 } },
    );
    expect(exports).toMatchObject({ default: 3, d: 4 });
    expect(await exports.lazy()).toEqual({ a: 1, b: 2 });
  });

  it.each(['import all from"./one.js";', "await 0;", "import.meta.resolve;", "var start=__esm({});"])(
    "fails the build on %s",
    (text) => expect(() => chunkScript("chunk.js", text)).toThrow(),
  );
});

describe("the saved code", () => {
  const copy = mkdtempSync(join(tmpdir(), "me-loader-"));
  cpSync(DIST, copy, { recursive: true });
  afterAll(() => rmSync(copy, { recursive: true }));
  const [folder] = readdirSync(join(copy, "compiled")).map((name) => join(copy, "compiled", name));

  function fba(...flags: string[]): string {
    const words = [...flags, join(copy, "me.js"), "fba", join(ROOT, "models/ecoli-central.json")];
    const { status, stdout, stderr } = spawnSync(process.execPath, words, { encoding: "utf8" });
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toContain("1.094841733");
    return stdout;
  }

  it("is accepted for each chunk of an FBA", () => {
    const spy = join(copy, "spy.cjs");
    writeFileSync(
      spy,
      `const vm = require("node:vm");
      vm.Script = class extends vm.Script {
        constructor(...all) { super(...all); console.log("rejected:", this.cachedDataRejected); }
      };`,
    );
    expect(new Set(fba("--require", spy).match(/^rejected: \w+/gm))).toEqual(new Set(["rejected: false"]));
  });

  it("changes no answer when it is for other flags, damaged or missing", () => {
    const expected = fba();
    expect(fba("--max-old-space-size=500")).toBe(expected);
    const files = readdirSync(folder).map(
      (name) => [join(folder, name), readFileSync(join(folder, name))] as const,
    );
    const damages = [
      (code: Buffer) => code.subarray(0, code.length >> 1),
      (code: Buffer) => Buffer.from(code).fill(7, 100, 200),
      (code: Buffer) => Buffer.alloc(code.length),
      () => "",
    ];
    for (const damage of damages) {
      for (const [path, code] of files) writeFileSync(path, damage(code));
      expect(fba()).toBe(expected);
    }
    rmSync(folder, { recursive: true });
    expect(fba()).toBe(expected);
  });
});
