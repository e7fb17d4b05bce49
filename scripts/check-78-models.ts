/**
 * Repeats the check of Ma et al. (2017) on 78 BiGG models: is Double enough for them?
 *
 *     npx tsx scripts/check-78-models.ts [FOLDER] [options of `me compare`]
 *
 * A model that FOLDER lacks is downloaded from BiGG, once, into the user's cache.
 */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** All the models of BiGG (King et al. 2015) in November 2015. */
const MODEL_IDS: readonly string[] = `
  e_coli_core iAB_RBC_283 iAF1260 iAF692 iAF987 iAPECO1_1312 iAT_PLT_636 iB21_1397 iBWG_1329 ic_1306
  iE2348C_1286 iEC042_1314 iEC55989_1330 iECABU_c1320 iECB_1328 iECBD_1354 iECD_1391 iECDH10B_1368
  iEcDH1_1363 iECDH1ME8569_1439 iEcE24377_1341 iECED1_1282 iECH74115_1262 iEcHS_1320 iECIAI1_1343
  iECIAI39_1322 iECNA114_1301 iECO103_1326 iECO111_1330 iECO26_1355 iECOK1_1307 iEcolC_1368 iECP_1309
  iECS88_1305 iECs_1301 iECSE_1348 iECSF_1327 iEcSMS35_1347 iECSP_1301 iECUMN_1333 iECW_1372 iEKO11_1354
  iETEC_1333 iG2583_1286 iHN637 iIT341 iJN678 iJN746 iJO1366 iJR904 iLF82_1304 iLJ478 iMM1415 iMM904 iND750
  iNJ661 iNRG857_1313 iPC815 iRC1080 iS_1188 iSB619 iSbBS512_1146 iSBO_1134 iSDY_1059 iSF_1195 iSFV_1184
  iSFxv_1172 iSSON_1240 iUMN146_1321 iUMNK88_1353 iUTI89_1310 iWFL_1372 iY75_1357 iYL1228 iYO844 iZ_1308
  RECON1 STM_v1_0
`
  .trim()
  .split(/\s+/);

const EXTENSIONS: readonly string[] = [".json", ".json.gz", ".xml", ".xml.gz", ".mat"];

const PAPER = `
Ma et al. (2017), on the 2015 revisions of these models: all 78 feasible, 73 with an objective above
zero, and a largest difference of 2.6e-12.`;

function sourceOf(id: string, folder: string | undefined): string {
  const paths = folder === undefined ? [] : EXTENSIONS.map((extension) => join(folder, id + extension));
  return paths.find((path) => existsSync(path)) ?? `bigg:${id}`;
}

function fail(message: string): never {
  console.error(`error: ${message}`);
  process.exit(2);
}

const options = process.argv.slice(2);
const folder = options[0]?.startsWith("-") ? undefined : options.shift();
if (folder !== undefined && !existsSync(folder)) fail(`there is no folder ${folder}`);
const program = join(process.env.ME_DIST ?? fileURLToPath(new URL("../dist", import.meta.url)), "me.js");
if (!existsSync(program)) fail("the command is not built yet; run `npm start` once");

const sources = MODEL_IDS.map((id) => sourceOf(id, folder));
const { status } = spawnSync(process.execPath, [program, "compare", ...sources, ...options], {
  stdio: "inherit",
});
if (status === 0) console.error(PAPER);
process.exitCode = status ?? 1;
