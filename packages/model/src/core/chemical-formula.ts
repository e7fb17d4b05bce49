/** An element or a placeholder such as R, an opening bracket, or a closing one; then a count. */
const TOKEN = /(?:([A-Z][a-z]*)|([([])|[)\]])(\d+(?:\.\d*)?|\.\d+)?/y;

/** The atoms of each element in `C6H12O6` or `Ca(OH)2`. Undefined if `formula` is none, or has a count such as n. */
export function parseFormula(formula: string): Map<string, number> | undefined {
  const text = formula.trim();
  const open = [new Map<string, number>()];
  const add = (element: string, count: number): void => {
    const atoms = open[open.length - 1];
    atoms.set(element, (atoms.get(element) ?? 0) + count);
  };
  for (let position = 0; position < text.length; position = TOKEN.lastIndex) {
    TOKEN.lastIndex = position;
    const [token, element, opening, count] = TOKEN.exec(text) ?? [];
    if (token === undefined || (opening && count) || (!element && !opening && open.length === 1))
      return undefined;
    if (element) add(element, Number(count ?? 1));
    else if (opening) open.push(new Map());
    else for (const [inner, atoms] of open.pop() ?? []) add(inner, atoms * Number(count ?? 1));
  }
  return open.length === 1 && text !== "" ? open[0] : undefined;
}
