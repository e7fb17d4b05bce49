export { decodeText } from "./decode.js";
export { checkSize } from "./limits.js";
export { mayBeMps } from "./signatures.js";
