import { cellArea, type Area } from "../../table/address";
import { isBlank, type Cell, type Cells } from "../../table/cells";
import { linesOf, type Line } from "./lines";

/** What finding a list needs of its sheet. In Excel each call is a round trip. */
export interface SheetReader {
  /** For each area, the smallest rectangle around its values; null if there are none. */
  usedParts(areas: readonly Area[]): Promise<(Area | null)[]>;
  /** The cells that blank rows and columns enclose. */
  regionAround(cell: Area): Promise<Area>;
  cellsIn(area: Area): Promise<Cells>;
  /** The Excel tables that reach into the area. */
  tablesIn(area: Area): Promise<Area[]>;
}

/** Rows of the sheet, with both ends. */
export interface Rows {
  top: number;
  bottom: number;
}

/** The rows between two blank ones. */
export interface Block extends Rows {
  /** Its first. Null for all the rest, where a walk has used up its looks. */
  lines: Line[] | null;
}

export const SAMPLED_ROWS = 30;
const SAMPLED_COLUMNS = 50;
const CELLS_PER_PAGE = 20_000;
/** For one walk. Every click in a list pays for them. */
const MOST_LOOKS = 8;

/** The blocks of an area. Short ones are read many to a page, and a long one is leapt over. */
export class Blocks {
  private readonly pages = new Map<number, Cells>();
  private readonly columns: number;
  private readonly pageRows: number;
  private looks = 0;

  constructor(
    private readonly sheet: SheetReader,
    private readonly area: Area,
  ) {
    this.columns = Math.min(area.columns, SAMPLED_COLUMNS);
    this.pageRows = Math.floor(CELLS_PER_PAGE / this.columns);
  }

  async linesIn({ top, bottom }: Rows): Promise<Line[]> {
    const cells: (readonly Cell[])[] = [];
    for (let row = top; row <= bottom && cells.length < SAMPLED_ROWS; row++) {
      cells.push(await this.cellsAt(row));
    }
    return linesOf(cells);
  }

  /** From the nearest, up or down. It ends once `isInReach` fails for a row between two blocks. */
  async *beyond(
    start: Rows,
    step: -1 | 1,
    isInReach: (row: number) => boolean,
  ): AsyncGenerator<Block> {
    const { top, bottom } = rowsOf(this.area);
    const [edge, end] = step > 0 ? [start.bottom, bottom] : [start.top, top];
    const lastLook = this.looks + MOST_LOOKS;
    for (let row = edge + step; this.has(row) && isInReach(row); row += step) {
      if (this.looks >= lastLook) {
        yield { ...rowsBetween(row, end), lines: null };
        return;
      }
      if (!(await this.isFilled(row))) continue;
      const last = await this.endOfBlock(row, step);
      const rows = rowsBetween(row, last);
      yield { ...rows, lines: await this.linesIn(rows) };
      row = last;
    }
  }

  private async endOfBlock(first: number, step: -1 | 1): Promise<number> {
    let row = first;
    while (this.has(row + step)) {
      const isLong = Math.abs(row - first) >= SAMPLED_ROWS;
      if (isLong && !this.pages.has(this.pageOf(row + step))) return this.leap(row, step);
      if (!(await this.isFilled(row + step))) break;
      row += step;
    }
    return row;
  }

  private async leap(row: number, step: -1 | 1): Promise<number> {
    const column = this.area.column + (await this.cellsAt(row)).findIndex((cell) => !isBlank(cell));
    this.looks++;
    const region = rowsOf(await this.sheet.regionAround(cellArea({ row, column })));
    const { top, bottom } = rowsOf(this.area);
    return step > 0 ? Math.min(region.bottom, bottom) : Math.max(region.top, top);
  }

  private has(row: number): boolean {
    return row >= this.area.row && row < this.area.row + this.area.rows;
  }

  private async isFilled(row: number): Promise<boolean> {
    return !(await this.cellsAt(row)).every(isBlank);
  }

  private pageOf(row: number): number {
    return row - ((row - this.area.row) % this.pageRows);
  }

  private async cellsAt(row: number): Promise<readonly Cell[]> {
    const first = this.pageOf(row);
    let page = this.pages.get(first);
    if (!page) {
      const rows = Math.min(this.pageRows, this.area.row + this.area.rows - first);
      page = await this.sheet.cellsIn({ ...this.area, row: first, rows, columns: this.columns });
      this.pages.set(first, page);
      this.looks++;
    }
    return page[row - first] ?? [];
  }
}

export function rowsOf({ row, rows }: Area): Rows {
  return { top: row, bottom: row + rows - 1 };
}

function rowsBetween(a: number, b: number): Rows {
  return { top: Math.min(a, b), bottom: Math.max(a, b) };
}
