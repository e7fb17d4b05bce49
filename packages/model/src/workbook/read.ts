/** A model in a workbook, as RAVEN and the COBRA Toolbox lay it out: a row for each reaction, with its equation. */
import { InputError } from "@me/lp";
import { compartmentOf } from "../biology/exchanges.js";
import { withoutBoundary } from "../core/boundary.js";
import { parseEquation } from "../core/equation.js";
import { guessBound } from "../core/missing-bounds.js";
import type { Bounded, Gene, Metabolite, Model, Reaction, Value } from "../core/model.js";
import { addTerm } from "../core/value.js";
import { listSome, type Warnings } from "../core/warnings.js";
import { withNamedGenes, withSettledRules } from "../genes/settle.js";
import { atLine, type TableRow } from "../tables/table.js";
import { describedBy, flagIn, inSheet, LAYOUTS, type RowOf, rowsOf } from "./layouts.js";
import { readSheets } from "./sheets.js";
import { spelledRule, withOneCytosol } from "./spellings.js";

export function readWorkbook(bytes: Uint8Array, warnings: Warnings, balance: boolean): Model {
  const sheets = readSheets(bytes);
  const reactionSheet = rowsOf(sheets, LAYOUTS.reactions, warnings);
  if (!reactionSheet) {
    throw new InputError(
      'No sheet has the columns of a model: "ID" and "EQUATION" as in RAVEN, or "Abbreviation" and "Reaction" ' +
        `as in the COBRA Toolbox. The sheets are ${listSome(sheets.map(({ name }) => name))}.`,
    );
  }
  const others = sheets.filter(({ name }) => name !== reactionSheet.name);
  const [about] = rowsOf(others, LAYOUTS.model, warnings)?.rows ?? [];
  const metabolites = new MetaboliteList(rowsOf(others, LAYOUTS.metabolites, warnings), warnings);
  const geneRows = rowsOf(others, LAYOUTS.genes, warnings)?.rows ?? [];
  const genes = geneRows.map((row): Gene => describedBy(row));
  const listed = new Set(genes.map(({ id }) => id));
  const reactions = inSheet(reactionSheet.name, () =>
    reactionSheet.rows.flatMap((row) => reactionOf(row, { about, metabolites, listed, warnings })),
  );
  const compartments = rowsOf(others, LAYOUTS.compartments, warnings)?.rows ?? [];
  const model: Model = {
    ...(about ? describedBy(about) : { id: "" }),
    sense: "maximize",
    metabolites: metabolites.all(),
    reactions,
    genes,
    constraints: [],
    compartments: new Map(compartments.map((row) => [row.text("id"), row.text("name")])),
  };
  const message = "Unconstrained metabolites have no mass balance, and were left out";
  const balanced = withoutBoundary(model, { ids: metabolites.unconstrained, message, balance }, warnings);
  const isRaven = reactionSheet.rows[0]?.heading("equation") === "equation";
  return withNamedGenes(withSettledRules(isRaven ? balanced : withOneCytosol(balanced, warnings), warnings));
}

interface Context {
  readonly about?: RowOf<"model">;
  readonly metabolites: MetaboliteList;
  readonly listed: ReadonlySet<string>;
  readonly warnings: Warnings;
}

function reactionOf(row: RowOf<"reactions">, context: Context): Reaction[] {
  const { metabolites: list, listed, warnings } = context;
  const described = describedBy(row);
  const id = row.text("replacement") || described.id;
  if ((["equation", "lower", "upper", "objective"] as const).every((key) => row.text(key) === "")) {
    warnings.add("Rows with no equation, bounds or objective were passed over", id || `line ${row.line}`);
    return [];
  }
  const { metabolites: terms, direction } = atLine(row, () => {
    if (id === "") throw new InputError("The reaction has no id.");
    return parseEquation(row.text("equation"), (name) => list.has(name));
  });
  const metabolites = new Map<string, Value>();
  for (const [name, amount] of terms) addTerm(metabolites, list.idOf(name), amount);
  const rule = spelledRule(row.text("rule"), listed, () =>
    warnings.add('In gene rules, "," and ";" were read as "or", and "+" as "and"', id),
  );
  return [
    {
      ...described,
      id,
      metabolites,
      ...boundsOf(row, id, direction, context),
      objectiveCoefficient: row.number("objective") ?? 0,
      geneRule: rule || undefined,
      subsystem: row.text("subsystem") || undefined,
    },
  ];
}

