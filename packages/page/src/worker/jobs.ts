/** The analyses of many LPs, on the library's own workers. */
import { fvaAsync, knockoutAsync, type RunOptions, sweepAsync } from "@me/analysis";
import { evenlySpaced } from "@me/analysis/conditions/envelope/envelope.analysis";
import { InputError, Quad } from "@me/lp";
import { isDecimal, type Model, reactionIndex, type Value, valueOfQuad } from "@me/model";
import type { Job, Sweep } from "../core/messages.js";

const MOST_POINTS = 10_000;

function decimal(text: string, what: string): Quad {
  if (isDecimal(text) && Number.isFinite(Number(text))) return Quad.from(text);
  throw new InputError(`${what} must be a number, not "${text}".`);
}

export function runJob(model: Model, job: Job, options: RunOptions): Promise<object> {
  if (job.kind === "knockout") return knockoutAsync(model, options);
  if (job.kind === "sweep") return runSweep(model, job, options);
  const fraction = job.fraction === "none" ? "none" : decimal(job.fraction, "The fraction");
  return fvaAsync(model, { ...options, fraction });
}

function runSweep(model: Model, sweep: Sweep, options: RunOptions): Promise<object> {
  const { id, side, from, to, points, track } = sweep;
  if (!Number.isInteger(points) || points < 2 || points > MOST_POINTS) {
    throw new InputError(`The points must be a whole number from 2 to ${MOST_POINTS}.`);
  }
  const column = reactionIndex(model, id);
  const name = `${id}.${side}`;
  const values = evenlySpaced(decimal(from, "The start"), decimal(to, "The end"), points);
  // Not `withBounds`, which refuses bounds that cross: here that is one infeasible point.
  const edit = ({ reactions }: Model, point: Record<string, Quad>): Model => {
    const value: Value = valueOfQuad(point[name]);
    const bounds = {
      ...(side !== "ub" && { lowerBound: value }),
      ...(side !== "lb" && { upperBound: value }),
    };
    return { ...model, reactions: reactions.with(column, { ...reactions[column], ...bounds }) };
  };
  const grid = values.map((value) => ({ [name]: value }));
  return sweepAsync(model, grid, edit, { ...options, track: track ? [track] : [] });
}
