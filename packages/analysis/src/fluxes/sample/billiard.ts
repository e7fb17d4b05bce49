/**
 * The billiard walk (Gryazina and Polyak 2014): a ball rolls off in a random direction for a random time, and bounces
 * off the bounds. Its stops are uniform. A bounce costs what a step of coordinate hit-and-run does, and about d of
 * them give a new point where that takes some d^2, for d dimensions.
 */
import { Random } from "./random.js";
import { dot, type Rounded } from "./rounding.js";

/** A roll that bounces this many times more than the usual is stuck in a corner, and is taken back. */
const MOST_BOUNCES = 50;
const TUNING_ROLLS = 20;

export interface Table extends Rounded {
  /** Line i is what a bounce off coordinate i does to the velocity, per unit of that coordinate's speed. */
  readonly mirrors: readonly Float64Array[];
  /** The mean time of a roll. */
  readonly duration: number;
}

function usualBounces({ axes }: Rounded): number {
  return 4 + (axes[0]?.length ?? 0);
}

/** The duration is fixed before any sample is taken, so that the walk stays reversible. */
export function tableOf(shape: Rounded): Table {
  const { axes } = shape;
  const mirrors = axes.map(() => new Float64Array(axes.length));
  for (const [line, axis] of axes.entries()) {
    for (let other = 0; other <= line; other++)
      mirrors[line][other] = mirrors[other][line] = dot(axis, axes[other]);
  }
  for (const [line, mirror] of mirrors.entries())
    mirror.set(mirror.map((value) => (2 * value) / mirror[line]));
  const ball = new Ball({ ...shape, mirrors, duration: 1 }, new Random(0, -1));
  let duration = 1;
  for (let roll = 0; roll < TUNING_ROLLS && axes.length > 0; roll++) {
    const ratio = usualBounces(shape) / (0.5 + ball.roll(duration));
    duration *= Math.min(4, ratio) ** (roll < TUNING_ROLLS / 2 ? 0.7 : 0.2);
  }
  return { ...shape, mirrors, duration };
}

export class Ball {
  readonly place: Float64Array;
  private readonly before: Float64Array;
  private readonly velocity: Float64Array;
  private readonly still: Float64Array;
  /** The coordinate that reaches its bound first. */
  private wall = -1;

  constructor(
    private readonly table: Table,
    private readonly random: Random,
  ) {
    this.place = table.centre.slice();
    this.before = table.centre.slice();
    this.velocity = table.centre.slice();
    this.still = new Float64Array(table.centre.length);
  }

  /** Returns the number of bounces. */
  roll(duration = 2 * this.random.uniform() * this.table.duration): number {
    const { place, velocity, table, random } = this;
    const direction = (table.axes[0] ?? this.still).map(() => random.normal());
    for (const [line, axis] of table.axes.entries()) velocity[line] = dot(axis, direction);
    this.before.set(place);
    const most = MOST_BOUNCES * usualBounces(table);
    let left = duration;
    let next = this.advance(0, this.still, 0);
    for (let bounces = 0; bounces < most; bounces++) {
      if (next >= left) {
        this.advance(left, this.still, 0);
        return bounces;
      }
      left -= next;
      next = this.advance(next, table.mirrors[this.wall], velocity[this.wall]);
    }
    place.set(this.before);
    return most;
  }

  /** Moves on for `time` and bounces, in the one pass that also finds the time to the next wall. */
  private advance(time: number, mirror: Float64Array, speed: number): number {
    const { place, velocity } = this;
    let soonest = Infinity;
    for (let line = 0; line < place.length; line++) {
      const here = place[line] + time * velocity[line];
      const rate = velocity[line] - speed * mirror[line];
      place[line] = here;
      velocity[line] = rate;
      // The room ahead, times the speed, without a branch on its sign.
      if (0.5 * Math.abs(rate) - (here - 0.5) * rate < soonest * rate * rate) {
        soonest = ((rate > 0 ? 1 : 0) - here) / rate;
        this.wall = line;
      }
    }
    return Math.max(soonest, 0);
  }
}
