import type { info, ModelInfo } from "@me/analysis";
import { Quad } from "@me/lp";
import { isExpression, listSome, type Value } from "@me/model";
import type { Presenter } from "../presenter.js";
import type { Cell, Fact, Result } from "../result.js";
import { cellText } from "../text/cells.js";

function present({ medium, ...found }: ReturnType<typeof info>): Result {
  const { objective, coefficientRange, boundRange, suspicious } = found;
  // In the form that `--medium` reads.
  const table = {
    columns: ["reaction", "limit", "name"],
    rows: medium.map(({ reaction, limit, name }) => [reaction, cellOf(limit), name]),
  };
  return {
    fields: {
      ...found,
      objective: new Map(objective.map(({ reaction, coefficient }) => [reaction.id, cellOf(coefficient)])),
      coefficientRange: coefficientRange && { ...coefficientRange },
      boundRange: boundRange && { ...boundRange },
      medium: new Map(medium.map(({ reaction, limit }) => [reaction, cellOf(limit)])),
      seconds: 0,
    },
    table,
    summary: [
      { facts: infoFacts(found) },
      medium.length > 0
        ? { title: "Medium (uptake limits)", table }
        : { lines: ["Medium: no uptake is open"] },
      suspicious.length > 0
        ? { title: "Suspicious", lines: suspicious }
        : { lines: ["Nothing looks suspicious."] },
    ],
  };
}

function cellOf(value: Value): Cell {
  return typeof value === "number" || isExpression(value) ? value : Quad.from(value);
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
    info.deletedGenes && ["Deleted", listSome(info.deletedGenes)],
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

export default { present } satisfies Presenter;
