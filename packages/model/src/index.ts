export { type BoundChange, withBounds, withObjective, withSense } from "./edit.js";
export { writeJson } from "./json/write.js";
export { getGene, getMetabolite, getReaction, indexById, reactionIndex, unknownId } from "./lookup.js";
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
