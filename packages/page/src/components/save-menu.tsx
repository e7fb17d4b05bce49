import type { ModelFormat } from "@me/model";
import type { JSX } from "preact";
import { save } from "../state/files.js";
import { errorNotice, useWorkspace } from "../state/workspace.js";
import { CopyButton } from "./parts/copy-button.js";

const FORMATS: readonly (readonly [ModelFormat, string, string])[] = [
  ["json", "COBRA JSON", "json"],
  ["sbml", "SBML", "xml"],
  ["yaml", "YAML", "yml"],
  ["mat", "MAT", "mat"],
];

export function SaveMenu(): JSX.Element {
  const { original, solver, edits, solution, isMeModel, notify } = useWorkspace();
  const formats = FORMATS.filter(([format]) => !isMeModel || format === "json" || format === "yaml");

  async function saveFluxes(kind: "csv" | "svg"): Promise<void> {
    const content = (await solver.call("fluxes", edits))[kind];
    if (content === undefined) notify({ kind: "note", text: "This result has nothing to draw." });
    else save(`${original.id}-fluxes.${kind}`, content);
  }

  async function saveModel(format: ModelFormat, extension: string): Promise<void> {
    const { file, warnings } = await solver.call("write", edits, format);
    save(`${original.id}-edited.${extension}`, file);
    if (warnings.length > 0) notify({ kind: "note", text: warnings.join("\n") });
  }

  const entry = (label: string, action: () => Promise<void>, disabled = false): JSX.Element => (
    <button
      type="button"
      key={label}
      disabled={disabled}
      popovertarget="save-menu"
      popovertargetaction="hide"
      onClick={() => action().catch((error) => notify(errorNotice(error)))}
    >
      {label}
    </button>
  );

  return (
    <>
      <button type="button" popovertarget="save-menu">
        Save
      </button>
      <div id="save-menu" class="menu" popover="auto">
        {entry("Table of fluxes (CSV)", () => saveFluxes("csv"), !solution?.fluxes)}
        {entry("Figure of fluxes (SVG)", () => saveFluxes("svg"), !solution?.fluxes)}
        <hr />
        {formats.map(([format, title, extension]) =>
          entry(`Edited model (${title})`, () => saveModel(format, extension)),
        )}
      </div>
      <CopyButton words={[isMeModel ? "growth" : "fba"]} />
    </>
  );
}
