import type { JSX } from "preact";
import type { Source } from "../core/messages.js";
import { EXAMPLES } from "../state/embedded.js";
import { FileButton } from "./parts/file-button.js";
import { Logo } from "./parts/logo.js";
import { ThemeButton } from "./parts/theme-button.js";

interface Props {
  readonly map?: string;
  onFiles(files: File[]): void;
  onExample(source: Source): void;
}

export function Welcome({ map, onFiles, onExample }: Props): JSX.Element {
  return (
    <main class="welcome">
      <div class="row brand">
        <Logo /> <b class="grow">ME Toolbox</b> <ThemeButton />
      </div>
      <h1>Change a model and watch the answer</h1>
      <p class="muted">
        Metabolic and ME models, solved in this page and certified in quadruple precision. Nothing leaves your
        computer.
      </p>
      <div class="drop">
        <h2>Drop a model here</h2>
        <p class="muted">COBRA JSON, SBML, YAML, MAT, a workbook or MPS, gzipped or not</p>
        <FileButton label="Choose a file" primary onFiles={onFiles} />
        {map && <p>The map “{map}” is ready, and needs its model.</p>}
      </div>
      <h3>Or try an example</h3>
      <div class="examples">
        {EXAMPLES.map(({ name, title, summary, text }) => (
          <button type="button" key={name} onClick={() => onExample({ name, file: new Blob([text]) })}>
            <b>{title}</b>
            <span class="muted">{summary}</span>
          </button>
        ))}
      </div>
    </main>
  );
}
