import { optimumKind } from "@me/analysis/solving/outcomes";
import { findExchanges } from "@me/model";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { commandLine } from "../core/command.js";
import type { EscherMap } from "../core/escher.js";
import { Engine } from "../state/engine.js";
import { useHistory } from "../state/history.js";
import type { Entry } from "../state/memory.js";
import { useSolutions } from "../state/solutions.js";
import {
  errorNotice,
  type Item,
  type Notice,
  type Opened,
  type Workspace,
  WorkspaceContext,
} from "../state/workspace.js";
import { Deletions } from "./conditions/deletions.js";
import { EditList } from "./conditions/edit-list.js";
import { Medium } from "./conditions/medium.js";
import { Objective } from "./conditions/objective.js";
import { Header } from "./header.js";
import { Tabs } from "./parts/tabs.js";
import { Diagnosis } from "./solution/diagnosis.js";
import { Flows } from "./solution/flows.js";
import { Growth } from "./solution/growth.js";
import { Analyses } from "./views/analyses.js";
import { Limits } from "./views/limits.js";
import { MapView } from "./views/map-view.js";
import { Network } from "./views/network.js";
import { Proteome } from "./views/proteome.js";
import { Reactions } from "./views/reactions.js";

interface Props {
  readonly opened: Opened;
  readonly map?: EscherMap;
  onFiles(files: File[]): void;
  onReopen(entry: Entry): void;
  notify(notice?: Notice): void;
}

const LONGEST_TRAIL = 6;

/** The conditions on the left, the views in the middle and the solution on the right. */
export function Explorer({ opened, map, onFiles, onReopen, notify }: Props): JSX.Element {
  const { source, original, warnings } = opened;
  const isMeModel = original.growthSymbol !== undefined;
  const history = useHistory(opened, (error) => notify(error ? errorNotice(error) : undefined));
  const objectiveKind = useMemo(() => optimumKind(history.model, undefined), [history.model]);
  const solutions = useSolutions(opened.solver, history.edits);
  const adviser = useMemo(() => new Engine(source), [source]);
  const exchanges = useMemo(() => findExchanges(original), [original]);
  const [tab, setTab] = useState(isMeModel ? "Proteome" : "Reactions");
  const [trail, setTrail] = useState<readonly Item[]>([]);
  useEffect(() => () => adviser.end(), [adviser]);
  const [earlierMap] = useState(map);
  useEffect(() => {
    if (map !== earlierMap) setTab("Map");
  }, [map]);

  const workspace: Workspace = {
    ...opened,
    ...history,
    ...solutions,
    isMeModel,
    objectiveKind,
    exchanges,
    adviser,
    notify,
    show({ kind, id }) {
      const others = trail.filter((item) => item.kind !== kind || item.id !== id);
      setTrail([...others, { kind, id }].slice(-LONGEST_TRAIL));
      setTab("Network");
    },
    command: (words, edits = history.edits) => commandLine(words, source.name, original, edits),
  };
  const { solution } = solutions;
  const fails = solution?.status === "infeasible" || solution?.status === "unbounded";
  const isStill =
    solution?.value === 0 && objectiveKind !== "none" && (isMeModel || history.model.sense === "maximize");
  const tabs = [...(isMeModel ? ["Proteome"] : []), "Reactions", "Network", "Map", "Limits", "Analyses"];

  return (
    <WorkspaceContext.Provider value={workspace}>
      <div class={solutions.isSolving ? "explorer solving" : "explorer"}>
        <Header onFiles={onFiles} />
        <aside class="conditions" aria-label="Conditions">
          <Medium />
          <Objective />
          <Deletions />
          <EditList onReopen={onReopen} />
        </aside>
        <main>
          {warnings.length > 0 && (
            <details class="card warnings">
              <summary>
                {warnings.length === 1 ? "1 warning" : `${warnings.length} warnings`} about this file
              </summary>
              {warnings.map((warning) => (
                <p key={warning}>{warning}</p>
              ))}
            </details>
          )}
          {(fails || isStill) && <Diagnosis />}
          <Tabs names={tabs} chosen={tab} onChoose={setTab}>
            {tab === "Reactions" && <Reactions />}
            {tab === "Network" && <Network trail={trail} />}
            {tab === "Map" && <MapView map={map} onFiles={onFiles} />}
            {tab === "Proteome" && <Proteome />}
            {(tab === "Limits" || tab === "Proteome") && !fails && !isStill && <Limits />}
            {tab === "Limits" && (fails || isStill) && (
              <p class="empty">
                {objectiveKind === "growth" ? "Without growth" : "Without an optimum above 0"}, there are no
                limits to rank.
              </p>
            )}
            <Analyses hidden={tab !== "Analyses"} />
          </Tabs>
        </main>
        <aside class="solution" aria-label="Solution">
          <Growth />
          <Flows side="uptake" />
          <Flows side="secretion" />
        </aside>
      </div>
    </WorkspaceContext.Provider>
  );
}
