import { toProgram } from "@me/analysis";
import { type Basis, type LinearProgram, type Quad, readBasis, writeBasis } from "@me/lp";
import type { Model } from "@me/model";
import type { Arguments } from "../options/arguments.js";
import type { BASIS_OPTIONS } from "../options/shared.js";
import type { Session } from "../session/session.js";
import { inContext } from "./in-context.js";
import { readText } from "./read-input.js";

type BasisArguments = Partial<Arguments<typeof BASIS_OPTIONS>>;

const RATE_COMMENT = /^\* mu (\d{1,7}(?:\.\d+)?(?:e-\d{1,2})?)\s*$/m;
/** A basis file holds only names, which are the same at every growth rate. */
const ANY_RATE = 0.05;

export async function readBasisOption(
  { basisIn }: BasisArguments,
  program: LinearProgram,
  session: Session,
): Promise<Basis | undefined> {
  if (basisIn === undefined) return undefined;
  return parseBasis(basisIn, await readText(basisIn, session), program, session);
}

/** The basis for a model at any growth rate, and as `guess` the rate at which it was saved. */
export async function readWarmStart(
  { basisIn, mu }: BasisArguments & { readonly mu?: string },
  model: Model,
  session: Session,
): Promise<{ basis?: Basis; guess?: string }> {
  if (basisIn === undefined) return {};
  const text = await readText(basisIn, session);
  const guess = RATE_COMMENT.exec(text)?.[1];
  return { basis: parseBasis(basisIn, text, toProgram(model, mu ?? guess ?? ANY_RATE), session), guess };
}

function parseBasis(basisIn: string, text: string, program: LinearProgram, session: Session): Basis {
  const { basis, warnings } = inContext(basisIn, () => readBasis(text, program));
  for (const warning of warnings) session.warn(`${basisIn}: ${warning}`);
  return basis;
}

export function writeBasisOption(
  { basisOut }: BasisArguments,
  program: LinearProgram,
  basis: Basis,
  session: Session,
  mu?: Quad,
): void {
  if (basisOut === undefined) return;
  const comment = mu ? `* mu ${mu.toShortestString()}\n` : "";
  session.writeFile(basisOut, writeBasis(basis, program).replace("\n", `\n${comment}`));
}
