import { InputError } from "@me/lp";
import { type BoundChange, parseValue, type Value } from "@me/model";

/** The last `=` ends the id, which may hold `=` and `:` itself. */
const BOUND = /^(.+)=([^=:]*):([^=:]*)$/s;

/** The words of `--bound ID=LB:UB`, by id. Where two set the same side, the later one counts. */
export function parseBounds(words: readonly string[]): Map<string, BoundChange> {
  const changes = new Map<string, BoundChange>();
  for (const word of words) {
    const [, id, ...sides] = BOUND.exec(word) ?? [];
    const [lower, upper] = sides.map((side) => parseSide(side.trim(), word));
    if (lower === undefined && upper === undefined) {
      throw new InputError(`--bound ${word}: write it as ID=LB:UB, such as EX_o2_e=-5:1000 or EX_o2_e=0:`);
    }
    const earlier = changes.get(id);
    changes.set(id, { lower: lower ?? earlier?.lower, upper: upper ?? earlier?.upper });
  }
  return changes;
}

function parseSide(side: string, word: string): Value | undefined {
  if (side === "") return undefined;
  const value = parseValue(side);
  if (value === undefined) throw new InputError(`--bound ${word}: "${side}" is not a number`);
  return value;
}
