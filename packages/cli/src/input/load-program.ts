/** From a file and its options to an LP, for the commands that need no biology. */

import { toProgram } from "@me/analysis/solving/program";
import {
  INFINITE_BOUND,
  InputError,
  type LinearProgram,
  looksLikeMps,
  ProgramBuilder,
  Quad,
  readMps,
  type SparseMatrix,
} from "@me/lp";
import { inContext, isMeModel, objectiveKind, unknownId } from "@me/model";
import { mayBeMps } from "@me/model/files";
import { parseBounds } from "../options/bounds.js";
import { senseOf } from "../options/edits.js";
import type { Listener } from "../session/session.js";
import { type EditArguments, editModel, modelIn, warnOfNoObjective } from "./load-model.js";
import { nameOf, readUnpacked, textOf } from "./read-input.js";

/** It has a Hessian only if it was read by `readQps`. */
export type ProgramOfFile = LinearProgram & { readonly hessian?: SparseMatrix };

/** An MPS file is taken as it stands, with its names and its constant term. Any other is read as a model. */
export async function loadProgram(
  source: string,
  args: EditArguments,
  session: Listener,
  read = readMps,
): Promise<ProgramOfFile> {
  const bytes = await readUnpacked(source, session);
  const program = programIn(bytes, source, args, session, read);
  if (program) return program;
  const original = await modelIn(bytes, source, session, { ...args, skipAnnotations: true });
  const model = await inContext(source, () => editModel(original, args, session));
  if (isMeModel(model) && args.mu === undefined) {
    throw new InputError(
      `${nameOf(source)}: an ME model needs a growth rate; \`me fba\` and \`me compare\` take --mu`,
    );
  }
  if (objectiveKind(model) === "none") warnOfNoObjective(source, session);
  return inContext(source, () => toProgram(model, args.mu));
}

/** The edited LP of an MPS file; undefined for any other format. */
export function programIn(
  bytes: Uint8Array,
  source: string,
  args: EditArguments,
  session: Listener,
  read = readMps,
): ProgramOfFile | undefined {
  const text = mayBeMps(bytes) ? textOf(bytes, source, session) : "";
  if (!looksLikeMps(text)) return undefined;
  const name = nameOf(source);
  const { program, warnings, hessian } = inContext(name, () => read(text));
  for (const warning of warnings) session.warn(`${name}: ${warning}`);
  const edited = inContext(name, () => editProgram(program, args));
  // A new objective takes the place of both parts of the old one.
  return hessian && args.objective === undefined ? { ...edited, hessian } : edited;
}

function editProgram(program: LinearProgram, args: EditArguments): LinearProgram {
  const files = [args.medium, args.mediumName, args.constraints, args.bounds];
  if (
    files.some((file) => file !== undefined) ||
    [args.delete, args.add, args.keff].some((list) => list?.length)
  ) {
    throw new InputError(
      "--add, --bounds, --medium, --constraints, --keff and --delete need a model, and this is an MPS file",
    );
  }
  const sense = senseOf(args) ?? program.sense;
  const { objective, bound } = args;
  if (bound.length === 0 && objective === undefined) return { ...program, sense };
  const builder = new ProgramBuilder(program);
  for (const [name, change] of parseBounds(bound)) {
    const column = columnNamed(program, name);
    const lower = Quad.from(change.lower ?? program.columnLower.get(column));
    const upper = Quad.from(change.upper ?? program.columnUpper.get(column));
    if (lower.compare(upper) > 0 || lower.hi >= INFINITE_BOUND || upper.hi <= -INFINITE_BOUND) {
      throw new InputError(
        `--bound leaves column "${name}" no value: its bounds would be ${lower} and ${upper}`,
      );
    }
    builder.setColumnBounds(column, change.lower ?? lower, change.upper ?? upper);
  }
  if (objective === undefined) return builder.build({ sense });
  const target = columnNamed(program, objective);
  for (const column of program.columnNames.keys()) builder.setCost(column, column === target ? 1 : 0);
  return builder.build({ sense, offset: Quad.ZERO });
}

function columnNamed({ columnNames }: LinearProgram, name: string): number {
  const column = columnNames.indexOf(name);
  if (column >= 0) return column;
  throw unknownId(
    "column",
    name,
    columnNames.map((id) => ({ id })),
  );
}
