import type { JSX } from "preact";
import type { ShownTable } from "../../core/messages.js";
import { numberText } from "../../core/numbers.js";

const MOST_ROWS = 200;

export function ResultTable({ table: { columns, rows } }: { table: ShownTable }): JSX.Element {
  const classes = columns.map((_, place) =>
    rows.some((row) => typeof row[place] === "number") ? "number" : "",
  );
  return (
    <div class="result-table">
      <table>
        <thead>
          <tr>
            {columns.map((column, place) => (
              <th key={column} class={classes[place]}>
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_ROWS).map((row) => (
            <tr key={row}>
              {columns.map((column, place) => {
                const cell = row[place];
                return (
                  <td key={column} class={classes[place]}>
                    {typeof cell === "string" ? cell : numberText(cell, 5)}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > MOST_ROWS && (
        <p class="muted">
          The first {MOST_ROWS} of {rows.length} rows. The saved table has them all.
        </p>
      )}
    </div>
  );
}
