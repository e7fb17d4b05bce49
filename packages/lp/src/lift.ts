/**
 * Lifting (Sun et al. 2013). A large coefficient of x moves onto a magnified copy of x, which a chain of
 * rows ties to the original:
 *
 *     2500000 x    becomes    2.5 x2,    with    1000 x - x1 = 0    and    1000 x1 - x2 = 0
 *
 * All the entries of a column share one chain. The step is a power of ten, so no decimal is rounded and
 * the optimum stays exactly the same.
 */
import type { LinearProgram } from "./linear-program.js";
import { ProgramDecimals } from "./long-decimal.js";
import { freshName } from "./mps/names.js";
import { ProgramBuilder } from "./program-builder.js";
import { formatBigDecimal, parseBigDecimal } from "./quad/big-decimal.js";

const STEP_DIGITS = 3;
const STEP = 10 ** STEP_DIGITS;

/** One link of a chain: the row `step * previous - column = 0`, with `column` free. */
export interface Link {
  readonly row: string;
  readonly column: string;
  readonly step: number;
}

/** Plans the chains, with names that differ from those of all the rows and columns. */
export class Chains {
  private readonly links = new Map<string, Link[]>();
  private readonly taken: Set<string>;

  constructor(names: Iterable<string>) {
    this.taken = new Set(names);
  }

  /** The links of each column that has any, from the column outward. */
  get byColumn(): ReadonlyMap<string, readonly Link[]> {
    return this.links;
  }

  /** The column that takes over an entry of `column`, and the entry's value there. */
  lift(column: string, decimal: string): [column: string, decimal: string] {
    if (Math.abs(Number(decimal)) <= STEP) return [column, decimal];
    const { digits, exponent } = parseBigDecimal(decimal);
    const links = this.links.get(column) ?? [];
    this.links.set(column, links);
    for (let depth = 1; ; depth++) {
      links[depth - 1] ??= {
        row: freshName(`${column}_link${depth}`, this.taken),
        column: freshName(`${column}_lift${depth}`, this.taken),
        step: STEP,
      };
      const value = formatBigDecimal({ digits, exponent: exponent - STEP_DIGITS * depth });
      if (Math.abs(Number(value)) <= STEP) return [links[depth - 1].column, value];
    }
  }
}

/** The same problem with no matrix entry above 1000. The new rows and columns follow the old ones. */
export function liftProgram(program: LinearProgram): LinearProgram {
  const { rowNames, columnNames, matrix } = program;
  const decimals = new ProgramDecimals(program);
  const chains = new Chains([...rowNames, ...columnNames]);
  const builder = new ProgramBuilder();
  for (const [row, name] of rowNames.entries()) {
    builder.addRow(name, decimals.at("rowLower", row), decimals.at("rowUpper", row));
  }
  for (const [column, name] of columnNames.entries()) {
    const [lower, upper] = [decimals.at("columnLower", column), decimals.at("columnUpper", column)];
    builder.addColumn(name, decimals.at("cost", column), lower, upper);
  }
  for (const [column, name] of columnNames.entries()) {
    const entries = Array.from(
      matrix.index.subarray(matrix.start[column], matrix.start[column + 1]),
      (row, at) => {
        return [row, ...chains.lift(name, decimals.entry(column, matrix.start[column] + at))] as const;
      },
    );
    const columns = addChain(builder, column, chains.byColumn.get(name) ?? []);
    for (const [row, target, value] of entries) builder.addEntry(row, columns.get(target) ?? column, value);
  }
  return builder.build({ name: program.name, sense: program.sense, offset: decimals.offset() });
}

/** Returns the index of each new column. */
function addChain(builder: ProgramBuilder, first: number, links: readonly Link[]): Map<string, number> {
  const columns = new Map<string, number>();
  let previous = first;
  for (const { row, column, step } of links) {
    const tie = builder.addRow(row, 0, 0, [[previous, step]]);
    previous = builder.addColumn(column, 0, -Infinity, Infinity, [[tie, -1]]);
    columns.set(column, previous);
  }
  return columns;
}
