import type { JSX } from "preact";
import { useId, useMemo, useState } from "preact/hooks";

interface Choice {
  readonly id: string;
  readonly name?: string;
  readonly kind?: string;
}

interface Props<Found> {
  readonly label: string;
  find(term: string): readonly Found[];
  onPick(found: Found): void;
}

const MOST_SHOWN = 30;

/** A field that offers matches as one types. */
export function Picker<Found extends Choice>({ label, find, onPick }: Props<Found>): JSX.Element {
  const list = useId();
  const [term, setTerm] = useState("");
  const [active, setActive] = useState(0);
  const isOpen = term.trim() !== "";
  const found = useMemo(() => (isOpen ? find(term).slice(0, MOST_SHOWN) : []), [term]);

  function type(text: string): void {
    setTerm(text);
    setActive(0);
  }
  function pick(choice: Found): void {
    type("");
    onPick(choice);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const step = Number(event.key === "ArrowDown") - Number(event.key === "ArrowUp");
    if (event.key === "Escape") type("");
    else if (event.key === "Enter" && found[active]) pick(found[active]);
    else if (step !== 0 && found.length > 0) {
      const next = (active + step + found.length) % found.length;
      setActive(next);
      document.getElementById(`${list}-${next}`)?.scrollIntoView({ block: "nearest" });
    } else return;
    event.preventDefault();
  }

  return (
    <div class="picker">
      <input
        type="text"
        role="combobox"
        aria-label={label}
        aria-expanded={isOpen}
        aria-controls={list}
        aria-activedescendant={found.length > 0 ? `${list}-${active}` : undefined}
        placeholder={label}
        spellcheck={false}
        value={term}
        onInput={({ currentTarget }) => type(currentTarget.value)}
        onBlur={() => type("")}
        onKeyDown={onKeyDown}
      />
      <div
        id={list}
        role="listbox"
        tabIndex={-1}
        hidden={!isOpen}
        onMouseDown={(event) => event.preventDefault()}
      >
        {found.map((choice, place) => (
          <div
            key={`${choice.kind} ${choice.id}`}
            id={`${list}-${place}`}
            role="option"
            class="row"
            tabIndex={-1}
            aria-selected={place === active}
            onMouseDown={() => pick(choice)}
          >
            <b class="clip">{choice.id}</b>
            <span class="muted clip grow">{choice.name}</span>
            <span class="tag">{choice.kind}</span>
          </div>
        ))}
        {isOpen && found.length === 0 && <p class="muted">Nothing matches.</p>}
      </div>
    </div>
  );
}
