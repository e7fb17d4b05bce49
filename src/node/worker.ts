/** The script of the library's worker threads in Node. */
import { loadAnalysis } from "@me/analysis/load";
import { serveInNode } from "@me/analysis/running/node";

serveInNode(loadAnalysis);
