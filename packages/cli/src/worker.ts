/** The script of the command's worker threads, built as dist/worker.js. */
import { loadAnalysis } from "@me/analysis/load";
import { serveInNode } from "@me/analysis/running/node";

serveInNode(async (name) =>
  name === "compare-files" ? (await import("./commands/compare/work.js")).default : loadAnalysis(name),
);
