import { type Basis, type LinearProgram, readBasis, writeBasis } from "@me/lp";
import type { Arguments } from "./command.js";
import { inContext } from "./input/in-context.js";
import { readText } from "./input/read-input.js";
import type { BASIS_OPTIONS } from "./options/shared.js";
import type { Session } from "./session.js";

type BasisArguments = Partial<Arguments<typeof BASIS_OPTIONS>>;

export async function readBasisOption(
  { basisIn }: BasisArguments,
  program: LinearProgram,
  session: Session,
): Promise<Basis | undefined> {
  if (basisIn === undefined) return undefined;
  const text = await readText(basisIn, session);
  const { basis, warnings } = inContext(basisIn, () => readBasis(text, program));
  for (const warning of warnings) session.warn(`${basisIn}: ${warning}`);
  return basis;
}

export function writeBasisOption(
  { basisOut }: BasisArguments,
  program: LinearProgram,
  basis: Basis,
  session: Session,
): void {
  if (basisOut !== undefined) session.writeFile(basisOut, writeBasis(basis, program));
}
