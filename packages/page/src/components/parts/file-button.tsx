import type { JSX } from "preact";
import { useRef } from "preact/hooks";

interface Props {
  readonly label: string;
  readonly primary?: boolean;
  onFiles(files: File[]): void;
}

export function FileButton({ label, primary, onFiles }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class={primary ? "primary" : ""} onClick={() => input.current?.click()}>
        {label}
      </button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          onFiles([...(currentTarget.files ?? [])]);
          currentTarget.value = "";
        }}
      />
    </>
  );
}
