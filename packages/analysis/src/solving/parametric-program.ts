/** A model as a function from the growth rate to an LP, which is constant unless it is an ME model. */
import {
  INFINITE_BOUND,
  InputError,
  type LinearProgram,
  type Place,
  ProgramBuilder,
  Quad,
  type QuadArray,
  type SparseMatrix,
  type VectorName,
} from "@me/lp";
import {
  type Bounded,
  indexById,
  type Model,
  placeOf,
  reactionIndex,
  unknownId,
  type Value,
} from "@me/model";
import { VaryingVector } from "./varying.js";

interface VaryingMatrix extends Omit<SparseMatrix, "value"> {
  readonly model: Model;
  readonly value: VaryingVector;
}

const BALANCED: Bounded = { lowerBound: 0, upperBound: 0 };

/** The last matrix for each list of metabolites. Edits of bounds, as in a sweep or a screen, keep it. */
const matrices = new WeakMap<Model["metabolites"], VaryingMatrix>();

/** Thrown for a growth rate at which the model is not defined. */
export class UndefinedRate extends InputError {}

export class ParametricProgram {
  private readonly vectors: Readonly<Record<VectorName, VaryingVector>>;
  private readonly rowNames: readonly string[];
  private readonly columnNames: readonly string[];
  private readonly longDecimals = new Map<Place, string>();

  constructor(
    private readonly model: Model,
    private readonly matrix = sharedMatrixOf(model),
  ) {
    const { reactions, metabolites, constraints } = model;
    const rows = [...metabolites.map(({ balance }) => balance ?? BALANCED), ...constraints];
    const vector = <Item>(items: readonly Item[], pick: (item: Item) => Value): VaryingVector =>
      new VaryingVector(model, items.map(pick));
    this.vectors = {
      cost: vector(reactions, (reaction) => reaction.objectiveCoefficient),
      columnLower: vector(reactions, (reaction) => reaction.lowerBound),
      columnUpper: vector(reactions, (reaction) => reaction.upperBound),
      rowLower: vector(rows, (row) => row.lowerBound),
      rowUpper: vector(rows, (row) => row.upperBound),
    };
    this.rowNames = [...metabolites, ...constraints].map(({ id }) => id);
    this.columnNames = reactions.map(({ id }) => id);
    for (const [name, { longDecimals }] of Object.entries(this.vectors)) {
      for (const [line, text] of longDecimals) this.longDecimals.set(`${name as VectorName} ${line}`, text);
    }
    let column = 0;
    for (const [entry, text] of matrix.value.longDecimals) {
      while (matrix.start[column + 1] <= entry) column++;
      this.longDecimals.set(`${matrix.index[entry]} ${column}`, text);
    }
  }

  /** Always of one size and pattern. Its bounds may cross: see `withoutCrossing`. */
  at(mu: Quad): LinearProgram {
    const { model, vectors, rowNames, columnNames, longDecimals } = this;
    const { rowCount, columnCount, start, index, value } = this.matrix;
    return {
      name: model.id,
      sense: model.sense,
      offset: Quad.ZERO,
      matrix: { rowCount, columnCount, start, index, value: this.evaluate(value, mu) },
      cost: this.evaluate(vectors.cost, mu),
      columnLower: this.bounds(vectors.columnLower, mu, -1),
      columnUpper: this.bounds(vectors.columnUpper, mu, 1),
      rowLower: this.bounds(vectors.rowLower, mu, -1),
      rowUpper: this.bounds(vectors.rowUpper, mu, 1),
      rowNames,
      columnNames,
      ...(longDecimals.size > 0 && { longDecimals }),
    };
  }

  private evaluate(vector: VaryingVector, mu: Quad): QuadArray {
    const result = vector.at(mu);
    if (typeof result !== "string") return result;
    const { growthSymbol } = this.model;
    throw new UndefinedRate(`${placeOf(this.model, result)} has no value at ${growthSymbol} = ${mu}.`);
  }

