import type { JSX } from "preact";
import { difference, signedText } from "../../core/numbers.js";

/** The change from the unedited model, or nothing if there is none to tell. */
export function Change({ value, before }: { value?: number; before?: number }): JSX.Element {
  const change = value === undefined || before === undefined ? 0 : difference(value, before);
  return (
    <span class={`number change ${change > 0 ? "up" : "down"}`}>
      {change === 0 ? "" : signedText(change)}
    </span>
  );
}
