import type { Consistency, consistency } from "@me/analysis";
import { listSome } from "@me/model";
import type { Presenter } from "../presenter.js";
import { type Fact, listed, type Result, type Row, type Setting } from "../result.js";
import { modelFacts } from "../results/model-summary.js";
import { stopReasonOf } from "../results/solution.js";
import { counted } from "../text/cells.js";

type Found = ReturnType<typeof consistency>;

/** In the summary; the other formats hold all. */
const MOST_LISTED = 20;

function present(found: Found, setting: Setting): Result {
  const { status, consistent, massless, imbalances, leak, seconds } = found;
  const reason = status === "limit" ? stopReasonOf(setting) : "the LP for the masses could not be certified";
  const unbalanced = imbalances.map((imbalance): Row => [imbalance.reaction, excessText(imbalance)]);
  const excesses = { columns: ["reaction", "products minus substrates"], rows: unbalanced };
  const leaking = { columns: ["reaction", "flux"], rows: [...(leak?.fluxes ?? [])] };
  const products = listSome([...(leak?.products.keys() ?? [])]);
  return {
    status,
    warnings: consistent === undefined ? [`${reason}: only the formulas and charges were checked`] : [],
    fields: {
      status,
      consistent: consistent ?? null,
      seconds,
      massless,
      leak: leak && { ...leak },
      imbalances: imbalances.map((imbalance) => ({ ...imbalance })),
      withoutFormulas: found.withoutFormulas,
      withoutCharges: found.withoutCharges,
      excluded: found.excluded,
    },
    table: {
      columns: ["kind", "id", "fault"],
      rows: [
        ...massless.map((id) => ["metabolite", id, "no positive mass"]),
        ...unbalanced.map((row) => ["reaction", ...row]),
      ],
    },
    summary: [
      { facts: [...modelFacts(setting.model), ...factsOf(found)] },
      ...listed("Reactions that do not balance", excesses, MOST_LISTED),
      ...listed(`Together these make ${products} from nothing`, leaking, MOST_LISTED),
      massless.length > 0 ? { title: "No positive mass", lines: [listSome(massless, MOST_LISTED)] } : {},
    ],
  };
}

function excessText({ elements, charge }: Consistency["imbalances"][number]): string {
  const excess = charge === 0 ? [...elements] : [...elements, ["charge", charge] as const];
  return excess.map(([quantity, amount]) => `${quantity} ${amount > 0 ? "+" : ""}${amount}`).join(", ");
}

function factsOf(found: Found): Fact[] {
  const { consistent, massless, imbalances, excluded, internal } = found;
  const balance = (unbalanced: number, unknown: readonly string[]): string =>
    `${unbalanced} of ${counted(internal - unknown.length, "reaction")} unbalanced` +
    (unknown.length > 0 ? `; ${unknown.length} more lack the data` : "");
  const verdict = consistent
    ? "consistent: every metabolite can have a positive mass"
    : `inconsistent: ${counted(massless.length, "metabolite")} can have no positive mass`;
  return [
    [
      "Internal",
      `${counted(internal, "reaction")}; ${excluded.length} left out, such as exchanges and biomass`,
    ],
    ["Stoichiometry", consistent === undefined ? "unknown" : verdict],
    [
      "Formulas",
      balance(imbalances.filter(({ elements }) => elements.size > 0).length, found.withoutFormulas),
    ],
    ["Charges", balance(imbalances.filter(({ charge }) => charge !== 0).length, found.withoutCharges)],
  ];
}

export default { present } satisfies Presenter;
