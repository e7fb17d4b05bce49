/** The LP of a COBRA struct: `[S E; C D]`, with its bounds, senses and objective. */
import { InputError, type Sense } from "@me/lp";
import { guessBound } from "../core/missing-bounds.js";
import type { Bounded, Constraint, Described, Metabolite, Reaction } from "../core/model.js";
import type { Warnings } from "../core/warnings.js";
import type { MatArray } from "./array.js";
import { type Extent, type Fields, fitted } from "./fields.js";

export interface Program {
  readonly sense: Sense;
  readonly metabolites: readonly Metabolite[];
  readonly reactions: readonly Reaction[];
  /** The extra columns `E` and `D`. */
  readonly variables: readonly Reaction[];
  readonly constraints: readonly Constraint[];
}

type Column = Reaction & { readonly metabolites: Map<string, number> };
type Row = Constraint & { readonly reactions: Map<string, number> };

export function readProgram(fields: Fields, warnings: Warnings): Program {
  const matrix = mainMatrix(fields, warnings);
  const reactions = reactionsOf(fields, { count: matrix.columns, noun: "reactions" }, warnings);
  refuseQuadratic(fields.get("F"));
  const variables = variablesOf(fields, reactions, warnings);
  const { metabolites, constraints: below } = mainRows(fields, matrix, warnings);
  const coupling = couplingRows(fields, [...metabolites, ...below], warnings);
  const fill = (
    block: MatArray | undefined,
    upper: readonly Metabolite[],
    lower: readonly Row[],
    columns: readonly Column[],
  ): void => {
    const rows = upper.length + lower.length;
    if (block && (block.rows !== rows || block.columns !== columns.length)) {
      throw new InputError(`${block.label} is ${block.shape}, and should be ${rows} by ${columns.length}.`);
    }
    block?.forEachEntry((row, column, value) => {
      const { id, metabolites: terms } = columns[column];
      if (row < upper.length) add(terms, upper[row].id, value);
      else add(lower[row - upper.length].reactions, id, value);
    });
  };
  fill(matrix, metabolites, below, reactions);
  fill(fields.get("E"), metabolites, below, variables);
  fill(fields.get("C"), [], coupling, reactions);
  fill(fields.get("D"), [], coupling, variables);
  return {
    sense: senseOf(fields, warnings),
    metabolites,
    reactions,
    variables,
    constraints: [...below, ...coupling],
  };
}

function add(terms: Map<string, number>, id: string, value: number): void {
  terms.set(id, value + (terms.get(id) ?? 0));
}

/** The Toolbox adds `v'Fv / 2` to the objective. A scalar of that name is some script's result. */
function refuseQuadratic(matrix: MatArray | undefined): void {
  if (matrix?.kind !== "numbers" && matrix?.kind !== "sparse") return;
  if (matrix.rows !== matrix.columns || matrix.size === 1) return;
  matrix.forEachEntry((_row, _column, value) => {
    if (value === 0) return;
    throw new InputError(
      `${matrix.label} makes the objective quadratic, and only linear models can be solved. Remove it to solve the LP.`,
    );
  });
}

/** Before the Toolbox had `C`, a coupled model kept all its rows in `A`. */
function mainMatrix(fields: Fields, warnings: Warnings): MatArray {
  const [stoichiometry, whole] = [fields.get("S"), fields.get("A")];
  const extendsIt =
    whole && stoichiometry && whole.columns === stoichiometry.columns && whole.rows > stoichiometry.rows;
  const matrix = extendsIt && !fields.get("C") ? whole : (stoichiometry ?? whole);
  if (!matrix) throw new InputError('The model has no matrix "S".');
  if (whole && matrix !== whole) warnings.add('The field "A" was left out, and "S" was used');
  return matrix;
}

/** The ids in a field, or else numbered ones. They differ from those of the `earlier` rows or columns. */
function idsOf(
  fields: Fields,
  name: string,
  extent: Extent,
  stem: string,
  warnings: Warnings,
  earlier: readonly Described[] = [],
): string[] {
  const ids = fields.texts(name, extent);
  if (!ids && extent.count > 0)
    warnings.add(`There is no field "${name}", so the ${extent.noun} were numbered`);
  const all = ids ?? Array.from({ length: extent.count }, (_, index) => `${stem}_${index + 1}`);
  return distinct([...earlier.map(({ id }) => id), ...all], name, warnings).slice(earlier.length);
}

/** A matrix goes by position, so a repeated id leaves the LP in no doubt. Published models have them. */
function distinct(ids: readonly string[], name: string, warnings: Warnings): string[] {
  const taken = new Set(ids);
  const unused = new Set(ids);
  return ids.map((id, index) => {
    if (unused.delete(id)) return id;
    let fresh = `${id}_${index + 1}`;
    while (taken.has(fresh)) fresh += "_";
    taken.add(fresh);
    warnings.add(`Ids that are repeated in "${name}" got their position added`, fresh);
    return fresh;
  });
}

function reactionsOf(fields: Fields, extent: Extent, warnings: Warnings): Column[] {
  const [lower, upper, cost] = ["lb", "ub", "c"].map((name) => fields.vector(name, extent));
  const reversible = lower ? undefined : fields.vector("rev", extent);
  return idsOf(fields, "rxns", extent, "reaction", warnings).map((id, index) => ({
    id,
    metabolites: new Map(),
    lowerBound:
      lower?.[index] ?? guessBound(reversible?.[index] === 0 ? "irreversible" : "reversible", id, warnings),
    upperBound: upper?.[index] ?? guessBound("upper", id, warnings),
    objectiveCoefficient: cost?.[index] ?? 0,
  }));
}

