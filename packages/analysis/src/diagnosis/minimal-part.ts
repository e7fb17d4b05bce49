/**
 * A part of `items` that still works, and of which no member can be left out. All of them work, none at all does not,
 * and more never do harm. Halving takes few tests where few members are needed (Junker 2004).
 */
export function minimalPart<Item>(items: readonly Item[], works: (part: readonly Item[]) => boolean): Item[] {
  const needed = (kept: readonly Item[], open: readonly Item[], isWorthTesting: boolean): Item[] => {
    if (isWorthTesting && works(kept)) return [];
    if (open.length <= 1) return [...open];
    const [first, second] = [open.slice(0, open.length >> 1), open.slice(open.length >> 1)];
    const ofSecond = needed([...kept, ...first], second, true);
    return [...needed([...kept, ...ofSecond], first, ofSecond.length > 0), ...ofSecond];
  };
  return needed([], items, false);
}
