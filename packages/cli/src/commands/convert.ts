import { liftModel } from "@me/analysis/accuracy/lift";
import type { Values } from "@me/analysis/running/options";
import { toProgram } from "@me/analysis/solving/program";
import { InputError, type LinearProgram, liftProgram, writeMps } from "@me/lp";
import {
  atGrowthRate,
  inContext,
  isMeModel,
  type Model,
  type WrittenBytes,
  type WrittenModel,
  writeModel,
} from "@me/model";
import { counted, type Result } from "@me/report";
import { checkRate, editModel, modelIn } from "../input/load-model.js";
import { programIn } from "../input/load-program.js";
import { nameOf, readUnpacked } from "../input/read-input.js";
import { formatNamedBy, saveModel } from "../output/model-file.js";
import type { Session } from "../session/session.js";
import type { convert } from "./file-commands.js";

type ConvertArguments = Values<typeof convert.options>;
type Target = NonNullable<ConvertArguments["to"]>;

interface Conversion {
  readonly written: WrittenModel | WrittenBytes;
  readonly rows: number;
  readonly columns: number;
}

const TITLES: Readonly<Record<Target, string>> = {
  json: "COBRA JSON",
  sbml: "SBML",
  yaml: "YAML",
  mat: "MAT",
  mps: "MPS",
};

export async function run(args: ConvertArguments, session: Session): Promise<Result> {
  const { output } = args;
  const target = targetOf(args, session);
  const { written, rows, columns } = await converted(args, target, session);
  saveModel(output, written, session);
  const line = `Wrote ${output} as ${TITLES[target]}: ${counted(rows, "row")} and ${counted(columns, "column")}.`;
  return {
    fields: { output, format: target, rowCount: rows, columnCount: columns },
    table: {
      columns: ["output", "format", "rowCount", "columnCount"],
      rows: [[output, target, rows, columns]],
    },
    summary: output === "-" ? [] : [{ lines: [line] }],
  };
}

function targetOf({ output, to }: ConvertArguments, session: Session): Target {
  if (output === "-" && session.format !== "table" && (session.args.out ?? "-") === "-") {
    throw new InputError(
      "the model and the report cannot both go to standard output; choose the model's format with --to",
    );
  }
  const named = formatNamedBy(output);
  if (named === "xlsx")
    throw new InputError("models in workbooks are only read; RAVEN and the COBRA Toolbox load .xml");
  if (to && named && to !== named) throw new InputError(`--to ${to} contradicts the name ${output}`);
  const target = to ?? named;
  if (target) return target;
  throw new InputError(
    `"${output}" tells no format: end it in .json, .xml, .yml, .mat or .mps, or give --to json, sbml, yaml, mat or mps`,
  );
}

async function converted(args: ConvertArguments, target: Target, session: Session): Promise<Conversion> {
  const { input, lift, mu } = args;
  const bytes = await readUnpacked(input, session);
  // From MPS to MPS, the LP keeps its constant term and need not pass for a model.
  const program = target === "mps" && mu === undefined ? programIn(bytes, input, args, session) : undefined;
  if (program) return asMps(program, lift, []);
  const edited = await editModel(await modelIn(bytes, input, session, args), args, session);
  checkRate(edited, input, mu);
  if (isMeModel(edited) && mu === undefined && target !== "json" && target !== "yaml") {
    throw new InputError(
      `${nameOf(input)} depends on the growth rate, which ${TITLES[target]} cannot hold; fix one with --mu`,
    );
  }
  if (target === "mps") {
    const own = inContext(nameOf(input), () => toProgram(edited, mu));
    return asMps(own, lift, lostInMps(edited));
  }
  const fixed = mu === undefined ? edited : inContext(nameOf(input), () => atGrowthRate(edited, mu));
  if (lift && mu === undefined && isMeModel(edited)) {
    session.warn(
      "--lift leaves expressions in the growth rate as they are; fix a rate with --mu to lift them too",
    );
  }
  const model = lift ? liftModel(fixed) : fixed;
  const rows = model.metabolites.length + model.constraints.length;
  return { written: await writeModel(model, target), rows, columns: model.reactions.length };
}

function asMps(source: LinearProgram, lift: boolean, lost: readonly string[]): Conversion {
  const program = lift ? liftProgram(source) : source;
  const { text, warnings } = writeMps(program);
  const losses =
    lost.length > 0 ? [`MPS holds only the LP and its ids, so these were left out: ${lost.join(", ")}`] : [];
  const written = { text, warnings: [...losses, ...warnings] };
  return { written, rows: program.rowNames.length, columns: program.columnNames.length };
}

function lostInMps(model: Model): string[] {
  const { metabolites, reactions, genes, constraints } = model;
  const items = [model, ...metabolites, ...reactions, ...constraints];
  const isFilled = (record: object = {}): boolean => Object.keys(record).length > 0;
  const present = {
    names: items.some(({ name }) => name),
    genes: genes.length > 0,
    "gene rules": reactions.some(({ geneRule }) => geneRule),
    subsystems: reactions.some(({ subsystem }) => subsystem),
    compartments: metabolites.some(({ compartment }) => compartment),
    formulas: metabolites.some(({ formula }) => formula),
    charges: metabolites.some(({ charge }) => charge !== undefined),
    annotations: items.some(({ annotation }) => isFilled(annotation)),
    notes: items.some(({ notes }) => isFilled(notes)),
  };
  return Object.entries(present).flatMap(([kind, isPresent]) => (isPresent ? [kind] : []));
}
