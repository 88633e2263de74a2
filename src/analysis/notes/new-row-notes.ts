// What is doubtful about new rows, which a fit would have noticed or which only a model can tell.
import type { Note } from "../../common/notes";
import { capitalised, count, list, quote } from "../../common/wording";
import type { Landmarks } from "../../engine/new-rows/landmarks";
import { missingCodeNote, USUAL_CODES } from "../../table/doubts";
import { columnPlace, nameRows, type Grid } from "../../table/grid";
import type { Layout } from "../../table/layout";
import { nameKey } from "../../table/names";
import type { Table } from "../../table/read-table";
import type { Model } from "../model/model";
import { cellNamer } from "../prepare/prepare-table";

/** A code is this many times as large as any centroid's value. */
const CODE_RATIO = 8;

export function repeatedHeadingNotes({ grid, columns, inputs }: Layout): Note[] {
  const used = new Set(inputs.map(({ column }) => column));
  const others = new Set(
    columns.filter((one) => !used.has(one)).map(({ heading }) => nameKey(heading)),
  );
  const twinned = [...used].filter(({ heading }) => heading && others.has(nameKey(heading)));
  if (twinned.length === 0) return [];
  const message =
    `Several columns have a heading that the model needs. Used ` +
    `${list(twinned, ({ heading, index }) => `${columnPlace(grid, index)} for ${quote(heading)}`)}. ` +
    "To use another, give it that heading alone.";
  return [{ code: "repeated-heading", message }];
}

/** A few new rows are too few to show by themselves that 99 is no answer. */
export function strayCodeNotes({ centroids }: Model, layout: Layout, table: Table): Note[] {
  const told = table.notes
    .filter(({ code }) => code === "possible-missing-code")
    .map(({ fix }) => fix?.value);
  const largest = centroids[0].map((_, j) =>
    centroids.reduce((most, centroid) => Math.max(most, Math.abs(centroid[j])), 0),
  );
  const { values, columns } = table.matrix;
  const present = USUAL_CODES.filter(
    (code) => !told.includes(String(code)) && values.includes(code),
  );
  return present.flatMap((code) => {
    const isStray = (value: number, at: number): boolean =>
      value === code && Math.abs(code) > CODE_RATIO * largest[at % columns];
    const first = values.findIndex(isStray);
    if (first < 0) return [];
    const example = cellNamer(layout, table)(Math.floor(first / columns), first % columns);
    return missingCodeNote(code, values.filter(isStray).length, example, "the model's clusters");
  });
}

export function landmarkNote({ rows, misplaced }: Landmarks): Note {
  const share = misplaced < 0.001 ? "under 0.1%" : `${(100 * misplaced).toFixed(1)}%`;
  const message =
    `Each row went with the nearest of ${count(rows.length, "landmark row")} that the model keeps, ` +
    "and is noise if that one is noise or too far away. " +
    (misplaced > 0
      ? `Of the model's own rows, ${share} fall differently here.`
      : "That gives the model's own rows their own clusters.");
  return { code: "by-landmarks", message };
}

export function farRowNotes(grid: Grid, rows: readonly number[]): Note[] {
  if (rows.length === 0) return [];
  const [lie, them] = rows.length === 1 ? ["lies", "it"] : ["lie", "them"];
  const message =
    `${capitalised(nameRows(grid, rows))} ${lie} far from every cluster, so none describes ${them} well. ` +
    `Check ${them} for mistakes or other units. If there are many, the clusters may need a refresh.`;
  return [{ code: "far-rows", message }];
}
