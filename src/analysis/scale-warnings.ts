import type { Note } from "../common/note";
import { sum } from "../common/numbers";
import { quote } from "../common/wording";
import { originOf, placesByOrigin } from "../table/features";
import { flatRowNotes } from "./flat-rows";
import type { Prepared } from "./prepare";
import type { PreparedTable } from "./prepare/prepare-table";
import { scaledSpreads } from "./quality/variation";

/** A dominant column makes up most of the distances, and this many times an average other one. */
const DOMINANCE = 9;

/** What the scaling, or the lack of it, does to the distances. */
export function scaleWarnings({ layout, table, prepared }: PreparedTable): Note[] {
  return [...dominantColumn(prepared), ...flatRowNotes(layout.grid, table, prepared)];
}

function dominantColumn(prepared: Prepared): Note[] {
  const { scale, columns } = prepared.scaling;
  const { kind, columnWeights } = prepared.metric;
  if (scale === "zscore" || scale === "rows" || kind === "haversine" || columnWeights) return [];
  const spreads = scaledSpreads(prepared);
  const [largest, ...others] = placesByOrigin(columns)
    .map((places) => ({
      feature: columns[places[0]],
      variation: sum(places.map((j) => spreads[j].variation)),
    }))
    .filter(({ variation }) => variation > 0)
    .sort((a, b) => b.variation - a.variation);
  const rest = sum(others.map(({ variation }) => variation));
  if (others.length === 0 || largest.variation < Math.max(rest, (DOMINANCE * rest) / others.length))
    return [];
  // The user asked for it to count more than all the others.
  if (others.every(({ feature }) => (feature.weight ?? 1) < (largest.feature.weight ?? 1)))
    return [];

  const share = largest.variation / (largest.variation + rest);
  const message =
    `${quote(originOf(largest.feature))} makes up ${Math.min(share * 100, 99.9).toFixed(1)}% of the ` +
    `distances, so the other columns ${share < 0.9 ? "count for little" : "hardly count"}. ` +
    "To make them count equally, standardise (scale=zscore).";
  return [
    {
      code: "dominant-column",
      message,
      fix: { title: "Standardise", option: "scale", value: "zscore" },
    },
  ];
}
