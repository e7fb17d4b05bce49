/** What a model of plain data means, by brute force. Nothing here comes from the product. */
import { metabolitesOf } from "./models.js";
import { solve, withRow } from "./programs.js";

/** No model here grows so fast, and none lives only in a window narrower than the step. */
const HIGHEST_RATE = 2.6;
const RATE_STEP = 0.1;
const RATE_TOLERANCE = 1e-8;

/** By the text of a model's reactions, since the screens ask about the same mutants. */
const knownRates = new Map();

export function withReactions(model, changes) {
  const changed = Object.entries(changes).map(([id, change]) => [id, { ...model.reactions[id], ...change }]);
  return { ...model, reactions: { ...model.reactions, ...Object.fromEntries(changed) } };
}

/** `changeOf` gives the change to each of these reactions. */
export function withEach(model, ids, changeOf) {
  return withReactions(model, Object.fromEntries(ids.map((id) => [id, changeOf(id)])));
}

export function withoutReactions(model, ids) {
  return withEach(model, ids, () => ({ lower: 0, upper: 0 }));
}

/** Only the reactions of `genes` are judged, so one that a later `--bound` has opened again stays open. */
export function withoutGenes(model, genes) {
  const deleted = [...model.deleted, ...genes];
  const isLost = ({ rule }) =>
    rule.match(/g\d+/g)?.some((gene) => genes.includes(gene)) && !holds(rule, deleted);
  const lost = model.hasExpression
    ? genes.map((gene) => `translation_${gene}`)
    : Object.keys(model.reactions).filter((id) => isLost(model.reactions[id]));
  return { ...withoutReactions(model, lost), deleted };
}

function holds(rule, deleted) {
  const truths = rule.replace(/g\d+/g, (gene) => String(!deleted.includes(gene)));
  return evaluate(truths.replaceAll("and", "&&").replaceAll("or", "||"));
}

function evaluate(expression, mu) {
  return typeof expression === "number" ? expression : new Function("mu", `return ${expression}`)(mu);
}

export function programOf(model, mu = model.mu) {
  const reactions = Object.entries(model.reactions);
  const balanceOf = (metabolite) => {
    const terms = reactions
      .filter(([, { metabolites }]) => metabolite in metabolites)
      .map(([id, { metabolites }]) => [id, evaluate(metabolites[metabolite], mu)]);
    return { terms: Object.fromEntries(terms), lower: 0, upper: 0 };
  };
  const columns = reactions.map(([id, { lower, upper }]) => [id, [evaluate(lower, mu), evaluate(upper, mu)]]);
  return {
    columns: Object.fromEntries(columns),
    rows: [...metabolitesOf(model).map(balanceOf), ...model.constraints],
  };
}

export function seeksRate({ hasExpression, mu }) {
  return Boolean(hasExpression) && mu === undefined;
}

/** The objective, or the largest rate of an ME model whose rate is free. Null if it is infeasible. */
export function optimumOf(model) {
  if (!seeksRate(model)) return bestOver(model, [programOf(model)]);
  const key = JSON.stringify(model.reactions);
  if (!knownRates.has(key)) knownRates.set(key, largestRate(model));
  return knownRates.get(key);
}

/** The best objective over a union of programs. */
export function bestOver({ objective, sense }, programs) {
  const values = programs.flatMap((program) => solve(program, { [objective]: 1 }, sense)?.value ?? []);
  if (values.length === 0) return null;
  return sense === "maximize" ? Math.max(...values) : Math.min(...values);
}

function largestRate(model) {
  let low = HIGHEST_RATE;
  while (low > 0 && !solve(programOf(model, low))) low -= RATE_STEP;
  if (low <= 0) return null;
  for (let step = RATE_STEP / 2; step > RATE_TOLERANCE; step /= 2) {
    if (solve(programOf(model, low + step))) low += step;
  }
  return low;
}

/** At a fixed rate, or with an objective that is minimised, to be feasible is to grow. */
export function grows(model) {
  const optimum = optimumOf(model);
  return optimum !== null && (model.mu !== undefined || model.sense === "minimize" || optimum > 1e-7);
}

/** The part of a union of programs that keeps this share of its optimum. */
export function nearOptimum(model, programs, fraction) {
  const best = bestOver(model, programs);
  const slack = (1 - fraction) * Math.abs(best);
  const limits = model.sense === "maximize" ? [best - slack, Infinity] : [-Infinity, best + slack];
  return programs.map((program) => withRow(program, { [model.objective]: 1 }, ...limits));
}

/** Fluxes hold no cycle if any member of the loop does not run forwards. */
export function looplessPrograms(model) {
  return model.loop.map((id) => withRow(programOf(model), { [id]: 1 }, -Infinity, 0));
}

/** Every subset of up to `largest` members, the empty one first. */
export function subsetsOf(items, largest = items.length) {
  const subsets = [[]];
  for (const item of items)
    subsets.push(...subsets.filter(({ length }) => length < largest).map((set) => [...set, item]));
  return subsets;
}

/** The subsets that work, and of which no part does. */
export function minimalSets(items, works, largest) {
  const found = [];
  for (const set of subsetsOf(items, largest)) {
    const holdsAnother = found.some((part) => part.every((item) => set.includes(item)));
    if (!holdsAnother && works(set)) found.push(set);
  }
  return found;
}
