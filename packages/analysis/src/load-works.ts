import type { WorkLoader } from "./running/work.js";

/** The bundler takes in every file that this pattern fits, so a new job is listed nowhere. */
export const loadWorks: WorkLoader = (file) => import(`./jobs/${file}.ts`);
