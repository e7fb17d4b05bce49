/** `me-toolbox/worker`: the script of the library's workers in a browser. */
import { loadWorks } from "@me/analysis/load-works";
import { serve } from "@me/analysis/runner";

const listener = serve(loadWorks, (report) => postMessage(report));
addEventListener("message", ({ data }) => listener(data));
