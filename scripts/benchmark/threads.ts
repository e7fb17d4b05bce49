/** A script's FVA of Recon3D through the built library, on one worker and on two. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { DIST } from "../setup/paths.js";
import { printHeader, printRow } from "../support/markdown.js";

export async function benchmarkThreads(data: string): Promise<void> {
  const library = pathToFileURL(join(DIST, "lib/node/index.js")).href;
  const { fvaAsync, loadModel }: typeof import("../../src/node/index.js") = await import(library);
  const model = await loadModel(join(data, "bigg/Recon3D.json.gz"));
  const secondsOn = async (threads: number): Promise<number> => {
    const start = performance.now();
    const { status } = await fvaAsync(model, { fraction: 0.9, threads });
    if (status !== "optimal") throw new Error(`FVA ended with the status ${status}`);
    return (performance.now() - start) / 1000;
  };
  const [one, two] = [await secondsOn(1), await secondsOn(2)];
  printHeader(["Job"], ["One thread, s", "Two threads, s", "Ratio"]);
  printRow(["fvaAsync at 0.9, Recon3D", one.toFixed(1), two.toFixed(1), (one / two).toFixed(2)]);
}
