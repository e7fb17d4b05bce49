import { availableParallelism } from "node:os";
import { platform } from "@me/analysis/running/platform";
import { startNodeWorker } from "@me/analysis/running/node";

export * from "../analysis.js";

// Two entries share this code, so the build puts it in lib/, above node/.
platform.startWorker = () => startNodeWorker(new URL("./node/worker.js", import.meta.url));
platform.cores = availableParallelism;
