/** An edited model as its few differences from one that the other thread has already. */
import type { Model } from "@me/model";

interface ListPatch {
  readonly length: number;
  readonly changes: readonly (readonly [index: number, entry: unknown])[];
}

export interface ModelPatch {
  readonly lists: Readonly<Record<string, ListPatch>>;
  readonly values: Readonly<Record<string, unknown>>;
  /** How many entries it holds. */
  readonly size: number;
}

/** An edit shares what it does not change, so identity finds the differences. */
export function patchOf(base: Model, edited: Model): ModelPatch {
  const lists: Record<string, ListPatch> = {};
  const values: Record<string, unknown> = {};
  let size = 1;
  for (const key of Object.keys({ ...base, ...edited }) as (keyof Model)[]) {
    const [before, after] = [base[key], edited[key]];
    if (before === after) continue;
    if (Array.isArray(before) && Array.isArray(after)) {
      const changes: [number, unknown][] = [];
      for (let index = 0; index < after.length; index++) {
        if (after[index] !== before[index]) changes.push([index, after[index]]);
      }
      lists[key] = { length: after.length, changes };
      size += changes.length;
    } else values[key] = after;
  }
  return { lists, values, size };
}

export function patched(base: Model, { lists, values }: ModelPatch): Model {
  const model: Record<string, unknown> = { ...base, ...values };
  for (const [key, { length, changes }] of Object.entries(lists)) {
    const list = (model[key] as unknown[]).slice(0, length);
    for (const [index, entry] of changes) list[index] = entry;
    model[key] = list;
  }
  return model as unknown as Model;
}
