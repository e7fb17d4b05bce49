import { INFINITE_BOUND, type LinearProgram, ProgramDecimals, readMps } from "@me/lp";
import type { Bounded, Metabolite, Model, Reaction, Value } from "../core/model.js";
import { parseValue } from "../core/value.js";
import type { Warnings } from "../core/warnings.js";

export function readMpsModel(text: string, warnings: Warnings): Model {
  const reading = readMps(text);
  for (const warning of reading.warnings) warnings.add(warning);
  return modelOfProgram(reading.program, warnings);
}

/** The model of an LP: its rows become metabolites and its columns reactions. */
export function modelOfProgram(program: LinearProgram, warnings: Warnings): Model {
  const decimals = new ProgramDecimals(program);
  const metabolites = program.rowNames.map((id, row): Metabolite => {
    const balance = boundsAt(decimals, "row", row);
    return balance.lowerBound === 0 && balance.upperBound === 0 ? { id } : { id, balance };
  });
  const reactions = program.columnNames.map((_, column) => reactionOf(program, decimals, column));
  if (program.offset.hi !== 0) {
    const constant = offsetReaction(program, decimals);
    warnings.add(`The objective's constant term became the reaction "${constant.id}", fixed at 1`);
    reactions.push(constant);
  }
  const { name: id, sense } = program;
  return { id, sense, metabolites, reactions, genes: [], constraints: [], compartments: new Map() };
}

function reactionOf(program: LinearProgram, decimals: ProgramDecimals, column: number): Reaction {
  const { start, index } = program.matrix;
  const metabolites = new Map<string, Value>();
  for (let entry = start[column]; entry < start[column + 1]; entry++) {
    metabolites.set(program.rowNames[index[entry]], toValue(decimals.entry(column, entry)));
  }
  return {
    id: program.columnNames[column],
    metabolites,
    ...boundsAt(decimals, "column", column),
    objectiveCoefficient: toValue(decimals.at("cost", column)),
  };
}

function offsetReaction(program: LinearProgram, decimals: ProgramDecimals): Reaction {
  let id = "objective_offset";
  while (program.columnNames.includes(id)) id += "_";
  const objectiveCoefficient = toValue(decimals.offset());
  return { id, metabolites: new Map(), lowerBound: 1, upperBound: 1, objectiveCoefficient };
}

function boundsAt(decimals: ProgramDecimals, kind: "row" | "column", index: number): Bounded {
  const bound = (text: string): Value =>
    Math.abs(Number(text)) >= INFINITE_BOUND ? Number(text) * Infinity : toValue(text);
  return {
    lowerBound: bound(decimals.at(`${kind}Lower`, index)),
    upperBound: bound(decimals.at(`${kind}Upper`, index)),
  };
}

function toValue(decimal: string): Value {
  return parseValue(decimal) ?? Number.NaN;
}
