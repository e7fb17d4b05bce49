import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";

interface Props<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly rowHeight: number;
  readonly head?: ComponentChildren;
  children(row: Row, place: number): JSX.Element;
}

/** Rows beyond each edge, so that the Tab key finds the next one. */
const SPARE_ROWS = 4;

/** Draws only the rows in view. */
export function LongList<Row>({ label, rows, rowHeight, head, children }: Props<Row>): JSX.Element {
  const [top, setTop] = useState(0);
  const count = Math.ceil(innerHeight / rowHeight) + 2 * SPARE_ROWS;
  const first = Math.max(0, Math.min(top - SPARE_ROWS, rows.length - count));
  return (
    <section
      class="long-list"
      aria-label={label}
      style={{ "--row": `${rowHeight}px` }}
      onScroll={({ currentTarget }) => setTop(Math.floor(currentTarget.scrollTop / rowHeight))}
    >
      {head}
      <div style={{ height: `${rows.length * rowHeight}px`, paddingTop: `${first * rowHeight}px` }}>
        {rows.slice(first, first + count).map((row, place) => children(row, first + place))}
      </div>
    </section>
  );
}