function boundsOf(
  row: RowOf<"reactions">,
  id: string,
  direction: string,
  { about, warnings }: Context,
): Bounded {
  const isReversible = flagIn(row, "reversible") ?? direction === "both";
  const lower = isReversible || direction === "backward" ? about?.number("lower") : 0;
  const upper = !isReversible && direction === "backward" ? 0 : about?.number("upper");
  const lowerBound = row.number("lower") ?? lower ?? guessBound("reversible", id, warnings);
  if (direction === "forward" && Number(lowerBound) < 0) {
    warnings.add("Reactions with a one-way arrow keep their negative lower bound", id);
  }
  return { lowerBound, upperBound: row.number("upper") ?? upper ?? guessBound("upper", id, warnings) };
}

/** The sheet of metabolites, by each name that an equation may use. */
class MetaboliteList {
  readonly unconstrained = new Set<string>();
  private readonly listed: Metabolite[] = [];
  private readonly byName = new Map<string, Metabolite>();
  private readonly used = new Set<Metabolite>();
  /** Rows that describe a compound in all compartments, as `atp` does for `atp[c]`. */
  private readonly general = new Set<Metabolite>();

  constructor(
    private readonly sheet: { name: string; rows: RowOf<"metabolites">[] } | undefined,
    private readonly warnings: Warnings,
  ) {
    if (sheet) inSheet(sheet.name, () => sheet.rows.forEach((row) => void this.add(row)));
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  idOf(name: string): string {
    const metabolite = this.byName.get(name) ?? this.addUnlisted(name);
    this.used.add(metabolite);
    return metabolite.id;
  }

  all(): Metabolite[] {
    return this.listed.filter((metabolite) => this.used.has(metabolite) || !this.general.has(metabolite));
  }

  private add(row: RowOf<"metabolites">): void {
    const described = describedBy(row);
    const place = row.text("compartment");
    const fullName = `${described.name}[${place}]`;
    const key = described.id || (described.name && place ? fullName : "");
    if (key === "") return;
    const metabolite = {
      ...described,
      id: row.text("replacement") || key,
      compartment: /\[(\w+)\]$/.exec(key)?.[1] ?? (place || compartmentOf({ id: key }) || undefined),
      formula: row.text("formula") || row.text("neutralFormula") || undefined,
      charge: chargeIn(row, key, this.warnings),
    };
    const earlier = this.byName.get(key);
    // A compound may be described once for each compartment, under one abbreviation.
    if (earlier && (earlier.compartment === metabolite.compartment || row.text("replacement") !== "")) {
      throw new InputError(`Line ${row.line}: "${key}" is listed twice.`);
    }
    if (earlier) return;
    this.listed.push(metabolite);
    this.byName.set(key, metabolite);
    for (const alias of [fullName, metabolite.id]) if (!this.has(alias)) this.byName.set(alias, metabolite);
    if (flagIn(row, "unconstrained")) this.unconstrained.add(metabolite.id);
  }

  private addUnlisted(id: string): Metabolite {
    const compound = this.byName.get(id.replace(/\[\w+\]$/, ""));
    if (compound) this.general.add(compound);
    else if (this.sheet)
      this.warnings.add("Metabolites that only an equation names were added to the list", id);
    else if (/\s|\+./.test(id))
      this.warnings.add("Terms with a blank or a + were each taken as one metabolite", id);
    const metabolite = { ...compound, id, compartment: compartmentOf({ id }) || undefined };
    this.listed.push(metabolite);
    this.byName.set(id, metabolite);
    return metabolite;
  }
}

function chargeIn(row: TableRow<"charge">, id: string, warnings: Warnings): number | undefined {
  const text = row.text("charge");
  if (text !== "" && Number.isFinite(Number(text))) return Number(text);
  if (text !== "") warnings.add("Charges that are no number were left out", id);
  return undefined;
}
