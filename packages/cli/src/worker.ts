/** The script of the command's worker threads, built as dist/worker.js. */
import { loadWorks } from "@me/analysis/load-works";
import { serveInNode } from "@me/analysis/runner/node";

// The comparison reads its files on the threads, which the library cannot do.
serveInNode((file) => (file === "compare-files" ? import("./commands/compare/work.js") : loadWorks(file)));
