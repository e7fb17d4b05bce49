import type { Diagnosis } from "@me/analysis";
import { getMetabolite } from "@me/model";
import type { Presenter } from "../presenter.js";
import { listed, type Result, type Row, type Setting } from "../result.js";
import { modelFacts, shortened } from "../results/model-summary.js";
import { cellText } from "../text/cells.js";

function present(diagnosis: Diagnosis, { model }: Setting): Result {
  const nameOf = (id: string): string => shortened((model && getMetabolite(model, id).name) ?? "");
  const { status, grows, objectiveKind, mu, missing, stuck, causes, edits, remedies, carriers, cycles } =
    diagnosis;
  const words = wordsOf(diagnosis);
  const causeOf = (id: string): string => {
    const cause = causes.find(({ metabolite }) => metabolite === id);
    return cause ? `${cause.kind}: ${cause.ids.join(", ")}` : "";
  };
  const rows: Row[] = [
    ...missing.map((id) => ["missing", id, causeOf(id)]),
    ...stuck.map((id) => ["stuck", id, ""]),
    ...edits.map(({ id, value, original }) => [
      "edit",
      id,
      `${cellText(value)}, and was ${cellText(original)}`,
    ]),
    ...remedies.map(({ uptakes, growth }) => [
      "remedy",
      [...uptakes.keys()],
      words.outcome(cellText(growth)),
    ]),
    ...cycles.map(({ carrier, fluxes }) => ["cycle", carrier, [...fluxes.keys()]]),
  ];
  const verdict = grows === null ? "unknown" : grows ? "yes" : "no";
  const edited = {
    columns: ["bound", "value", "was"],
    rows: edits.map(({ id, value, original }) => [id, value, original]),
  };
  const lacking = {
    columns: ["metabolite", "name", "cause"],
    rows: missing.map((id) => [id, nameOf(id), causeOf(id)]),
  };
  const surplus = { columns: ["metabolite", "name"], rows: stuck.map((id) => [id, nameOf(id)]) };
  const cures = remedies.map(({ uptakes, growth }) => [
    Array.from(uptakes, ([id, limit]) => `${id} (${limit})`).join(", "),
    growth,
  ]);
  return {
    status,
    fields: {
      status,
      grows,
      objectiveKind,
      mu,
      missing,
      stuck,
      causes: causes.map((cause) => ({ ...cause })),
      edits: edits.map((edit) => ({ ...edit })),
      remedies: remedies.map(({ uptakes }) => [...uptakes.keys()]),
      verified: remedies.map((remedy) => ({ ...remedy })),
      carriers,
      cycles: cycles.map((cycle) => ({ ...cycle })),
    },
    table: { columns: ["kind", "ids", "detail"], rows },
    summary: [
      {
        facts: [
          ...modelFacts(model),
          ...(objectiveKind === "none" ? [["Objective", "none"] as const] : []),
          [words.question, verdict],
        ],
      },
      ...listed(`Your edits are the cause. With just these undone, ${words.success}`, edited),
      ...listed("Missing", lacking),
      ...listed("Made, with no way out", surplus),
      ...listed("Remedies, each verified by a solve", {
        columns: ["open (uptake limit)", words.heading],
        rows: cures,
      }),
      ...cycles.flatMap(({ carrier, fluxes }) =>
        listed(`A cycle that makes ${carrier} from nothing`, {
          columns: ["reaction", "flux"],
          rows: [...fluxes],
        }),
      ),
      { lines: closingLines(diagnosis) },
    ],
  };
}

/** Only the flux of biomass is called growth. */
function wordsOf({ objectiveKind, sense, mu }: Diagnosis): {
  question: string;
  success: string;
  heading: string;
  outcome(value: string): string;
} {
  const outcome = (value: string): string => `grows at ${value}`;
  if (mu)
    return { question: `Grows at ${mu}`, success: `it grows at ${mu}`, heading: "feasible at", outcome };
  if (objectiveKind === "growth")
    return { question: "Grows", success: "it grows", heading: "growth", outcome };
  const isToRise = objectiveKind === "other" && sense === "maximize";
  return {
    question: isToRise ? "Objective above 0" : "Feasible",
    success: isToRise ? "the objective is above 0" : "it is feasible",
    heading: "objective",
    outcome: (value) => (objectiveKind === "none" ? "feasible" : `the objective is ${value}`),
  };
}

function closingLines(diagnosis: Diagnosis): string[] {
  const { status, grows, mu, missing, stuck, edits, remedies, carriers, cycles } = diagnosis;
  if (status !== "optimal") return [`The diagnosis is unfinished: an LP ended with the status ${status}.`];
  if (grows && carriers.length === 0) return ["No energy carrier was recognised, so no cycle was sought."];
  if (grows)
    return cycles.length > 0 ? [] : [`No cycle makes any of these from nothing: ${carriers.join(", ")}.`];
  return [
    ...(missing.length + stuck.length + edits.length === 0
      ? ["No supply of precursors helps, so bounds or constraints are in conflict."]
      : []),
    ...(remedies.length === 0
      ? [`No set of closed uptakes was found with which ${wordsOf(diagnosis).success}.`]
      : []),
    ...(mu ? [`This holds at the rate ${mu}. Another rate, given as mu, may be feasible.`] : []),
  ];
}

export default { present } satisfies Presenter;
