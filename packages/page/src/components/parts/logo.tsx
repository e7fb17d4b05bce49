import type { JSX } from "preact";

export function Logo(): JSX.Element {
  return (
    <svg class="logo" viewBox="0 0 32 32" aria-hidden="true">
      <rect width="32" height="32" rx="8" />
      <path d="M7 9c7 0 4 7 9 7s2-7 9-7M7 23c7 0 4-7 9-7s2 7 9 7" />
      <circle cx="16" cy="16" r="3.5" />
    </svg>
  );
}
