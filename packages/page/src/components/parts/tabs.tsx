import type { ComponentChildren, JSX } from "preact";

interface Props {
  readonly names: readonly string[];
  readonly chosen: string;
  readonly children: ComponentChildren;
  onChoose(name: string): void;
}

export function Tabs({ names, chosen, children, onChoose }: Props): JSX.Element {
  function move({ key }: KeyboardEvent): void {
    const step = Number(key === "ArrowRight") - Number(key === "ArrowLeft");
    if (step === 0) return;
    const next = names[(names.indexOf(chosen) + step + names.length) % names.length];
    onChoose(next);
    document.getElementById(`tab-${next}`)?.focus();
  }
  return (
    <div class="card tabs">
      <div role="tablist" aria-label="Views" onKeyDown={move}>
        {names.map((name) => (
          <button
            type="button"
            role="tab"
            key={name}
            id={`tab-${name}`}
            aria-selected={name === chosen}
            tabIndex={name === chosen ? 0 : -1}
            onClick={() => onChoose(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <div role="tabpanel" aria-labelledby={`tab-${chosen}`}>
        {children}
      </div>
    </div>
  );
}
