/**
 * Makes the report's table sort and filter. The page holds this function's own text, so it may use nothing
 * from outside itself. Cells are set as text and never parsed as HTML.
 */
export function enlivenTable(): void {
  const find = <Found extends Element>(selector: string): Found => document.querySelector(selector) as Found;
  const body = find<HTMLTableSectionElement>("#rows tbody");
  const filter = find<HTMLInputElement>("#filter");
  const more = find<HTMLButtonElement>("#more");
  const headers = [...document.querySelectorAll("#rows th")];
  const pageSize = body.rows.length;
  const shownRows = [...body.rows].map((row) => [...row.cells].map((cell) => cell.textContent ?? ""));
  const rows = shownRows.concat(JSON.parse(find("#further-rows").textContent ?? "[]") as string[][]);
  let ordered = rows;
  let limit = pageSize;

  function show(): void {
    const words = filter.value.toLowerCase().split(/\s+/);
    const matching = ordered.filter((row) => {
      const text = row.join(" ").toLowerCase();
      return words.every((word) => text.includes(word));
    });
    body.replaceChildren();
    for (const cells of matching.slice(0, limit)) {
      const row = body.appendChild(document.createElement("tr"));
      cells.forEach((textContent, index) => {
        Object.assign(row.insertCell(), { textContent, className: headers[index].className });
      });
    }
    const shown = Math.min(limit, matching.length);
    const matches =
      shown < matching.length && matching.length < rows.length ? `; ${matching.length} match` : "";
    find("#count").textContent = `${shown} of ${rows.length} rows${matches}`;
    more.hidden = shown === matching.length;
  }

  function sortBy(header: Element, column: number): void {
    const sign = header.ariaSort === "ascending" ? -1 : 1;
    for (const other of headers) other.ariaSort = null;
    header.ariaSort = sign > 0 ? "ascending" : "descending";
    const numberOf = (text: string): number => Number(text.replace("inf", "Infinity"));
    const compare =
      header.className === "number"
        ? (one: string, other: string): number => numberOf(one) - numberOf(other) || 0
        : new Intl.Collator("en", { numeric: true }).compare;
    // An unknown value comes last either way.
    ordered = [...rows].sort(
      (one, other) =>
        Number(one[column] === "") - Number(other[column] === "") ||
        sign * compare(one[column], other[column]),
    );
    show();
  }

  headers.forEach((header, column) => {
    header.addEventListener("click", () => sortBy(header, column));
  });
  filter.addEventListener("input", show);
  more.addEventListener("click", () => {
    limit += pageSize;
    show();
  });
}