function variablesOf(fields: Fields, reactions: readonly Described[], warnings: Warnings): Column[] {
  const count = (fields.get("E") ?? fields.get("D"))?.columns ?? fields.get("evarlb")?.size ?? 0;
  const extent = { count, noun: "extra variables" };
  const [lower, upper, cost] = ["evarlb", "evarub", "evarc"].map((name) => fields.vector(name, extent));
  const names = fields.labels("evarNames", extent);
  return idsOf(fields, "evars", extent, "variable", warnings, reactions).map((id, index) => ({
    id,
    name: names[index],
    metabolites: new Map(),
    lowerBound: lower?.[index] ?? guessBound("reversible", id, warnings),
    upperBound: upper?.[index] ?? guessBound("upper", id, warnings),
    objectiveCoefficient: cost?.[index] ?? 0,
  }));
}

/** The rows of `A` that lie below those of the metabolites are constraints. */
function mainRows(
  fields: Fields,
  matrix: MatArray,
  warnings: Warnings,
): { metabolites: Metabolite[]; constraints: Row[] } {
  const bounds = mainBounds(fields, { count: matrix.rows, noun: "rows" }, warnings);
  const named = matrix === fields.get("A") ? fields.texts("mets")?.length : undefined;
  const extent = { count: Math.min(named ?? Infinity, matrix.rows), noun: "metabolites" };
  const metabolites = idsOf(fields, "mets", extent, "metabolite", warnings).map((id, index): Metabolite => {
    const balance = bounds[index];
    return balance.lowerBound === 0 && balance.upperBound === 0 ? { id } : { id, balance };
  });
  const constraints = bounds
    .slice(extent.count)
    .map((row, index): Row => ({ id: `row_${extent.count + index + 1}`, reactions: new Map(), ...row }));
  return { metabolites, constraints };
}

/** RAVEN gives `b` two columns, for the lower and the upper side. */
function mainBounds(fields: Fields, extent: Extent, warnings: Warnings): Bounded[] {
  const name = fields.get("dxdt") ? "dxdt" : "b";
  const sides = fields.get(name);
  if (sides?.columns === 2 && sides.rows === extent.count) {
    const both = sides.numbers();
    return both
      .slice(0, extent.count)
      .map((lowerBound, row) => ({ lowerBound, upperBound: both[extent.count + row] }));
  }
  // Scripts that remove metabolites often forget these two, which does no harm while all rows are `= 0`.
  const senses = fields.texts("csense")?.join("");
  const isStale = [sides?.size, senses?.length].some(
    (length) => length !== undefined && length !== extent.count,
  );
  if (isStale && /^E*$/i.test(senses ?? "") && (sides?.numbers() ?? []).every((side) => side === 0)) {
    warnings.add(`"${name}" or "csense" has the wrong length, but only says that every row is 0`);
    return Array.from({ length: extent.count }, () => ({ lowerBound: 0, upperBound: 0 }));
  }
  return rowBounds(fields.vector(name, extent), fields, "csense", "E", extent);
}

function couplingRows(fields: Fields, above: readonly Described[], warnings: Warnings): Row[] {
  const count = (fields.get("C") ?? fields.get("D"))?.rows ?? 0;
  if (count === 0) {
    if (fields.get("d") && fields.get("dsense"))
      throw new InputError('The model has "d" and "dsense" but no "C".');
    return [];
  }
  const extent = { count, noun: "constraints" };
  const sides = fields.vector("d", extent);
  if (!sides) throw new InputError('The model has coupling rows "C" but no right-hand side "d".');
  if (!fields.get("dsense"))
    warnings.add('There is no field "dsense", so the constraints were taken as C*v <= d');
  const bounds = rowBounds(sides, fields, "dsense", "L", extent);
  const names = fields.labels("ctrNames", extent);
  const ids = idsOf(fields, "ctrs", extent, "constraint", warnings, above);
  return ids.map((id, index) => ({ id, name: names[index], reactions: new Map(), ...bounds[index] }));
}

function rowBounds(
  sides: readonly number[] | undefined,
  fields: Fields,
  name: string,
  fallback: string,
  extent: Extent,
): Bounded[] {
  const label = `The field "${name}"`;
  const letters = [...(fields.texts(name)?.join("") ?? fallback.repeat(extent.count))];
  return fitted(letters, { label }, extent).map((letter, row) => {
    const side = sides?.[row] ?? 0;
    if (/[E=]/i.test(letter)) return { lowerBound: side, upperBound: side };
    if (/[L<]/i.test(letter)) return { lowerBound: -Infinity, upperBound: side };
    if (/[G>]/i.test(letter)) return { lowerBound: side, upperBound: Infinity };
    throw new InputError(`${label} has "${letter}" in row ${row + 1}, and must be E, L or G.`);
  });
}

/** As in the Toolbox, `osenseStr` has the last word. */
function senseOf(fields: Fields, warnings: Warnings): Sense {
  const [stated, coded] = ["osenseStr", "osense"].map((name): Sense | undefined => {
    const text = fields.texts(name)?.join("");
    if (!text) return undefined;
    if (/^(-1|max(imi[sz]e)?)$/i.test(text)) return "maximize";
    if (/^(1|min(imi[sz]e)?)$/i.test(text)) return "minimize";
    throw new InputError(
      `The field "${name}" is "${text.slice(0, 20)}", and must be max or -1, or min or 1.`,
    );
  });
  if (stated && coded && stated !== coded)
    warnings.add(`"osense" contradicts "osenseStr", which says to ${stated}`);
  return stated ?? coded ?? "maximize";
}
