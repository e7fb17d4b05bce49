/** The one way from MODEL and its options to the model that a command works on. */

import type { Values } from "@me/analysis/running/options";
import { InputError } from "@me/lp";
import {
  addReactions,
  inContext,
  isMeModel,
  type Model,
  parseValue,
  type ReadOptions,
  readModel,
  withBounds,
  withBoundsFrom,
  withConstraintsFrom,
  withMediumFrom,
  withObjective,
  withoutGenes,
  withRateConstant,
  withSense,
} from "@me/model";
import { parseBounds } from "../options/bounds.js";
import {
  type EDIT_OPTIONS,
  type ModelArguments,
  type PROGRAM_EDIT_OPTIONS,
  senseOf,
} from "../options/edits.js";
import type { Listener, Session } from "../session/session.js";
import { readIds } from "./read-ids.js";
import { nameOf, readUnpacked, useText } from "./read-input.js";

export type EditArguments = Values<typeof PROGRAM_EDIT_OPTIONS> & Partial<Values<typeof EDIT_OPTIONS>>;
/** A command sets `skipAnnotations` if it neither shows them nor tells models apart by a digest. */
type ReadArguments = Pick<ReadOptions, "balanceBoundary" | "skipAnnotations"> & { readonly medium?: unknown };
type Edited = Model | Promise<Model>;
type Edit = (model: Model, args: EditArguments, session: Listener) => Edited;

/** In this order, so that `--bound` has the last word over a medium or a deletion. */
const EDITS: readonly Edit[] = [
  applyAdditions,
  applyConstraints,
  applyRateConstants,
  applyMedium,
  applyDeletions,
  applyBoundsFile,
  applyBounds,
  applyObjective,
];

/** `original` is the model before the changes, which are the first suspects when it becomes infeasible. */
export async function loadModelAndOriginal(
  args: ModelArguments & ReadArguments,
  session: Session,
): Promise<{ model: Model; original: Model }> {
  const original = await readModelFrom(args.model, session, args);
  const model = await editModel(original, args, session);
  checkRate(model, args.model, args.mu);
  // The marks on deleted genes matter only to a screen of genes, which adds them itself.
  session.subjects.push(() => ({ ...model, genes: model.genes.map(({ deleted: _, ...gene }) => gene) }));
  return { model, original };
}

export async function readModelFrom(source: string, session: Listener, args?: ReadArguments): Promise<Model> {
  return modelIn(await readUnpacked(source, session), source, session, args);
}

export function modelIn(
  bytes: Uint8Array,
  source: string,
  session: Listener,
  args?: ReadArguments,
): Promise<Model> {
  return readModel(bytes, {
    name: nameOf(source),
    onWarning: (message) => session.warn(message),
    balanceBoundary: args?.balanceBoundary,
    // A medium may name its compounds by their annotations.
    skipAnnotations: args?.skipAnnotations && args.medium === undefined,
  });
}

export function checkRate(model: Model, source: string, mu: string | undefined): void {
  if (mu !== undefined && !isMeModel(model)) {
    throw new InputError(
      `--mu needs an ME model, and nothing in ${nameOf(source)} depends on the growth rate`,
    );
  }
}

export async function editModel(model: Model, args: EditArguments, session: Listener): Promise<Model> {
  let edited = model;
  for (const edit of EDITS) edited = await edit(edited, args, session);
  return edited;
}

export function warnOfNoObjective(source: string, session: Listener): void {
  session.warn(
    `${source} has no objective, so any feasible fluxes are optimal; choose one with --objective ID`,
  );
}

function applyAdditions(model: Model, { add = [] }: EditArguments, session: Listener): Model {
  if (add.length === 0) return model;
  return inContext("--add", () => addReactions(model, add, (message) => session.warn(`--add: ${message}`)));
}

function applyConstraints(model: Model, { constraints }: EditArguments, session: Listener): Edited {
  if (constraints === undefined) return model;
  return useText(constraints, session, (text, onWarning) => withConstraintsFrom(model, text, { onWarning }));
}

function applyRateConstants(model: Model, { keff = [] }: EditArguments): Model {
  return keff.reduce((edited, word) => {
    const [, id, times, number = ""] = /^(.+)=([x*]?)([^=]*)$/s.exec(word) ?? [];
    const value = parseValue(number);
    if (value === undefined)
      throw new InputError(`--keff ${word}: write it as ID=VALUE, or as ID=x2 to double it`);
    return inContext("--keff", () => withRateConstant(edited, id, times ? { factor: value } : value));
  }, model);
}

function applyMedium(model: Model, { medium, mediumName }: EditArguments, session: Listener): Edited {
  if (medium === undefined) return model;
  return useText(medium, session, (text, onWarning) =>
    withMediumFrom(model, text, { onWarning, mediumName }),
  );
}

/** All at once, since a rule may survive the loss of either gene but not of both. */
async function applyDeletions(model: Model, args: EditArguments, session: Listener): Promise<Model> {
  const genes: string[] = [];
  for (const word of args.delete ?? [])
    genes.push(...((await readIds("--delete", word, model, "gene", session)) ?? []));
  return genes.length === 0 ? model : withoutGenes(model, genes);
}

function applyBoundsFile(model: Model, { bounds }: EditArguments, session: Listener): Edited {
  if (bounds === undefined) return model;
  if (/^[^/\\]+=[^=]*:/.test(bounds))
    throw new InputError(`--bounds takes a file; for one reaction, write --bound ${bounds}`);
  return useText(bounds, session, (text, onWarning) => withBoundsFrom(model, text, { onWarning }));
}

function applyBounds(model: Model, { bound }: EditArguments): Model {
  const changes = parseBounds(bound);
  return changes.size === 0 ? model : inContext("--bound", () => withBounds(model, changes));
}

function applyObjective(model: Model, { objective, minimize, maximize }: EditArguments): Model {
  const sense = senseOf({ minimize, maximize });
  const aimed =
    objective === undefined ? model : inContext("--objective", () => withObjective(model, objective));
  return sense === undefined ? aimed : withSense(aimed, sense);
}
