export { type BoundChange, withBounds, withObjective, withSense } from "./edit.js";
export { type Exchange, findExchanges } from "./exchanges.js";
export { allGenes, geneIds, reactionsLostWith, withoutGenes, withoutReactions } from "./genes/deletion.js";
export { writeJson } from "./json/write.js";
export { getGene, getMetabolite, getReaction, indexById, reactionIndex, unknownId } from "./lookup.js";
export {
  type Coupling,
  type EnzymeCoupling,
  type RatioCoupling,
  type RowCoupling,
  withCouplings,
} from "./me/coupling.js";
export { expressionOf, placeOf, withGrowthSymbol } from "./me/expressions.js";
export { atGrowthRate } from "./me/fixed-rate.js";
export { type Expression, evaluateExpression } from "./me/formula.js";
export { getMedium, withMedium } from "./medium.js";
export type {
  Annotation,
  Bounded,
  Constraint,
  Described,
  Gene,
  Metabolite,
  Model,
  Reaction,
  Value,
} from "./model.js";
export { type ReadOptions, readModel } from "./read.js";
export { validateModel } from "./validate.js";
export { isDecimal, isExpression, isZero, parseValue, valueOfQuad } from "./value.js";
export { listSome } from "./warnings.js";
export { type WrittenModel, writeModel } from "./write.js";
