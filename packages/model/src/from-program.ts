import type { LinearProgram, QuadArray } from "@me/lp";
import type { Bounded, Metabolite, Model, Reaction, Value } from "./model.js";
import { valueOfQuad } from "./value.js";
import type { Warnings } from "./warnings.js";

/** The model of an LP: its rows become metabolites and its columns reactions. */
export function modelOfProgram(program: LinearProgram, warnings: Warnings): Model {
  const metabolites = program.rowNames.map((id, row): Metabolite => {
    const balance = boundsAt(program.rowLower, program.rowUpper, row);
    return balance.lowerBound === 0 && balance.upperBound === 0 ? { id } : { id, balance };
  });
  const reactions = program.columnNames.map((_, column) => reactionOf(program, column));
  if (program.offset.hi !== 0) {
    const constant = offsetReaction(program);
    warnings.add(`The objective's constant term became the reaction "${constant.id}", fixed at 1`);
    reactions.push(constant);
  }
  const { name: id, sense } = program;
  return { id, sense, metabolites, reactions, genes: [], constraints: [], compartments: new Map() };
}

function reactionOf(program: LinearProgram, column: number): Reaction {
  const { start, index, value } = program.matrix;
  const metabolites = new Map<string, Value>();
  for (let entry = start[column]; entry < start[column + 1]; entry++) {
    metabolites.set(program.rowNames[index[entry]], valueOfQuad(value.get(entry)));
  }
  return {
    id: program.columnNames[column],
    metabolites,
    ...boundsAt(program.columnLower, program.columnUpper, column),
    objectiveCoefficient: valueOfQuad(program.cost.get(column)),
  };
}

function offsetReaction(program: LinearProgram): Reaction {
  let id = "objective_offset";
  while (program.columnNames.includes(id)) id += "_";
  const objectiveCoefficient = valueOfQuad(program.offset);
  return { id, metabolites: new Map(), lowerBound: 1, upperBound: 1, objectiveCoefficient };
}

function boundsAt(lower: QuadArray, upper: QuadArray, index: number): Bounded {
  return { lowerBound: valueOfQuad(lower.get(index)), upperBound: valueOfQuad(upper.get(index)) };
}
