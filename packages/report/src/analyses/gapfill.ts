import type { GapfillResult } from "@me/analysis";
import { optimumKind } from "@me/analysis/solving/outcomes";
import type { Presenter } from "../presenter.js";
import type { Result, Setting } from "../result.js";
import { isNumbered, presentSets } from "../results/choices.js";

function present(found: GapfillResult, setting: Setting): Result {
  const { fills } = found;
  const [best] = fills;
  const all = isNumbered(fills.length, setting)
    ? fills.map(({ reactions, cost, growth }) => ({ reactions, cost, growth }))
    : undefined;
  const aim = best && optimumKind(best.model, undefined) === "growth" ? "Growth" : "Objective";
  return presentSets(
    found,
    {
      columns: ["fill", "reaction"],
      sets: fills.map(({ reactions }) => reactions.map((id) => [id])),
      fields: { growth: best?.growth ?? null, cost: best?.cost, fills: all },
      facts: best
        ? Object.entries({ Added: best.reactions.length, Cost: best.cost, [aim]: best.growth })
        : [],
    },
    setting,
  );
}

export default { present } satisfies Presenter;
