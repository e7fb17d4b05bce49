/** Where the library's workers come from. A browser's way is the default, and Node's entry puts in its own. */
import type { WorkerPort } from "./messages.js";

interface Platform {
  startWorker?: () => WorkerPort;
  cores(): number;
}

export const platform: Platform = {
  // Bundlers know this spelling, and copy the file. The build puts worker.js beside this code.
  startWorker:
    typeof Worker === "undefined" ? undefined : () => new Worker(new URL("./worker.js", import.meta.url)),
  cores: () => globalThis.navigator?.hardwareConcurrency ?? 1,
};
