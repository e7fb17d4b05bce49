/** The script of the library's worker threads in Node. */
import { loadWorks } from "@me/analysis/load-works";
import { serveInNode } from "@me/analysis/runner/node";

serveInNode(loadWorks);
