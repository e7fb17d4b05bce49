import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Values } from "@me/analysis/running/options";
import { InputError } from "@me/lp";
import { withoutGenes } from "@me/model";
import { boundEdits, type Edit } from "@me/page/edits";
import { type Content, pageWith } from "@me/page/embed";
import { editModel, modelIn } from "../input/load-model.js";
import { readIds } from "../input/read-ids.js";
import { readUnpacked } from "../input/read-input.js";
import type { Session } from "../session/session.js";
import type { explore } from "./file-commands.js";

type ExploreArguments = Values<typeof explore.options>;

export async function run(args: ExploreArguments, session: Session): Promise<undefined> {
  const { out, format, precision, settings } = session.args;
  if (out === undefined || (out !== "-" && session.format !== "html") || (format ?? "html") !== "html") {
    throw new InputError("the result is a web page: name it, as in --out explore.html");
  }
  if (precision !== "quad" || settings !== "default") {
    throw new InputError("the page always solves in Quad, with the default settings");
  }
  // This code runs from dist/, where the build puts the template.
  const template = readFileSync(new URL("./explore.html", import.meta.url), "utf8");
  session.writeFile(out, pageWith(template, await contentOf(args, session)));
  if (out !== "-") session.note(`Wrote ${out}. Open it in a browser.`);
  return undefined;
}

/** The page gets the file itself, and the changes as its first edits. */
async function contentOf(args: ExploreArguments, session: Session): Promise<Content> {
  const { model: source, objective } = args;
  if (source === undefined) {
    const { bound, minimize, maximize, medium, mediumName, bounds } = args;
    if ([...bound, ...args.delete, objective, minimize, maximize, medium, mediumName, bounds].some(Boolean)) {
      throw new InputError("there is no model to change: name one, as in me explore model.json");
    }
    return {};
  }
  const bytes = await readUnpacked(source, session);
  const original = await modelIn(bytes, source, session);
  const genes = new Set<string>();
  for (const word of args.delete) {
    for (const id of (await readIds("--delete", word, original, "gene", session)) ?? []) genes.add(id);
  }
  const edited = await editModel(original, { ...args, delete: [...genes] }, session);
  const edits: Edit[] = [
    ...Array.from(genes, (id): Edit => ({ kind: "gene", id })),
    ...boundEdits(withoutGenes(original, genes), edited),
  ];
  if (objective !== undefined) edits.push({ kind: "objective", id: objective });
  if (edited.sense !== original.sense) edits.push({ kind: "sense", sense: edited.sense });
  const name = source === "-" ? original.id : source;
  return { model: { name, packed: gzipSync(bytes).toString("base64") }, edits };
}
