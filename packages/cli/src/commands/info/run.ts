import { describeModel, type ModelInfo } from "@me/analysis";
import { Quad } from "@me/lp";
import { getMedium, getReaction, isExpression, listSome, type Model, type Value } from "@me/model";
import type { Cell, Fact, Result, Table } from "@me/report";
import { cellText } from "@me/report";
import { loadModel } from "../../input/load-model.js";
import type { Arguments } from "../../options/arguments.js";
import type { MODEL_OPTIONS } from "../../options/shared.js";
import type { Session } from "../../session/session.js";

export async function run(args: Arguments<typeof MODEL_OPTIONS>, session: Session): Promise<Result> {
  const model = await loadModel(args, session);
  const info = describeModel(model, args.mu);
  const medium = new Map([...getMedium(model)].map(([id, limit]) => [id, cellOf(limit)]));
  const objective = new Map(
    info.objective.map(({ reaction, coefficient }) => [reaction.id, cellOf(coefficient)]),
  );
  const table = mediumTable(model, medium);
  const { suspicious } = info;
  return {
    fields: {
      ...info,
      objective,
      coefficientRange: info.coefficientRange && { ...info.coefficientRange },
      boundRange: info.boundRange && { ...info.boundRange },
      medium,
      seconds: 0,
    },
    table,
    summary: [
      { facts: infoFacts(info) },
      medium.size > 0 ? { title: "Medium (uptake limits)", table } : { lines: ["Medium: no uptake is open"] },
      suspicious.length > 0
        ? { title: "Suspicious", lines: suspicious }
        : { lines: ["Nothing looks suspicious."] },
    ],
  };
}

function cellOf(value: Value): Cell {
  return typeof value === "number" || isExpression(value) ? value : Quad.from(value);
}

/** In the form that `--medium` reads. */
function mediumTable(model: Model, medium: ReadonlyMap<string, Cell>): Table {
  const rows = [...medium].map(([id, limit]) => [id, limit, getReaction(model, id).name ?? ""]);
  return { columns: ["reaction", "limit", "name"], rows };
}

function objectiveText({ objective, sense }: ModelInfo): string {
  if (objective.length === 0) return "none";
  const terms = objective.map(({ reaction: { id }, coefficient }) =>
    coefficient === 1 ? id : `${coefficient} * ${id}`,
  );
  const aim = sense === "maximize" ? "maximise" : "minimise";
  return terms.length === 1 ? `${aim} ${terms[0]}` : `${aim} the sum of ${listSome(terms)}`;
}

function rangeText({ smallest, largest }: NonNullable<ModelInfo["coefficientRange"]>): string {
  return `${cellText(smallest, 3)} to ${cellText(largest, 3)} in magnitude`;
}

function infoFacts(info: ModelInfo): Fact[] {
  const { id, name, growthSymbol, coefficientRange, boundRange } = info;
  const facts: (Fact | undefined)[] = [
    ["Model", name && name !== id ? `${id} (${name})` : id],
    ["Reactions", info.reactions],
    ["Metabolites", info.metabolites],
    ["Genes", info.genes],
    info.constraints > 0 ? ["Constraints", info.constraints] : undefined,
    ["Compartments", info.compartments.join(", ") || "none"],
    ["Objective", objectiveText(info)],
    growthSymbol
      ? ["ME model", info.expressions, `entries depend on the growth rate ${growthSymbol}`]
      : undefined,
    [
      "Coefficients",
      coefficientRange ? `${info.nonzeros}, from ${rangeText(coefficientRange)}` : info.nonzeros,
    ],
    boundRange && ["Bounds", `from ${rangeText(boundRange)}, besides 0 and infinity`],
  ];
  return facts.filter((fact) => fact !== undefined);
}
