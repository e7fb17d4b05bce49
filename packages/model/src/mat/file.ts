import { InputError } from "@me/lp";
import { headOf } from "../files/decode.js";
import { MAX_BYTES } from "../files/limits.js";
import { inflate } from "../files/unzip.js";
import type { MatArray } from "./array.js";
import { COMPRESSED, DataElement, damaged } from "./elements.js";
import { TaggedArray } from "./tagged-array.js";

const HEADER_BYTES = 128;
/** A saved workspace has a few dozen. */
const MAX_VARIABLES = 10_000;

/** The variables of a MAT file, by name. */
export async function readVariables(bytes: Uint8Array): Promise<Map<string, MatArray>> {
  const head = headOf(bytes);
  if (head.startsWith("MATLAB 7.3")) return (await import("./hdf-array.js")).readHdfVariables(bytes);
  const order = head.slice(HEADER_BYTES - 2, HEADER_BYTES);
  if (order !== "IM" && order !== "MI") throw damaged("its header is not whole");
  const littleEndian = order === "IM";
  const variables = new Map<string, MatArray>();
  let [room, count] = [MAX_BYTES, 0];
  for (const stored of DataElement.of(bytes.subarray(HEADER_BYTES), littleEndian).parts()) {
    if (++count > MAX_VARIABLES)
      throw new InputError(`The MAT file has more than ${MAX_VARIABLES} variables.`);
    let element: DataElement | undefined = stored;
    if (stored.type === COMPRESSED) {
      const inflated = await inflate(stored.bytes(), "deflate", room);
      room -= inflated.length;
      [element] = DataElement.of(inflated, littleEndian).parts();
    }
    if (!element) throw damaged("a variable is empty");
    const { name } = new TaggedArray(element, `Variable ${count}`);
    if (name !== "") variables.set(name, new TaggedArray(element, `The variable "${name}"`));
  }
  return variables;
}
