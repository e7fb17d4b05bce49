import { toProgram } from "@me/analysis/solving/program";
import { type Basis, type LinearProgram, type Quad, readBasis, type Solution, writeBasis } from "@me/lp";
import { inContext, type Model } from "@me/model";
import type { Session } from "../session/session.js";
import { readText } from "./read-input.js";

const RATE_COMMENT = /^\* mu (\d{1,7}(?:\.\d+)?(?:e-\d{1,2})?)\s*$/m;
/** A basis file holds only names, which are the same at every growth rate. */
const ANY_RATE = 0.05;

export async function readBasisOption(program: LinearProgram, session: Session): Promise<Basis | undefined> {
  const { basisIn } = session.args;
  return basisIn === undefined
    ? undefined
    : parseBasis(basisIn, await readText(basisIn, session), program, session);
}

/** The basis for a model at any growth rate, and as `guess` the rate at which it was saved. */
export async function readWarmStart(
  model: Model,
  session: Session,
): Promise<{ basis?: Basis; guess?: string }> {
  const { basisIn, mu } = session.args;
  if (basisIn === undefined) return {};
  const text = await readText(basisIn, session);
  const guess = RATE_COMMENT.exec(text)?.[1];
  return {
    basis: parseBasis(basisIn, text, toProgram(model, String(mu ?? guess ?? ANY_RATE)), session),
    guess,
  };
}

function parseBasis(basisIn: string, text: string, program: LinearProgram, session: Session): Basis {
  const { basis, warnings } = inContext(basisIn, () => readBasis(text, program));
  for (const warning of warnings) session.warn(`${basisIn}: ${warning}`);
  return basis;
}

export function saveBasis(
  solved: { solution?: Solution; mu?: Quad } | undefined,
  model: Model,
  session: Session,
): void {
  const { basisOut } = session.args;
  if (basisOut === undefined) return;
  const { solution, mu } = solved ?? {};
  if (solution) writeBasisOption(toProgram(model, mu ?? ANY_RATE), solution.basis, session, mu);
  else session.warn(`${basisOut} was not written: the result has no basis`);
}

export function writeBasisOption(program: LinearProgram, basis: Basis, session: Session, mu?: Quad): void {
  const { basisOut } = session.args;
  if (basisOut === undefined) return;
  const comment = mu ? `* mu ${mu.toShortestString()}\n` : "";
  session.writeFile(basisOut, writeBasis(basis, program).replace("\n", `\n${comment}`));
}
