import { searchModel } from "@me/analysis";
import { geneIds } from "@me/model";
import { counted } from "@me/report";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { useWorkspace } from "../state/workspace.js";
import { FileButton } from "./parts/file-button.js";
import { Logo } from "./parts/logo.js";
import { Picker } from "./parts/picker.js";
import { ThemeButton } from "./parts/theme-button.js";
import { SaveMenu } from "./save-menu.js";

export function Header({ onFiles }: { onFiles(files: File[]): void }): JSX.Element {
  const { original, show, undo } = useWorkspace();
  const { id, name, reactions, metabolites } = original;
  const genes = useMemo(() => geneIds(original).length, [original]);
  const counts = [
    counted(reactions.length, "reaction"),
    counted(metabolites.length, "metabolite"),
    counted(genes, "gene"),
  ];
  useEffect(() => {
    document.title = `${id} · ME Toolbox`;
    const onKey = (event: KeyboardEvent): void => {
      if (event.target instanceof HTMLInputElement && event.target.type !== "range") return;
      if (event.key === "/") document.querySelector<HTMLElement>("header input[role=combobox]")?.focus();
      else if (event.key === "z" && (event.ctrlKey || event.metaKey)) undo();
      else return;
      event.preventDefault();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [id]);

  return (
    <header class="row">
      <Logo />
      <div class="title">
        <h1 class="clip" title={id}>
          {name || id}
        </h1>
        <span class="muted clip">{counts.join(" · ")}</span>
      </div>
      <Picker
        label="Search reactions, metabolites and genes"
        find={(term) => searchModel(original, term)}
        onPick={show}
      />
      <FileButton label="Open" onFiles={onFiles} />
      <SaveMenu />
      <ThemeButton />
    </header>
  );
}
