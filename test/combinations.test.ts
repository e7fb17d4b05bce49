/** Every edit with every analysis, against brute force on a model into which the test has written the edit itself. */
import { describe, it } from "vitest";
import * as conditions from "./combinations/conditions.js";
import * as deletions from "./combinations/deletions.js";
import { EXPRESSION_EDITS, METABOLIC_EDITS } from "./combinations/edits.js";
import * as fluxes from "./combinations/fluxes.js";
import { expressionModel, metabolicModel } from "./combinations/models.js";
import { seeksRate } from "./combinations/oracle.js";
import * as remedies from "./combinations/remedies.js";
import { useScenario } from "./combinations/scenario.js";

/** Another seed gives other models throughout. */
const SEED = Number(process.env.ME_TEST_SEED ?? 0);

const always = () => true;
const isOneProgram = (model) => !seeksRate(model);
const isMetabolic = (model) => !model.hasExpression;
/** The commands that ask whether a model grows refuse an objective that is minimised. */
const isMaximized = (model) => model.sense === "maximize";

/** Each with the models that it applies to. */
const ANALYSES = [
  ["fba", fluxes.fba, isOneProgram],
  ["fba --parsimonious", fluxes.parsimoniousFba, isOneProgram],
  ["fba --loopless", fluxes.looplessFba, isMetabolic],
  ["fba --nearest linear-moma", fluxes.linearMoma, isOneProgram],
  ["growth", fluxes.growth, seeksRate],
  ["fva", fluxes.fvaAtFraction, always],
  ["fva --fraction none", fluxes.fvaWithoutFloor, isOneProgram],
  ["fva --loopless", fluxes.looplessFva, isMetabolic],
  ["blocked", fluxes.blocked, isOneProgram],
  ["sample", fluxes.sample, isOneProgram],
  ["knockout", deletions.geneKnockouts, always],
  ["knockout --reactions", deletions.reactionKnockouts, always],
  ["knockout --pairs", deletions.pairKnockouts, always],
  ["knockout --essential", deletions.essentialGenes, isMaximized],
  ["lethals", deletions.lethals, isMaximized],
  ["sweep", conditions.sweep, always],
  ["envelope", conditions.envelope, always],
  ["limits", conditions.limits, always],
  ["diagnose", remedies.diagnose, always],
  ["medium", remedies.leastMedium, (model) => isMaximized(model) && model.mu === undefined],
  ["gapfill", remedies.gapfill, (model) => isMaximized(model) && isMetabolic(model)],
];

describe.each([
  ["a metabolic model", metabolicModel, METABOLIC_EDITS],
  ["an ME model", expressionModel, EXPRESSION_EDITS],
])("%s", (_, modelOf, edits) => {
  for (const [place, [title, edit]] of Object.entries(edits).entries()) {
    describe(`with ${title}`, () => {
      const scenario = useScenario(modelOf, edit, 100 * SEED + place);
      for (const [command, check, appliesTo] of ANALYSES) {
        if (appliesTo(scenario.model)) it.concurrent(command, () => check(scenario));
      }
    });
  }
});
