/** Finds repeated keys by their hashes, which lie on a stack while their object is open. */
import { insist } from "./text";

const HASH_BYTES: usize = 8;
const MOST_KEYS: usize = 1 << 14;
const MULTIPLIER: u64 = ((<u64>0x9e3779b9) << 32) | 0x7f4a7c15;

/** The stack, and above it a table with up to four slots for each key. */
const KEY_BYTES: usize = 5 * MOST_KEYS * HASH_BYTES;
const BOTTOM: usize = (__heap_base + HASH_BYTES) & -HASH_BYTES;
export const KEYS_END: usize = BOTTOM + KEY_BYTES;

export let keyCount: usize = 0;

export function pushKey(start: usize, end: usize): void {
  insist(keyCount < MOST_KEYS);
  store<u64>(slot(keyCount++), hashOf(start, end));
}

/** Takes the keys from `first` on off the stack, and gives up if two of them may be the same. */
export function popDistinctKeys(first: usize): void {
  const count = keyCount - first;
  if (count > 1) {
    const size = (<usize>4) << (31 - clz(count));
    for (let index: usize = 0; index < size; index++) store<u64>(slot(keyCount + index), 0);
    for (let key = first; key < keyCount; key++) enter(load<u64>(slot(key)), size - 1);
  }
  keyCount = first;
}

function enter(hash: u64, mask: usize): void {
  let index = <usize>(hash >> 32) & mask;
  while (load<u64>(slot(keyCount + index)) !== 0) {
    insist(load<u64>(slot(keyCount + index)) !== hash);
    index = (index + 1) & mask;
  }
  store<u64>(slot(keyCount + index), hash);
}

function slot(index: usize): usize {
  return BOTTOM + index * HASH_BYTES;
}

/** Never zero, which marks a free slot. */
function hashOf(start: usize, end: usize): u64 {
  let hash: u64 = 0;
  let place = start;
  for (; place + HASH_BYTES <= end; place += HASH_BYTES) hash = mixed(hash ^ load<u64>(place));
  const restMask = ((<u64>1) << (8 * (end - place))) - 1;
  return mixed(mixed(hash ^ (load<u64>(place) & restMask))) | 1;
}

function mixed(bits: u64): u64 {
  const product = bits * MULTIPLIER;
  return product ^ (product >> 32);
}
