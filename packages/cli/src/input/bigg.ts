/** `bigg:ID`: a model of the BiGG database, downloaded once into the user's cache. */
import { mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { InputError } from "@me/lp";
import { inContext, readModel } from "@me/model";
import { unzipBytes } from "@me/model/node";
import type { Listener } from "../session/session.js";
import { cacheFolder } from "../system/cache.js";
import { withFile, writeWhole } from "../system/files.js";
import { download } from "./download.js";

/** Without a scheme, https is tried first and then http. */
const DEFAULT_ADDRESS = "bigg.ucsd.edu/static/models";
const LICENCE = "BiGG models are free for non-profit use only; see http://bigg.ucsd.edu/license";
/** The id becomes part of an address and of a path. */
const MODEL_ID = /^\w[\w.-]{0,99}$/;

/** The model's JSON, unzipped. */
export async function readBiggModel(id: string, session: Listener): Promise<Uint8Array> {
  if (!MODEL_ID.test(id)) throw new InputError("this is no BiGG id; one looks like bigg:e_coli_core");
  const name = `${id}.json.gz`;
  const path = join(cacheFolder(), "bigg", name);
  session.protect(path);
  const cached = await readCached(path);
  if (cached) return cached;
  const address = `${(process.env.ME_BIGG_URL || DEFAULT_ADDRESS).replace(/\/+$/, "")}/${name}`;
  const [first, second] = /^\w+:\/\//.test(address) ? [address] : [`https://${address}`, `http://${address}`];
  session.note(`Downloading ${first}. ${LICENCE}`);
  const json = await fetchModel(first).catch((error: unknown) => {
    if (second === undefined || !(error instanceof InputError)) throw error;
    session.warn(`${error.message}; trying http, which is not encrypted`);
    return fetchModel(second);
  });
  keep(path, gzipSync(json), session);
  return json;
}

async function fetchModel(address: string): Promise<Uint8Array> {
  const body = await download(address);
  const json = await inContext(address, () => unzipBytes(body));
  // An error page or the login page of a network must not stay in the cache for good.
  await readModel(json, { name: address, onWarning: () => {} });
  return json;
}

/** Undefined if the copy is missing, or fails gzip's checksum. */
async function readCached(path: string): Promise<Uint8Array | undefined> {
  try {
    const zipped = readFileSync(path);
    const json = await unzipBytes(zipped);
    return json === zipped ? undefined : json;
  } catch {
    return undefined;
  }
}

/** A cache that cannot be written costs a later download, and need not cost this run. */
function keep(path: string, bytes: Uint8Array, session: Listener): void {
  try {
    withFile("write", path, () => mkdirSync(dirname(path), { recursive: true }));
    writeWhole(path, bytes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    session.warn(`${error.message}; set ME_CACHE_DIR to a folder in which downloads can be kept`);
  }
}
