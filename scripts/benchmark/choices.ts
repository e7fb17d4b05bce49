/** Gap filling, minimal media, loopless ranges and lethal sets, beside COBRApy. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { addReactions, getReaction, indexById, type Model, removeReactions, writeJson } from "@me/model";
import { loadModel } from "@me/model/node";
import { ROOT } from "../setup/paths.js";
import { printHeader, printRow } from "../support/markdown.js";
import { timeCommand } from "./processes.js";

/** Five essential reactions of each. Those of biotin, thiamine, folate and riboflavin carry trace fluxes. */
const GAPS = {
  iML1515: ["BTS5", "THZPSN3", "DHFS", "CS", "ASPK"],
  iJN1463: ["DBTS", "PNTK", "DHFS", "RBFSb", "ASPK"],
};
const PEER_SECONDS = 120;

/** Its seconds, or why it gave no answer. */
function timePeer(words: readonly string[]): string {
  const script = join(ROOT, "scripts/benchmark/cobrapy_choices.py");
  const python = process.env.ME_TEST_PYTHON ?? "/usr/bin/python3";
  const { status, signal, stdout } = spawnSync(python, [script, ...words], {
    encoding: "utf8",
    timeout: 1000 * PEER_SECONDS,
  });
  if (signal) return `over ${PEER_SECONDS}`;
  return status === 0 ? (stdout.trim().split("\n").at(-1) ?? "") : "not run";
}

export async function benchmarkChoices(data: string): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "me-benchmark-"));
  const bigg = (id: string): Promise<Model> => loadModel(join(data, "bigg", `${id}.json.gz`));
  const saved = (name: string, model: Model): string => {
    writeFileSync(join(folder, `${name}.json`), writeJson(model));
    return join(folder, `${name}.json`);
  };
  const row = (title: string, words: string[], peer?: string[]): void =>
    printRow([title, timeCommand(words).seconds.toFixed(1), peer ? timePeer(peer) : ""]);
  try {
    printHeader(["Job"], ["Process, s", "COBRApy's analysis, s"]);
    const carveme = await loadModel(join(data, "others/carveme-universe.xml.gz"));
    for (const [id, gaps] of Object.entries(GAPS)) {
      const model = await bigg(id);
      const others = removeReactions(
        carveme,
        gaps.filter((gap) => indexById(carveme.reactions).has(gap)),
      );
      const universe = saved(
        "universe",
        addReactions(
          others,
          gaps.map((gap) => getReaction(model, gap)),
          () => {},
        ),
      );
      const gapped = saved("gapped", removeReactions(model, gaps));
      row(
        `Five gaps, ${id}`,
        ["gapfill", gapped, "--from", universe, "--growth", "0.1"],
        ["gapfill", gapped, universe],
      );
    }
    const [newer, older] = [saved("iML1515", await bigg("iML1515")), saved("iJO1366", await bigg("iJO1366"))];
    row("Fewest components, iML1515", ["medium", newer, "--growth", "0.5", "--fewest"], ["medium", newer]);
    row(
      "Loopless FVA at 0.9, iJO1366",
      ["fva", older, "--loopless", "--fraction", "0.9"],
      ["loopless", older],
    );
    row("Lethal gene pairs, iJO1366", ["lethals", older], ["pairs", older]);
    row("Lethal gene triples, iJO1366", ["lethals", older, "--order", "3"]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
