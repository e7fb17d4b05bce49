/** `me-toolbox/worker`: the script of the library's workers in a browser. */
import { loadAnalysis } from "@me/analysis/load";
import { serve } from "@me/analysis/running/serve";

const listener = serve(loadAnalysis, (report) => postMessage(report));
addEventListener("message", ({ data }) => listener(data));
