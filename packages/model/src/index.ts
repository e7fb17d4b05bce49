export { biologyOf, isMeModel } from "./biology/biology.js";
export {
  isBiomass,
  isBiomassId,
  type ObjectiveKind,
  objectiveKind,
  objectiveReactions,
} from "./biology/biomass.js";
export { metabolicPart } from "./biology/cobrame.js";
export { compoundOf } from "./biology/compounds.js";
export type { Biology, FluxTerms, Part, Process, Protein, Yield } from "./biology/description.js";
export {
  compartmentOf,
  describeSupplies,
  type Exchange,
  findExchanges,
  findSupplies,
} from "./biology/exchanges.js";
export { fluxNames, fluxTerms, metabolicReactions } from "./biology/net-fluxes.js";
export { BOUNDARY_NOTE } from "./core/boundary.js";
export { parseFormula } from "./core/chemical-formula.js";
export { equationText, opposite } from "./core/equation-text.js";
export { type Expression, evaluateExpression } from "./core/formula.js";
export { inContext } from "./core/in-context.js";
export {
  didYouMean,
  getGene,
  getMetabolite,
  getReaction,
  indexById,
  reactionIndex,
  unknownId,
} from "./core/lookup.js";
export type {
  Annotation,
  Bounded,
  Constraint,
  Described,
  Gene,
  Group,
  Metabolite,
  Model,
  Reaction,
  Value,
} from "./core/model.js";
export { validateModel } from "./core/validate.js";
export { isDecimal, isExpression, isZero, parseValue, valueOfQuad } from "./core/value.js";
export { listSome } from "./core/warnings.js";
export {
  type BoundChange,
  withBounds,
  withCrossingBounds,
  withObjective,
  withSense,
} from "./edits/bounds.js";
export { getMedium, withMedium } from "./edits/medium.js";
export {
  addMetabolites,
  addReactions,
  type NewReaction,
  removeMetabolites,
  removeReactions,
} from "./edits/network.js";
export {
  allGenes,
  deletedGenes,
  geneIds,
  reactionsLostWith,
  reactionsOfGene,
  withoutGenes,
  withoutReactions,
} from "./genes/deletion.js";
export { writeJson } from "./json/write.js";
export {
  type Coupling,
  type EnzymeCoupling,
  type RatioCoupling,
  type RowCoupling,
  withCouplings,
} from "./me/coupling.js";
export { expressionOf, placeOf, withGrowthSymbol } from "./me/expressions.js";
export { atGrowthRate, valueAt } from "./me/fixed-rate.js";
export { type RateChange, type RateConstant, rateConstants, withRateConstant } from "./me/rate-constants.js";
export { type ReadOptions, readModel } from "./read.js";
export {
  type MediumOptions,
  type TableOptions,
  type TableSource,
  tableText,
  withBoundsFrom,
  withConstraintsFrom,
  withMediumFrom,
} from "./read-table.js";
export type { WorkbookCell } from "./workbook/write.js";
export {
  type ModelFormat,
  type WrittenBytes,
  type WrittenModel,
  writeModel,
  writeWorkbook,
} from "./write.js";
