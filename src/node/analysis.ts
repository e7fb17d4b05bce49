import { availableParallelism } from "node:os";
import { startNodeWorker } from "@me/analysis/running/node";
import { platform } from "@me/analysis/running/platform";

export * from "../analysis.js";

// Two entries share this code, so the build puts it in lib/, above node/.
platform.startWorker = () => startNodeWorker(new URL("./node/worker.js", import.meta.url));
platform.cores = availableParallelism;