  private bounds(vector: VaryingVector, mu: Quad, side: 1 | -1): QuadArray {
    const bounds = this.evaluate(vector, mu);
    for (let line = 0; line < bounds.length; line++) {
      const reach = side * bounds.hi[line];
      if (reach >= INFINITE_BOUND) bounds.set(line, new Quad(side * Infinity, 0));
      if (reach <= -INFINITE_BOUND)
        throw new UndefinedRate(`A bound is beyond all reach at a growth rate of ${mu}.`);
    }
    return bounds;
  }
}

function sharedMatrixOf(model: Model): VaryingMatrix {
  const known = matrices.get(model.metabolites);
  const matrix = known && hasSameMatrix(known.model, model) ? known : matrixOf(model);
  matrices.set(model.metabolites, matrix);
  return matrix;
}

function hasSameMatrix(a: Model, b: Model): boolean {
  return (
    a.constraints === b.constraints &&
    a.growthSymbol === b.growthSymbol &&
    a.reactions.length === b.reactions.length &&
    a.reactions.every(({ id, metabolites }, column) => {
      return id === b.reactions[column].id && metabolites === b.reactions[column].metabolites;
    })
  );
}

/** A column holds its metabolites in the reaction's order, then its constraints. Zeros keep their place. */
export function matrixOf(model: Model): VaryingMatrix {
  const { reactions, metabolites, constraints } = model;
  const coupled = reactions.map((): [row: number, coefficient: Value][] => []);
  for (const [number, constraint] of constraints.entries()) {
    for (const [id, coefficient] of constraint.reactions) {
      coupled[reactionIndex(model, id)].push([metabolites.length + number, coefficient]);
    }
  }
  const rowOf = indexById(metabolites);
  const start = new Int32Array(reactions.length + 1);
  const rows: number[] = [];
  const values: Value[] = [];
  const add = (row: number, coefficient: Value): void => {
    rows.push(row);
    values.push(coefficient);
  };
  for (const [column, reaction] of reactions.entries()) {
    reaction.metabolites.forEach((coefficient, id) => {
      const row = rowOf.get(id);
      if (row === undefined) throw unknownId("metabolite", id, metabolites);
      add(row, coefficient);
    });
    for (const [row, coefficient] of coupled[column]) add(row, coefficient);
    start[column + 1] = rows.length;
  }
  const size = { rowCount: metabolites.length + constraints.length, columnCount: reactions.length };
  return { model, ...size, start, index: Int32Array.from(rows), value: new VaryingVector(model, values) };
}

function crossedLines(lower: QuadArray, upper: QuadArray): number[] {
  const lines: number[] = [];
  for (let line = 0; line < lower.length; line++) {
    if (lower.hi[line] >= upper.hi[line] && lower.get(line).compare(upper.get(line)) > 0) lines.push(line);
  }
  return lines;
}

/**
 * The same LP in a form that the solver takes. Where a lower bound has risen above its upper bound, the upper
 * one moves to a row of its own, after all others, so that the conflict gets a proof like any other.
 */
export function withoutCrossing(program: LinearProgram): LinearProgram {
  const { columnLower, columnUpper, rowLower, rowUpper, matrix } = program;
  const columns = crossedLines(columnLower, columnUpper);
  const rows = crossedLines(rowLower, rowUpper);
  if (columns.length + rows.length === 0) return program;
  const builder = new ProgramBuilder(program);
  for (const column of columns) {
    builder.setColumnBounds(column, columnLower.get(column), Infinity);
    builder.addRow(`${program.columnNames[column]}.ub`, -Infinity, columnUpper.get(column), [[column, 1]]);
  }
  const copies = new Map<number, number>();
  for (const row of rows) {
    builder.setRowBounds(row, rowLower.get(row), Infinity);
    copies.set(row, builder.addRow(`${program.rowNames[row]}.ub`, -Infinity, rowUpper.get(row)));
  }
  for (let column = 0; copies.size > 0 && column < matrix.columnCount; column++) {
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      const copy = copies.get(matrix.index[entry]);
      if (copy !== undefined) builder.addEntry(copy, column, matrix.value.get(entry));
    }
  }
  return builder.build();
}
