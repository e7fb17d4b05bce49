/** Builds the template of `me explore`: one HTML file that holds its style, its script, its worker and the examples. */
import { createHash } from "node:crypto";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { CONTENT_MARK, dataBlock } from "../../packages/page/src/embed.js";
import { DIST, ROOT } from "../setup/paths.js";
import { withoutHighs } from "./highs.js";
import { noticesOf } from "./notices.js";

const SHARED = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: "browser",
  format: "iife",
  target: "es2023",
  minify: true,
  tsconfig: "tsconfig.json",
  legalComments: "none",
  metafile: true,
  write: false,
  logLevel: "warning",
  define: { "import.meta.url": "undefined" },
} as const satisfies BuildOptions;

/** The page's own thread reads definitions but runs no analysis, so it needs nothing that they load on demand. */
const withoutLazyParts: Plugin = {
  name: "without-lazy-parts",
  setup({ onResolve }) {
    onResolve({ filter: /./ }, ({ kind, importer }) =>
      kind === "dynamic-import" && importer.startsWith(join(ROOT, "packages/analysis"))
        ? { external: true }
        : undefined,
    );
  },
};

const EXAMPLES = [
  ["ecoli-central", "E. coli central metabolism", "95 reactions. Take away the oxygen and see it ferment."],
  ["small-me", "A small ME model", "Two enzymes and a ribosome share one proteome."],
  ["multiscale-me", "A multiscale ME model", "Limited by a trace metal that double precision cannot see."],
].map(([stem, title, summary]) => {
  const name = `models/${stem}.json`;
  return { name, title, summary, text: readFileSync(join(ROOT, name), "utf8") };
});

// esbuild has printed the reason already.
const results = await Promise.all(
  ["main.tsx", "worker/main.ts", "styles/page.css"].map((entry) =>
    build({
      ...SHARED,
      entryPoints: [`packages/page/src/${entry}`],
      plugins: [entry === "main.tsx" ? withoutLazyParts : withoutHighs],
    }),
  ),
).catch(() => process.exit(1));
const [script, worker, style] = results.map(({ outputFiles }) => outputFiles[0].text);
if (script.includes("<!--"))
  throw new Error("The page's script holds <!--, which would change where it ends.");
const notices = noticesOf(results.map(({ metafile }) => metafile));

/** The browser itself then keeps the page off the network, and runs no script but ours. */
const policy = [
  "default-src 'none'",
  `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}' 'wasm-unsafe-eval'`,
  "worker-src blob:",
  "style-src 'unsafe-inline'",
  "img-src data:",
  "form-action 'none'",
  "base-uri 'none'",
].join("; ");

writeFileSync(
  join(DIST, "explore.html"),
  `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>ME Toolbox</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This page solves models with JavaScript, which is switched off.</noscript>
${CONTENT_MARK}
${dataBlock("examples", EXAMPLES)}
${dataBlock("worker", worker)}
<script>${script}</script>
<template id="licences"><pre>${notices.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</pre></template>
</body>
</html>
`,
);

// The bundles' notices are written already, and lack only the packages that the page alone holds.
const noticesFile = join(DIST, "THIRD-PARTY-NOTICES.txt");
const listed = readFileSync(noticesFile, "utf8");
const [, ...entries] = notices.split(/(?=\n={80}\n)/);
appendFileSync(noticesFile, entries.filter((entry) => !listed.includes(entry.trim())).join(""));
