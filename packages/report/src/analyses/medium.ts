import type { MinimalMedium } from "@me/analysis";
import type { Presenter } from "../presenter.js";
import type { Result, Setting } from "../result.js";
import { presentSets } from "../results/choices.js";

/** Limits are rounded up to so many. */
const DIGITS = 12;

function present(found: MinimalMedium, setting: Setting): Result {
  const { media, supplies } = found;
  const [medium] = media;
  const total =
    medium && Number([...medium.values()].reduce((sum, limit) => sum + limit, 0).toPrecision(DIGITS));
  const result = presentSets(
    found,
    {
      columns: ["medium", "reaction", "limit"],
      sets: media.map((each) => [...each]),
      // `--medium` reads the key `medium` of the JSON.
      fields: { total, medium, supplies },
      facts: medium ? Object.entries({ Components: medium.size, "Total uptake": total }) : [],
    },
    setting,
  );
  const rounding =
    (setting.digits ?? DIGITS) < DIGITS
      ? ["with so few --digits a limit may be rounded down, and the growth missed"]
      : [];
  return { ...result, warnings: [...(result.warnings ?? []), ...rounding] };
}

export default { present } satisfies Presenter;
