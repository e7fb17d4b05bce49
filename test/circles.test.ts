/** No import leads in a circle among the files of a package, or among its folders. Types count. */
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, it } from "vitest";
import { ROOT } from "./support/index.js";

const RELATIVE_IMPORT = /(?:from |import |import\()["`](\.[^"`]*)["`]/g;

/** Each import is an edge between two files, and between the entries of the deepest folder that holds both. */
function edgesOf(sources) {
  const edges = new Map();
  const add = (from, to) => edges.set(from, new Set(edges.get(from)).add(to));
  for (const [file, text] of Object.entries(sources)) {
    for (const [, path] of text.matchAll(RELATIVE_IMPORT)) {
      const ends = [file, posix.join(posix.dirname(file), path)].map((end) =>
        end.replace(/\.[jt]sx?$/, "").split("/"),
      );
      add(...ends.map((end) => end.join("/")));
      const depth = ends[0].findIndex(
        (name, index) => name !== ends[1][index] || ends.some((end) => end.length === index + 1),
      );
      const [from, to] = ends.map(
        (end) => end.slice(0, depth + 1).join("/") + (end.length > depth + 1 ? "/" : ""),
      );
      if (depth === 0 || (from.endsWith("/") && to.endsWith("/"))) add(from, to);
    }
  }
  return edges;
}

function circlesIn(sources) {
  const edges = edgesOf(sources);
  const circles = [];
  const done = new Set();
  const visit = (node, path) => {
    if (path.includes(node)) circles.push([...path.slice(path.indexOf(node)), node].join(" > "));
    else if (!done.has(node)) {
      for (const next of edges.get(node) ?? []) visit(next, [...path, node]);
      done.add(node);
    }
  };
  for (const node of edges.keys()) visit(node, []);
  return circles;
}

function sourcesOf(name, part = "src") {
  const folder = join(ROOT, "packages", name, part);
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) =>
    /\.tsx?$/.test(file),
  );
  return Object.fromEntries(
    files.map((file) => [file.replaceAll("\\", "/"), readFileSync(join(folder, file), "utf8")]),
  );
}

const PACKAGES = readdirSync(join(ROOT, "packages"));

it.each(PACKAGES)("@me/%s has no import circle", (name) => {
  expect(circlesIn(sourcesOf(name))).toEqual([]);
});

it("the solver's kernels have no import circle", () => {
  expect(circlesIn(sourcesOf("lp", "assembly"))).toEqual([]);
});

it.each(PACKAGES.filter((name) => name !== "cli"))("@me/%s imports from Node only in node.ts", (name) => {
  const files = Object.entries(sourcesOf(name)).filter(([, text]) => /"node:/.test(text));
  expect(files.map(([file]) => file).filter((file) => posix.basename(file) !== "node.ts")).toEqual([]);
});

it("finds a circle through types, lazy imports and different files of a folder", () => {
  const sources = { "a/one.ts": 'import type { T } from "../b.js";', "b.ts": 'await import("./a/two.js")' };
  expect(circlesIn(sources)).toEqual(["b > a/ > b"]);
  const nested = { "a/x/one.ts": 'export * from "../y/two.js"', "a/y/two.ts": 'import "../x/three.js"' };
  expect(circlesIn(nested)).toEqual(["a/x/ > a/y/ > a/x/"]);
});

it("finds a circle among the files of one folder, with views among them", () => {
  const sources = {
    "a/view.tsx": 'import type { T } from "./state.js";',
    "a/state.ts": 'import "./view.jsx"',
  };
  expect(circlesIn(sources)).toEqual(["a/view > a/state > a/view"]);
});
