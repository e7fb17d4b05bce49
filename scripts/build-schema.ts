/**
 * Compiles the COBRA JSON schema ahead of time, so that reading a model neither loads nor runs ajv.
 * With --check, fails if the committed validator is out of date.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { MODEL_SCHEMA } from "../packages/model/src/json/schema.js";

const TARGET = new URL("../packages/model/src/json/validator.generated.js", import.meta.url);

// NaN and the infinities pass as numbers here, and get their own messages later.
const ajv = new Ajv({ code: { source: true, esm: true }, allowUnionTypes: true, strictNumbers: false });
const compiled = standalone.default(ajv, ajv.compile(MODEL_SCHEMA));
const code = `// Generated from schema.ts by scripts/build-schema.ts. Do not edit.
// @ts-nocheck: its type is in validator.generated.d.ts.
${compiled}
`;

if (!process.argv.includes("--check")) {
  writeFileSync(TARGET, code);
} else if (readFileSync(TARGET, "utf8").replaceAll("\r\n", "\n") !== code) {
  console.error("The validator is out of date. Run: npx tsx scripts/build-schema.ts");
  process.exitCode = 1;
}
