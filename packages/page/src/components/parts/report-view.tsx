import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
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

/** The figure is an image, in which nothing can run. */
export function ReportView({ title, name, report, words, edits }: Props): JSX.Element {
  const { original } = useWorkspace();
  const { status, table, csv, svg } = report;
  const dialog = useRef<HTMLDialogElement>(null);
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
          <button type="button" title="Enlarge" onClick={() => dialog.current?.showModal()}>
            <img src={image} alt={`Figure: ${title}`} />
          </button>
          <dialog ref={dialog} aria-label={`${title}, enlarged`}>
            <button type="button" title="Close" onClick={() => dialog.current?.close()}>
              <img src={image} alt="Close the figure" />
            </button>
          </dialog>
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
