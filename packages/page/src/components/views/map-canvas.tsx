import { fluxNames } from "@me/model";
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { EscherMap } from "../../core/escher.js";
import { save } from "../../state/files.js";
import { useWorkspace } from "../../state/workspace.js";
import { MapDrawing } from "./map-drawing.js";

const STEP = 1.4;

/** Moves and zooms a map, by pointer or by key. */
export function MapCanvas({ map }: { map: EscherMap }): JSX.Element {
  const { original } = useWorkspace();
  const [box, setBox] = useState(map.box);
  const svg = useRef<SVGSVGElement>(null);
  const drawing = useMemo(() => <MapDrawing map={map} />, [map]);
  const known = useMemo(() => {
    const ids = new Set(fluxNames(original).map(({ id }) => id));
    return map.reactions.filter(({ id }) => ids.has(id)).length;
  }, [map]);

  function zoom(factor: number, about = { x: box.x + box.width / 2, y: box.y + box.height / 2 }): void {
    setBox(({ x, y, width, height }) => ({
      x: about.x + (x - about.x) / factor,
      y: about.y + (y - about.y) / factor,
      width: width / factor,
      height: height / factor,
    }));
  }
  function move(right: number, down: number): void {
    const scale = svg.current?.getScreenCTM()?.a ?? 1;
    setBox((old) => ({ ...old, x: old.x - right / scale, y: old.y - down / scale }));
  }
  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    const about = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      svg.current?.getScreenCTM()?.inverse(),
    );
    zoom(Math.exp(-event.deltaY / 400), about);
  }
  function onKeyDown({ key }: KeyboardEvent): void {
    const along = (less: string, more: string): number => 60 * (Number(key === less) - Number(key === more));
    move(along("ArrowLeft", "ArrowRight"), along("ArrowUp", "ArrowDown"));
  }
  function saveFigure(): void {
    if (svg.current) save(`${original.id}-map.svg`, new XMLSerializer().serializeToString(svg.current));
  }

  return (
    <>
      <div class="row toolbar" role="toolbar" aria-label="Map; the arrow keys move it" onKeyDown={onKeyDown}>
        <b class="clip">{map.name}</b>
        <span class="muted clip grow">
          {known} of {map.reactions.length} reactions found
        </span>
        <button type="button" aria-label="Zoom out" onClick={() => zoom(1 / STEP)}>
          −
        </button>
        <button type="button" aria-label="Zoom in" onClick={() => zoom(STEP)}>
          +
        </button>
        <button type="button" onClick={() => setBox(map.box)}>
          Fit
        </button>
        <button type="button" onClick={saveFigure}>
          Save figure
        </button>
      </div>
      <svg
        ref={svg}
        class="map fades"
        role="img"
        aria-label={`Fluxes on ${map.name}`}
        viewBox={`${box.x} ${box.y} ${box.width} ${box.height}`}
        font-family="Helvetica, Arial, sans-serif"
        onWheel={onWheel}
        onPointerMove={({ buttons, movementX, movementY }) => buttons === 1 && move(movementX, movementY)}
      >
        {drawing}
      </svg>
    </>
  );
}
