// A result's sheet may have been renamed, so it is known by the centroids that it shows.
import { parseModel } from "../analysis/model/model";
import { isRefusal } from "../common/message";
import type { Area } from "../table/address";
import type { Cell, Cells } from "../table/cells";
import type { StoredModel } from "./workbook";

/** A sheet with a table of centroids and one of assignments. */
export interface ResultGlimpse {
  name: string;
  /** The `cornerOf` that table, with its headings. */
  centroids: Cells;
  /** Of the assignments. */
  headings: readonly Cell[];
}

/** So much of a table tells one result from another. */
const GLIMPSE = { rows: 30, columns: 30 };

export function cornerOf(table: Area): Area {
  return {
    ...table,
    rows: Math.min(table.rows, GLIMPSE.rows),
    columns: Math.min(table.columns, GLIMPSE.columns),
  };
}

/** The sheet that holds the rows from which the model of this name was made. */
export function resultOf<Sheet extends ResultGlimpse>(
  name: string,
  models: readonly StoredModel[],
  sheets: readonly Sheet[],
): Sheet | undefined {
  const model = models.find((one) => one.name === name);
  const others = models.filter((one) => one !== model);
  const named = sheets.find((sheet) => sheet.name === name);
  if (!model || (named && shows(named, model))) return named;
  const isTaken = (sheet: Sheet): boolean =>
    others.some((other) => other.name === sheet.name && shows(sheet, other));
  const renamed = sheets.find((sheet) => shows(sheet, model) && !isTaken(sheet));
  // The user may have typed over the centroids; but a sheet may also have been given another's name.
  return renamed ?? (named && others.some((other) => shows(named, other)) ? undefined : named);
}

/** Excel may keep only 15 digits. */
const TOLERANCE = 1e-13;
/** Cluster and Size. */
const LEADING_COLUMNS = 2;

function shows(
  { centroids: [, ...rows], headings }: ResultGlimpse,
  { text }: StoredModel,
): boolean {
  const centroids = centroidsIn(text);
  // A sheet of assigned rows has the same centroids, and other rows.
  const isFit =
    centroids.length === 1
      ? !headings.includes("To 1")
      : headings.some((heading) => String(heading).startsWith("Silhouette"));
  const isShown = ([cluster, , ...cells]: readonly Cell[]): boolean =>
    centroids[Number(cluster) - 1]
      ?.slice(0, GLIMPSE.columns - LEADING_COLUMNS)
      .every((value, j) => Math.abs(Number(cells[j]) - value) <= TOLERANCE * Math.abs(value));
  return (
    isFit && rows.length === Math.min(centroids.length, GLIMPSE.rows - 1) && rows.every(isShown)
  );
}

/** None for a model that cannot be read. */
function centroidsIn(text: string): number[][] {
  try {
    return parseModel(text).centroids;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return [];
  }
}
