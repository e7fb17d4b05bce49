import type { JSX } from "preact";
import type { EscherMap } from "../../core/escher.js";
import { FileButton } from "../parts/file-button.js";
import { MapCanvas } from "./map-canvas.js";

export function MapView({ map, onFiles }: { map?: EscherMap; onFiles(files: File[]): void }): JSX.Element {
  if (map) return <MapCanvas key={map} map={map} />;
  return (
    <div class="drop">
      <h2>Drop an Escher map here</h2>
      <p class="muted">The JSON file that Escher saves. Its fluxes will follow your edits.</p>
      <FileButton label="Choose a map" primary onFiles={onFiles} />
    </div>
  );
}
