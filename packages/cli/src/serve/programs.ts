/** The method `solve`, and the programs that it keeps between requests. */
import { InputError, type QuadArray, type Sense } from "@me/lp";
import { type Edits, LiveProgram } from "./live-program.js";
import type { Call } from "./messages.js";
import { SOLVE_PARAMS } from "./params.js";
import { attainable, solveWidened } from "./rounding.js";

interface SolveParams {
  readonly program: number;
  readonly create?: boolean;
  readonly forget?: readonly number[];
  readonly edits?: Edits;
  readonly basis?: { readonly columns: readonly number[]; readonly rows: readonly number[] };
  readonly timeLimit?: number;
  readonly rounded?: boolean;
  readonly packed?: boolean;
}

const programs = new Map<number, { live: LiveProgram; sense: Sense }>();

function forget(program: number): void {
  programs.get(program)?.live.dispose();
  programs.delete(program);
}

export function solveProgram(given: unknown, call: Call): object {
  try {
    const params = SOLVE_PARAMS(given, "params") as SolveParams;
    for (const program of params.forget ?? []) forget(program);
    return editAndSolve(params, call);
  } catch (error) {
    // Some of the edits may have been made.
    forget(Object(given).program);
    throw error;
  }
}

function editAndSolve(params: SolveParams, { signal }: Call): object {
  const { program, create, edits = {}, basis, timeLimit, rounded, packed } = params;
  if (create) {
    forget(program);
    programs.set(program, { live: new LiveProgram(edits), sense: "minimize" });
  }
  const kept = programs.get(program);
  if (!kept) throw new InputError(`There is no program ${program}. Send it whole, with "create".`);
  const { live } = kept;
  if (!create) live.edit(edits);
  kept.sense = edits.sense ?? kept.sense;
  if (basis) live.setBasis({ columns: Uint8Array.from(basis.columns), rows: Uint8Array.from(basis.rows) });

  const first = live.solve({ signal, timeLimit });
  const mayBeRounding = rounded && (first.status === "infeasible" || first.status === "uncertified");
  const left = timeLimit === undefined ? undefined : Math.max(0, timeLimit - first.seconds);
  const solution = (mayBeRounding && solveWidened(live, { signal, timeLimit: left })) || first;

  const encode = (values: Float64Array | Uint8Array): unknown =>
    packed
      ? Buffer.from(values.buffer, values.byteOffset, values.byteLength).toString("base64")
      : [...values];
  const vector = ({ hi }: QuadArray): unknown => encode(hi);
  return {
    status: solution.status,
    objective: rounded ? attainable(solution.objective, kept.sense) : solution.objective,
    widened: solution !== first,
    iterations: solution.steps.reduce((sum, { iterations }) => sum + iterations, 0),
    primal: vector(solution.primal),
    dual: vector(solution.dual),
    reducedCosts: vector(solution.reducedCosts),
    basis: { columns: encode(solution.basis.columns), rows: encode(solution.basis.rows) },
  };
}
