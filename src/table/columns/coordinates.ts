import type { Note } from "../../common/notes";
import type { Grid } from "../grid";
import { nameColumn, type Column } from "./columns";

const LATITUDE = /(^|\P{L})(lat|latitude|latitud|latitudine|breite|breitengrad)($|\P{L})/iu;
const LONGITUDE = /(^|\P{L})(lon|lng|long|longitude|longitud|longitudine|längengrad)($|\P{L})/iu;

/** Between the words of "pickupLat" or "GPSLatitude". */
const JOINT = /(\p{Ll}(?=\p{Lu})|\p{Lu}(?=\p{Lu}\p{Ll}))/gu;

function says(word: RegExp, heading: string): boolean {
  return word.test(heading.replace(JOINT, "$1 "));
}

/** Of two columns: the first, unless their headings say otherwise. */
export function latitudePlace([first, second]: readonly string[]): number {
  const isSwapped = says(LATITUDE, second) || (says(LONGITUDE, first) && !says(LONGITUDE, second));
  return isSwapped && !says(LATITUDE, first) ? 1 : 0;
}

/** The coordinate that all of these headings name, if they leave none for the other. */
export function coordinateNamedTwice(headings: readonly string[]): "latitude" | "longitude" | null {
  const only = (word: RegExp, other: RegExp): boolean =>
    headings.every((heading) => says(word, heading) && !says(other, heading));
  return only(LATITUDE, LONGITUDE) ? "latitude" : only(LONGITUDE, LATITUDE) ? "longitude" : null;
}

/** Among other headings, the place of the only one that names the same coordinate as this; or -1. */
export function placeOfCoordinate(heading: string, others: readonly string[]): number {
  const word = [LATITUDE, LONGITUDE].find((one) => says(one, heading));
  const places = [...others.keys()].filter((at) => word && says(word, others[at]));
  return places.length === 1 ? places[0] : -1;
}

/** Those whose headings say so, whatever their values look like. None, unless there are two or more. */
export function headedCoordinates(columns: readonly Column[]): Column[] {
  const numeric = columns.filter(({ hasNumbers }) => hasNumbers);
  const named = (word: RegExp): Column[] => {
    const all = numeric.filter(({ name }) => says(word, name));
    // "Long" is a longitude, but beside one, "Long haul" is not.
    const plain = all.filter(({ name }) => name.replace(word, "").trim() === "");
    return plain.length > 0 ? plain : all;
  };
  const found = new Set([...named(LATITUDE), ...named(LONGITUDE)]);
  return found.size >= 2 ? numeric.filter((column) => found.has(column)) : [];
}

/** By their headings; else all that might be them. */
export function coordinateColumns(columns: readonly Column[]): Column[] {
  const headed = headedCoordinates(columns);
  if (headed.length > 0) return headed;

  const numeric = columns.filter(({ hasNumbers }) => hasNumbers);
  const ofKinds = (...kinds: Column["kind"][]): Column[] =>
    numeric.filter(({ kind }) => kinds.includes(kind));
  const candidates = [
    ofKinds("number"),
    ofKinds("number", "constant"),
    ofKinds("number", "constant", "serial"),
  ];
  return candidates.find(({ length }) => length >= 2) ?? candidates[0];
}

export function coordinateNotes(grid: Grid, columns: readonly Column[]): Note[] {
  const isNamed = ({ name }: Column): boolean => says(LATITUDE, name) || says(LONGITUDE, name);
  if (columns.length !== 2 || columns.some(isNamed)) return [];
  const message =
    `Took ${nameColumn(grid, columns[0])} as the latitude and ${nameColumn(grid, columns[1])} as the ` +
    "longitude. If it is the other way round, head them Longitude and Latitude.";
  return [{ code: "coordinates-by-order", message }];
}
