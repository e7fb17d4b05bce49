import type { ValidateFunction } from "ajv";
import type { ModelJson } from "./schema.js";

/** `MODEL_SCHEMA`, compiled by scripts/build-schema.ts. */
export const validate: ValidateFunction<ModelJson>;
