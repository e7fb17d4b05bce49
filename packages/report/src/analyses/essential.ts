import {
  type Agreement,
  type EssentialResult,
  scoreEssential,
} from "@me/analysis/deletions/knockout/essential";
import type { Presenter } from "../presenter.js";
import {
  type Cell,
  type Conclusion,
  type Fact,
  type Fields,
  type Result,
  type Section,
  type Table,
  tableResult,
} from "../result.js";
import { isOfViability, provedTable, unprovedLines } from "../results/screen.js";

const ESSENTIAL_COLUMNS = ["ids", "essential", "status"] as const;

/** A result may come with its `agreement`. */
function present(found: EssentialResult & { agreement?: Agreement }): Result {
  const { status, rows, agreement, ...fields } = found;
  const conclude = (table: Table): Conclusion => conclusionOf(table, fields, agreement);
  return tableResult(status, provedTable(ESSENTIAL_COLUMNS, rows), fields, conclude);
}

function conclude(table: Table, fields: Fields): Conclusion {
  const { observedEssential, observedDispensable } = fields;
  if (!observedEssential) return conclusionOf(table, fields);
  const entries = (ids: unknown, value: boolean) => (ids as string[]).map((id) => [id, value] as const);
  const observed = new Map([...entries(observedEssential, true), ...entries(observedDispensable, false)]);
  const rows = table.rows.map(([ids, essential]) => ({
    ids: ids as string[],
    essential: essential as boolean | null,
  }));
  return conclusionOf(table, fields, scoreEssential(rows, observed));
}

function conclusionOf(table: Table, fields: Fields, agreement?: Agreement): Conclusion {
  const { rows } = table;
  const { kind = "deletion", mu } = fields;
  const [single, pair] = isOfViability(fields) ? ["Essential", "Lethal"] : ["Stop the objective", "As pairs"];
  const share = (size: number, unit: string): string => {
    const decided = rows.filter(
      ([ids, essential]) => (ids as string[]).length === size && essential !== null,
    );
    return `${decided.filter(([, essential]) => essential).length} of ${decided.length} ${unit}`;
  };
  const facts: Fact[] = [
    ...(mu === undefined ? [] : [["Growth rate", mu as Cell, "(fixed)"] as const]),
    [single, share(1, `${kind}s`)],
    ...(rows.some(([ids]) => (ids as string[]).length > 1) ? [[pair, share(2, "pairs")] as const] : []),
  ];
  return {
    fields: {
      observedEssential: undefined,
      observedDispensable: undefined,
      agreement: agreement && { ...agreement },
    },
    summary: [{ facts }, ...unprovedLines(table), ...(agreement ? agreementSections(agreement) : [])],
  };
}

function agreementSections(agreement: Agreement): Section[] {
  const { both, neither, modelOnly, observedOnly, mcc, disagreements } = agreement;
  const count = both + neither + modelOnly + observedOnly;
  const listed = (title: string, ids: readonly string[]): Section[] =>
    ids.length > 0 ? [{ title: `${title} (${ids.length})`, lines: inLines(ids) }] : [];
  return [
    {
      title: "Agreement with the experiment",
      table: {
        columns: ["in the model", "observed essential", "observed dispensable"],
        rows: [
          ["essential", both, modelOnly],
          ["dispensable", observedOnly, neither],
        ],
      },
    },
    {
      facts: [
        ["Agree", `${both + neither} of ${count}`],
        ["MCC", mcc === null ? "undefined, as one side gives one answer to all" : mcc.toFixed(3)],
      ],
    },
    ...listed("Essential in the model only", disagreements.modelOnly),
    ...listed("Essential in the experiment only", disagreements.observedOnly),
  ];
}

const LINE_LENGTH = 100;

function inLines(ids: readonly string[]): string[] {
  const perLine = Math.max(1, Math.floor(LINE_LENGTH / Math.max(...ids.map(({ length }) => length + 1))));
  return Array.from({ length: Math.ceil(ids.length / perLine) }, (_, line) =>
    ids.slice(line * perLine, (line + 1) * perLine).join(" "),
  );
}

export default {
  present,
  conclude,
  figure: async (result) => (await import("../figures/essential.js")).drawEssential(result),
} satisfies Presenter;
