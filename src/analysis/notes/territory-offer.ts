import { byHand, say } from "../../common/message";
import { note, type Fix, type Note } from "../../common/notes";
import { quote } from "../../common/wording";
import type { Column } from "../../table/columns/columns";
import { headedCoordinates, latitudePlace } from "../../table/columns/coordinates";
import type { PreparedTable } from "../prepare/prepare-table";

const FIX: Fix = {
  title: "Make territories",
  option: "method",
  value: "balanced",
  with: [{ option: "metric", value: "haversine" }],
};

/** For a table of places that is not clustered on the globe, unless the user has chosen other columns or grouped its lines. */
export function territoryOffer({ layout, settings, prepared, decided }: PreparedTable): Note[] {
  const { grid, dataRows, columns, inputs } = layout;
  const pair = prepared.distance.isGeographic || layout.grouping ? [] : headedCoordinates(columns);
  if (pair.length !== 2) return [];
  const isChosen = settings.columns && !decided?.options.columns;
  if (isChosen && inputs.some(({ column }) => !pair.includes(column))) return [];

  const latitudeAt = latitudePlace(pair.map(({ name }) => name));
  const [latitude, longitude] = [pair[latitudeAt], pair[1 - latitudeAt]];
  const exceeds = ({ index }: Column, degrees: number): boolean =>
    dataRows.some((row) => Math.abs(grid.parsed[index].numbers[row]) > degrees);
  if (exceeds(latitude, 90) || exceeds(longitude, 360)) return [];

  const finding =
    `${quote(latitude.name)} and ${quote(longitude.name)} look like places, which can be divided ` +
    "into territories of equal size or load, with a map and a list for each driver.";
  const remedy = byHand(say`For that, set {method=balanced} and {metric=haversine}.`);
  return [note("territories-offered", [finding, ...remedy], FIX)];
}
