import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { MAX_BYTES } from "../src/files/limits.js";
import { inflate } from "../src/files/unzip.js";
import { writeModel } from "../src/index.js";
import { unzipBytes } from "../src/node.js";
import { programOf, read } from "./support/reading.js";
import { FBC2, MPS, TOY } from "./support/samples.js";

const JSON_TEXT = (await writeModel((await read(FBC2)).model, "json")).text;
const utf16 = (text) => Buffer.from(text, "utf16le");

const WAYS_OF_SAVING = {
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16": (text) => utf16(`\ufeff${text}`),
  "big-endian UTF-16": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 without a mark": utf16,
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "blank lines around it": (text) => Buffer.from(`\n\n${text}\n\n`),
  gzip: gzipSync,
  "gzip twice": (text) => gzipSync(gzipSync(text)),
};

describe.each([
  ["JSON", JSON_TEXT],
  ["SBML", FBC2],
  ["MPS", MPS],
])("%s", (_, text) => {
  it.each(Object.keys(WAYS_OF_SAVING))("is the same with %s", async (way) => {
    const saved = await read(WAYS_OF_SAVING[way](text));
    expect(saved).toEqual(await read(text));
    expect(programOf(saved.model)).toEqual(TOY);
  });
});

it("takes what is not UTF-8 for Windows-1252, and says so", async () => {
  const { model, warnings } = await read(
    Buffer.from(JSON_TEXT.replace("β-alanine", "\xb5 \x96 \x80"), "latin1"),
  );
  expect(model.metabolites[0].name).toBe("µ – €");
  expect(warnings).toEqual(["The text is not UTF-8, and was read as Windows-1252"]);
});

it("keeps UTF-8 that has a stray byte, and says so", async () => {
  const bytes = Buffer.from(JSON_TEXT);
  bytes[bytes.indexOf("A toy")] = 0xe9;
  const { model, warnings } = await read(bytes);
  expect([model.name, model.metabolites[0].name]).toEqual(["\ufffd toy", "β-alanine"]);
  expect(warnings).toEqual([expect.stringContaining("not valid UTF-8")]);
});

it("follows the encoding that XML declares", async () => {
  const { model, warnings } = await read(
    Buffer.from(FBC2.replace("UTF-8", "ISO-8859-7").replace("β", "\xe2"), "latin1"),
  );
  expect(model.metabolites[0].name).toBe("β-alanine");
  expect(warnings).toEqual([]);
});

it.each([
  ["PK\x03\x04", "Excel workbook"],
  ["\x80\x04\x95", "Python pickle"],
  ["version https://git-lfs.github.com/spec/v1", "git lfs pull"],
  ["reaction,limit", "not a model in a known format"],
  [" \n", "empty"],
])("tells what a wrong file is (%#)", async (start, message) => {
  await expect(read(Buffer.from(start, "latin1"))).rejects.toThrow(message);
});

describe("unzipping", () => {
  it.each([read, unzipBytes])("refuses a cut file (%#)", async (open) => {
    await expect(open(gzipSync(FBC2).subarray(0, -6))).rejects.toThrow("cut short or damaged");
  });

  it("stops at the limit", async () => {
    const zipped = gzipSync(Buffer.alloc(MAX_BYTES / 50));
    expect(await inflate(zipped, "gzip", MAX_BYTES / 50)).toHaveLength(MAX_BYTES / 50);
    await expect(inflate(zipped, "gzip", 1000)).rejects.toThrow("more than 500 MB");
    await expect(unzipBytes(Buffer.concat(Array(51).fill(zipped)))).rejects.toThrow("more than 500 MB");
  });
});
