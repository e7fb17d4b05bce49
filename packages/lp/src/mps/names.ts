/** A blank, a control character or nothing at all cannot be one word of the free layout. */
export function isWord(name: string): boolean {
  return /^[^\s\p{Cc}]+$/u.test(name) && name !== "'MARKER'";
}

/** Whether a field of the fixed layout gives `name` back as it is. */
export function fitsField(name: string): boolean {
  return /^[!-~]([ -~]{0,6}[!-~])?$/.test(name) && name !== "'MARKER'";
}

/** `name`, or else `name` with the first suffix that `taken` lacks. It is added to `taken`. */
export function freshName(name: string, taken: Set<string>): string {
  let fresh = name;
  for (let suffix = taken.size; taken.has(fresh); suffix++) fresh = `${name}_${suffix}`;
  taken.add(fresh);
  return fresh;
}

/** Distinct words for `names`. The first use of a name that is a word already stays as it is. */
export function toWords(names: readonly string[]): string[] {
  const taken = new Set(names.filter(isWord));
  const unused = new Set(taken);
  return names.map((name) =>
    unused.delete(name) ? name : freshName(name.replace(/[\s\p{Cc}']/gu, "_") || "_", taken),
  );
}
