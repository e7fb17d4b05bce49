import { Chains } from "@me/lp";
import { isExpression, type Metabolite, type Model, parseValue, type Reaction, type Value } from "@me/model";

/**
 * Lifts as `liftProgram` does, and keeps names, genes and annotations. A chain's rows are new metabolites,
 * and its columns new reactions. Expressions in the growth rate stay as they are.
 */
export function liftModel(model: Model): Model {
  const chains = new Chains(
    [...model.metabolites, ...model.reactions, ...model.constraints].map(({ id }) => id),
  );
  const lift = (reaction: string, value: Value): [reaction: string, value: Value] => {
    if (isExpression(value)) return [reaction, value];
    const [target, decimal] = chains.lift(reaction, String(value));
    return [target, target === reaction ? value : (parseValue(decimal) ?? decimal)];
  };
  const stoichiometries = new Map<string, Map<string, Value>>();
  const stoichiometry = (reaction: string): Map<string, Value> => {
    const entries = stoichiometries.get(reaction) ?? new Map<string, Value>();
    stoichiometries.set(reaction, entries);
    return entries;
  };

  for (const { id, metabolites } of model.reactions) {
    for (const [metabolite, coefficient] of metabolites) {
      const [target, value] = lift(id, coefficient);
      stoichiometry(target).set(metabolite, value);
    }
  }
  const constraints = model.constraints.map((constraint) => ({
    ...constraint,
    reactions: new Map([...constraint.reactions].map(([reaction, value]) => lift(reaction, value))),
  }));
  const metabolites: Metabolite[] = [...model.metabolites];
  const reactions: Reaction[] = model.reactions.map((reaction) => ({
    ...reaction,
    metabolites: stoichiometry(reaction.id),
  }));
  for (const [reaction, links] of chains.byColumn) {
    links.forEach(({ row, column, step }, depth) => {
      stoichiometry(links[depth - 1]?.column ?? reaction).set(row, step);
      metabolites.push({ id: row });
      reactions.push({
        id: column,
        metabolites: stoichiometry(column).set(row, -1),
        lowerBound: -Infinity,
        upperBound: Infinity,
        objectiveCoefficient: 0,
      });
    });
  }
  return { ...model, metabolites, reactions, constraints };
}
