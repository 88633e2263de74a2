// Finds the cells that a result wrote, wherever they have moved, and none of the user's.
import { sum } from "../../common/numbers";
import {
  keyText,
  type RewordedCell,
  type RewordedColumn,
  type Rewordings,
} from "../../report/plan/rewordings";
import type { Area } from "../../table/address";
import type { Cells, Position } from "../../table/cells";

/** Gives null for a formula, and may stop where the sheet's cells do. */
export type ConstantReader = (area: Area) => Promise<Cells>;

/** Texts for one column, from `at` down. Null leaves a cell alone. */
export interface Edit {
  at: Position;
  texts: (string | null)[];
  /** The columns that the texts run on over, and how many characters they must hold. */
  room?: { columns: number; width: number };
}

interface Found {
  edits: Edit[];
  /** Cells that hold neither their old text nor their new one. */
  missed: number;
}

/** So many may have been inserted. */
const SLACK = { rows: 1_000, columns: 100 };

export async function findReworded(
  { cells, columns }: Omit<Rewordings, "series">,
  read: ConstantReader,
): Promise<Found> {
  const places = [...cells, ...columns].map(({ at }) => at);
  if (places.length === 0) return { edits: [], missed: 0 };
  const reach = (side: keyof Position): number =>
    places.reduce((most, at) => Math.max(most, at[side]), 0);
  const [rows, width] = [reach("row") + SLACK.rows, reach("column") + SLACK.columns];
  const top = new Landmarks(await read({ row: 0, column: 0, rows, columns: width }));

  const found = cells.map((cell) => findCell(cell, top));
  for (const column of columns) found.push(await findColumn(column, top, read));
  return {
    edits: found.flatMap(({ edits }) => edits),
    missed: sum(found.map(({ missed }) => missed)),
  };
}

function findCell({ at, from, to, beside }: RewordedCell, top: Landmarks): Found {
  const place = top.nearest(from, at, beside).at(0);
  // An attempt that failed half-way may have been here already.
  if (!place) return { edits: [], missed: Number(top.nearest(to, at, beside).length === 0) };
  top.take(place);
  return { edits: [{ at: place, texts: [to] }], missed: 0 };
}

async function findColumn(
  column: RewordedColumn,
  top: Landmarks,
  read: ConstantReader,
): Promise<Found> {
  const { at, headings, width, changes } = column;
  if (!headings) return matchRows(column, at, at.column - 1, read);

  // Tables may share their headings, so the one is taken whose rows fit best.
  let best: Found & { place?: Position } = {
    edits: [],
    missed: sum(changes.map(({ count }) => count)),
  };
  for (const place of top.nearest(headings.own, { ...at, row: at.row - 1 }, headings.key)) {
    const key = top.nearest(headings.key, place).find(({ row }) => row === place.row) ?? place;
    const found = await matchRows(column, { ...place, row: place.row + 1 }, key.column, read);
    if (found.missed < best.missed) best = { ...found, place };
    if (best.missed === 0) break;
  }
  if (!best.place) return best;
  top.take(best.place);
  const columns = top.stepsToNext(best.place);
  const room = width && columns ? { columns, width } : undefined;
  return { ...best, edits: best.edits.map((edit) => ({ ...edit, room })) };
}

async function matchRows(
  { rows, changes }: RewordedColumn,
  at: Position,
  keyColumn: number,
  read: ConstantReader,
): Promise<Found> {
  const area = { ...at, rows: rows + SLACK.rows, columns: 1 };
  const [cells, keys] = [await read(area), await read({ ...area, column: keyColumn })];
  const left = changes.map((change) => ({ ...change }));
  const byRow = new Map(
    left.flatMap((change) =>
      [change.to, change.from].map((text) => [`${keyText(change.key)}\n${text}`, change] as const),
    ),
  );
  const texts = cells.map(([cell], row) => {
    const change = typeof cell === "string" && byRow.get(`${keyText(keys.at(row)?.[0])}\n${cell}`);
    if (!change || change.count === 0) return null;
    change.count--;
    return cell === change.from ? change.to : null;
  });
  return { edits: [{ at, texts }], missed: sum(left.map(({ count }) => count)) };
}

/** Where each text stands among a sheet's first cells. */
class Landmarks {
  private readonly places = new Map<string, Position[]>();
  private readonly taken = new Set<Position>();

  constructor(private readonly cells: Cells) {
    cells.forEach((line, row) =>
      line.forEach((cell, column) => {
        if (typeof cell !== "string" || cell === "") return;
        const places = this.places.get(cell) ?? [];
        places.push({ row, column });
        this.places.set(cell, places);
      }),
    );
  }

  /** From the nearest, those that are not taken, and have `beside` in their row. */
  nearest(text: string, to: Position, beside?: string): Position[] {
    const away = ({ row, column }: Position): number =>
      Math.abs(row - to.row) + Math.abs(column - to.column);
    return (this.places.get(text) ?? [])
      .filter((at) => !this.taken.has(at) && (!beside || this.cells[at.row].includes(beside)))
      .sort((a, b) => away(a) - away(b));
  }

  take(place: Position): void {
    this.taken.add(place);
  }

  /** To the next heading at its right; 0 if there is none. */
  stepsToNext({ row, column }: Position): number {
    return this.cells[row].slice(column + 1).findIndex((cell) => cell !== "") + 1;
  }
}
