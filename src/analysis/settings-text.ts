import { kindOf } from "../table/values/cell-value";
import { withoutBlankRows } from "../table/cells";
import { originNames } from "../table/features";
import { cellKey, nameKey } from "../table/names";
import type { Analysis, Findings } from "./analyze";
import { appliesTo, isSet } from "./applicability";
import { OPTION_NAMES, type OptionName, type Settings } from "./options";
import { canBeWritten, optionText, protect } from "./written-options";

/** Option text that repeats a run: what it resolved, and of the rest what was set. */
export function settingsText({ analysis, settings }: Findings): string {
  const { method, metric, restarts, ...rest } = analysis.settings;
  const { map } = analysis;
  const isPlain = method === "kmeans" && metric === "euclidean";
  const resolved = {
    ...(map ? { gridSize: `${map.across}x${map.down}` } : { k: askedK(analysis, settings) }),
    ...(!isPlain && { method }),
    ...(!isPlain && metric !== "custom" && { metric }),
    ...(method === "hierarchical" && { linkage: settings.linkage }),
    // The best-fit search reports its starts, but cannot be told them.
    ...Object.fromEntries(
      Object.entries({ ...rest, restarts }).filter(([name]) =>
        appliesTo(name as OptionName, settings),
      ),
    ),
  };
  // Places such as #3 would mean other columns in another range.
  const used = originNames(analysis.model.columns);
  const written = { ...settings, columns: settings.columns && used.map(protect) };
  const isWorthSaying = (name: OptionName): boolean =>
    !(name in resolved) &&
    !["centroids", "workers", "effort"].includes(name) &&
    canBeWritten(name, settings[name]) &&
    isSet(name, settings) &&
    appliesTo(name, settings);
  const chosen = OPTION_NAMES.filter(isWorthSaying).map((name) => [
    name,
    optionText(name, written[name]),
  ]);
  return [...Object.entries(resolved), ...chosen.filter(([, text]) => text !== "")]
    .map((entry) => entry.join("="))
    .join("; ");
}

/** More than the result's k, where empty clusters were dropped. */
export function askedK({ k, kChoice, columns }: Analysis, settings: Settings): number {
  if (settings.emptyClusters !== "drop") return k;
  return settings.k === "auto" ? givenCount(settings, columns) || (kChoice?.k ?? k) : settings.k;
}

/** How many starting centres were given for these columns. */
export function givenCount({ centroids = [], startRows }: Settings, columns: string[]): number {
  if (startRows) return startRows.length;
  const filled = withoutBlankRows(centroids);
  if (filled.length === 0) return 0;
  // A heading may be a number, such as a year.
  const headings = filled[0].map(cellKey);
  const isHeader =
    columns.every((name) => headings.includes(nameKey(name))) ||
    !filled[0].some((cell) => kindOf(cell) === "number");
  return filled.length - (isHeader ? 1 : 0);
}
