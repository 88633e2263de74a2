// Where the blocks of a sheet stand in its preview.
import {
  tableArea,
  type ChartBlock,
  type SheetPlan,
  type TableBlock,
  type TableColumn,
  type TextBlock,
} from "../../report/plan/sheet-plan";
import { cellArea, type Area } from "../../table/address";
import { PREVIEW } from "./excerpt";

export type Placed = { area: Area } & (
  | { kind: "text"; block: TextBlock }
  | { kind: "table"; block: TableBlock }
  | { kind: "chart"; block: ChartBlock }
);

/** Blocks that share rows. A band is as tall as what is shown of them, so a cut leaves no hole. */
export interface Band {
  row: number;
  followsGap: boolean;
  blocks: Placed[];
}

/** From the top down, without the charts' data at the side. */
export function bandsOf(plan: SheetPlan): Band[] {
  const all = [
    ...plan.texts.map((block): Placed => {
      return { kind: "text", block, area: cellArea(block.at) };
    }),
    ...plan.tables.map((block): Placed => ({ kind: "table", block, area: tableArea(block) })),
    ...plan.charts.map((block): Placed => ({ kind: "chart", block, area: block.area })),
  ];
  const chartEnds = plan.charts.map(({ area }) => area.column + area.columns);
  const linkEnds = plan.texts.flatMap(({ at, style }) => (style === "link" ? at.column + 1 : []));
  const reportWidth = Math.max(1, ...chartEnds, ...linkEnds);
  const shown = all.filter(({ area }) => area.column < reportWidth);

  const bands: Band[] = [];
  let end = 0;
  for (const placed of shown.sort((a, b) => a.area.row - b.area.row)) {
    const { row, rows } = placed.area;
    if (row >= end) bands.push({ row, followsGap: row > end, blocks: [] });
    bands[bands.length - 1].blocks.push(placed);
    end = Math.max(end, row + rows);
  }
  return bands;
}

export interface ShownColumn {
  column: TableColumn;
  /** In characters. */
  width: number;
}

/** An empty column only makes room for the text at its left, so the two are shown as one. */
export function shownColumns(table: TableBlock, widths: readonly number[]): ShownColumn[] {
  const shown: ShownColumn[] = [];
  for (const [offset, column] of table.columns.entries()) {
    const width = widths[table.at.column + offset];
    const last = shown.at(-1);
    if (last?.column.align === "left" && isSpacer(column)) last.width += width;
    else if (shown.length < PREVIEW.columns) shown.push({ column, width });
    else break;
  }
  return shown;
}

export function isSpacer({ heading, values }: TableColumn): boolean {
  return heading === "" && values.every((value) => value === null);
}
