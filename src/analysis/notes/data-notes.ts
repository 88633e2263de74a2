import { rowOf, type Matrix } from "../../common/matrix";
import { byHand, orInPane, say, type MessageParts } from "../../common/message";
import { note, type Fix, type Note } from "../../common/notes";
import { sum } from "../../common/numbers";
import { quote } from "../../common/wording";
import { originOf, placesByOrigin } from "../../table/features/features";
import { nameRows, type Grid } from "../../table/grid";
import type { Table } from "../../table/read-table";
import { leavingOut } from "../../table/rows/spans";
import { placesOfNumbers, toScaledUnits } from "../../table/scaling/scaling";
import { offeringAuto } from "../auto/offer";
import { seesShapes, viewed } from "../describe/view";
import { offeringCustomers } from "../lines/offer";
import { methodOf } from "../options/options";
import type { PreparedTable } from "../prepare/prepare-table";
import type { Prepared } from "../prepare/prepared";
import { scaledSpreads } from "../quality/variation";
import { idleCapacityNotes } from "./capacity-notes";
import { territoryOffer } from "./territory-offer";

/** A dominant column makes up most of the distances, and this many times an average other one. */
const DOMINANCE = 9;

/** What is doubtful before anything is clustered. */
export function readingNotes(input: PreparedTable): Note[] {
  const { settings, layout, table, prepared, decided } = input;
  const isScaleSettled = decided?.options.scale ?? methodOf(settings).ignoresScale?.(settings);
  const notes = [
    ...offeringCustomers(layout, settings),
    ...idleCapacityNotes(input),
    ...nullPlaceNotes(input),
    ...(isScaleSettled ? [] : dominantColumn(prepared, table.notes)),
    ...flatRowNotes(layout.grid, table, prepared),
    ...table.notes,
    ...territoryOffer(input),
  ];
  return decided ? [...notes, ...decided.notes] : offeringAuto(layout, input.settings, notes);
}

/** The column that outweighs the others, if one does, and its share of the distances. */
export function dominanceIn(prepared: Prepared): { name: string; share: number } | null {
  const { scale, columns } = prepared.scaling;
  const { distance, metric } = prepared;
  if (scale === "zscore" || scale === "rows" || distance.isGeographic || metric.columnWeights)
    return null;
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
    return null;
  // The user asked for it to count more than all the others.
  if (others.every(({ feature }) => (feature.weight ?? 1) < (largest.feature.weight ?? 1)))
    return null;
  return { name: originOf(largest.feature), share: largest.variation / (largest.variation + rest) };
}

function dominantColumn(prepared: Prepared, doubts: readonly Note[]): Note[] {
  const dominance = dominanceIn(prepared);
  if (!dominance) return [];
  const { name, share } = dominance;
  const finding =
    `${quote(name)} makes up ${Math.min(share * 100, 99.9).toFixed(1)}% of the distances, ` +
    `so the other columns ${share < 0.9 ? "count for little" : "hardly count"}.`;
  // Standardised, a code would count as much as any measure, and no longer show itself.
  const codes = doubts.filter(({ code }) => code === "possible-id");
  if (codes.some(({ column }) => column === name))
    return [{ code: "dominant-code", message: `${finding} Check first that it is a measure.` }];
  if (codes.length > 0) return [{ code: "dominant-column", message: finding }];
  const remedy = byHand(
    say`To make them count equally, ${orInPane(say`standardise ({scale=zscore})`, say`set {scale=zscore}`)}.`,
  );
  const fix: Fix = { title: "Standardise", option: "scale", value: "zscore" };
  return [note("dominant-column", [finding, ...remedy], fix)];
}

type Measuring = Pick<Prepared, "scaling" | "metric" | "geometry">;

/** Rows with no shape, where rows are compared by their shapes. */
export function flatRowNotes(grid: Grid, table: Table, measuring: Measuring): Note[] {
  const { scaling, metric } = measuring;
  if (!seesShapes(scaling.scale, metric.kind)) return [];
  const isByMetric = scaling.scale !== "rows";
  const profile = isByMetric ? [...scaling.columns.keys()] : placesOfNumbers(scaling.columns);
  // Scaling the columns would hide that a row is flat, by giving it their differences as a shape.
  const shapes = isByMetric
    ? viewed(measuring, table.matrix)
    : toScaledUnits(table.matrix, scaling);
  const flat = table.gridRows.filter((_, row) => isFlat(shapes, row, profile));
  if (flat.length === 0) return [];

  const message = say`The values do not vary within ${nameRows(grid, flat)}, so ${outcomeOf(measuring)}.`;
  return [note("flat-rows", message, leavingOut(grid, flat))];
}

function isFlat(shapes: Matrix, row: number, profile: readonly number[]): boolean {
  const values = rowOf(shapes, row);
  return profile.every((j) => !values[j]);
}

function outcomeOf({ scaling: { scale }, metric }: Measuring): MessageParts {
  if (scale === "rows") return say`{scale=rows} finds no shape there, and counts each value as 0`;
  const setting = say`{metric=${String(metric.kind)}}`;
  return scale === "none"
    ? say`${setting} finds no shape there, and takes them as unrelated to all rows that have one`
    : say`the shape that ${setting} finds there comes only from {scale=${scale}}`;
}

/** 0, 0 is in the sea off Africa, and is what a geocoder gives for an address that it cannot find. */
function nullPlaceNotes({ layout: { grid }, table, prepared }: PreparedTable): Note[] {
  if (!prepared.distance.isGeographic) return [];
  const rows = table.gridRows.filter((_, row) =>
    rowOf(table.matrix, row).every((value) => value === 0),
  );
  if (rows.length === 0) return [];
  const message =
    `The latitude and longitude are both 0 in ${nameRows(grid, rows)}, which usually means that ` +
    "the place was not found. Correct them, or leave them out.";
  return [{ code: "zero-coordinates", message, fix: leavingOut(grid, rows) }];
}
