import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Edit } from "../../core/edits.js";
import type { Report } from "../../core/messages.js";
import { save } from "../../state/files.js";
import { useWorkspace } from "../../state/workspace.js";
import { CopyButton } from "./copy-button.js";
import { ResultTable } from "./result-table.js";

interface Props {
  readonly title: string;
  /** Ends the names of the saved files. */
  readonly name: string;
  readonly report: Report;
  readonly words: readonly string[];
  readonly edits?: readonly Edit[];
}

const FEW_ROWS = 12;
/** A wide figure scrolls before its labels get too small to read. */
const LEAST_SCALE = 0.85;

/** The figure is an image, in which nothing can run. */
export function ReportView({ title, name, report, words, edits }: Props): JSX.Element {
  const { original } = useWorkspace();
  const { status, table, csv, svg } = report;
  const width = Number(/ width="(\d+)"/.exec(svg ?? "")?.[1] ?? 0);
  const image = useMemo(() => svg && `data:image/svg+xml,${encodeURIComponent(svg)}`, [svg]);
  return (
    <section class="report" aria-label={title}>
      <div class="row wrap">
        <h2 class="grow">{title}</h2>
        {status && status !== "optimal" && (
          <span class="badge bad">{status === "limit" ? "unfinished" : status}</span>
        )}
        <button type="button" onClick={() => save(`${original.id}-${name}.csv`, csv)}>
          Save table
        </button>
        {svg && (
          <button type="button" onClick={() => save(`${original.id}-${name}.svg`, svg)}>
            Save figure
          </button>
        )}
        <CopyButton words={words} edits={edits} />
      </div>
      {image && (
        <div class="figure">
          <img src={image} alt={`Figure: ${title}`} style={{ minWidth: `${LEAST_SCALE * width}px` }} />
        </div>
      )}
      {table.rows.length === 0 ? (
        <p class="muted">There are no rows.</p>
      ) : (
        <details open={!image || table.rows.length <= FEW_ROWS}>
          <summary>Table</summary>
          <ResultTable table={table} />
        </details>
      )}
    </section>
  );
}
