import { Refusal } from "../../common/message";
import { count, wrap } from "../../common/wording";
import { SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../table/address";
import { text, type Block, type ReportTable } from "./blocks";
import type { Chart } from "./chart";
import { chartData } from "./chart-data";
import { ColumnWidths, withSpacers } from "./column-widths";
import { hasFilterButtons, tableArea, type SheetPlan, type TableBlock } from "./sheet-plan";

/** In characters. */
const WIDTH = { line: 140, lineBesideChart: 84, chart: 72, printed: 240, cell: 32_000 };
const CHART_ROWS = { fewest: 18, mostBeside: 24, wide: 30, besidesBars: 4 };
const TOO_LONG = "There are too many rows to fit here. The table is at the top, far right.";

/**
 * Places blocks from the top of a sheet down, and the charts' data to their right. Nothing overlaps.
 * If the sheet ends too soon for the last table, that goes at the far right, from the first row.
 */
export function layOut(blocks: readonly Block[], last: ReportTable): SheetPlan {
  const page = new Page([...blocks, last]);
  for (const block of blocks) page.add(block);
  const fitsBelow = page.row + last.columns[0].values.length < SHEET_ROWS;
  page.add(fitsBelow ? last : text(TOO_LONG));
  return requireFit(page.finish(fitsBelow ? undefined : last));
}

class Page {
  row = 0;
  private readonly widths = new ColumnWidths();
  private readonly plan: SheetPlan = {
    columnWidths: this.widths.all,
    texts: [],
    tables: [],
    charts: [],
  };
  private readonly charts: { chart: Chart; area: Area }[] = [];

  /** The tables share their columns, so all are measured before anything is placed. */
  constructor(blocks: readonly Block[]) {
    for (const { columns, tableName } of tablesIn(blocks)) {
      this.widths.hold(
        withSpacers(columns),
        0,
        tableName && hasFilterButtons({ columns }) ? "withButtons" : "plain",
      );
    }
  }

  add(block: Block, lineWidth = WIDTH.line): void {
    switch (block.kind) {
      case "gap":
        return void this.row++;
      case "text":
        for (const line of wrap(block.text, block.staysWhole ? WIDTH.cell : lineWidth)) {
          this.plan.texts.push({
            at: { row: this.row++, column: 0 },
            text: line,
            style: block.style,
          });
        }
        return;
      case "table":
        return void (this.row += tableArea(this.place(block, this.row, 0)).rows);
      case "charts":
        return this.addCharts(block.charts, 0, Math.max(...block.charts.map(rowsFor)));
      case "wide-chart":
        return this.addCharts([block.chart], 0, CHART_ROWS.wide, 2 * WIDTH.chart);
      case "beside":
        return this.addBeside(block.blocks, block.chart);
    }
  }

  finish(aside?: ReportTable): SheetPlan {
    const rightmost = this.charts.map(({ area }) => area.column + area.columns);
    const storyColumns = Math.max(this.widths.columnAfter(0, WIDTH.line), ...rightmost);
    // A wide table of centroids would shrink the page past reading, and the profile repeats it.
    const { length } = this.widths.all;
    const columns = this.widths.upTo(length) > WIDTH.printed ? storyColumns : length;

    this.addChartData();
    if (aside) this.placeAtRight(aside, 0);
    return { ...this.plan, printArea: { row: 0, column: 0, rows: this.row, columns } };
  }

  private addBeside(blocks: readonly Block[], chart: Chart): void {
    const top = this.row;
    const column = Math.max(
      this.widths.columnAfter(0, WIDTH.lineBesideChart),
      ...tablesIn(blocks).map(({ columns }) => withSpacers(columns).length),
    );
    for (const block of blocks) this.add(block, this.widths.upTo(column));
    const bottom = this.row;
    const rows = Math.min(Math.max(bottom - top, CHART_ROWS.fewest), CHART_ROWS.mostBeside);
    this.row = top;
    this.addCharts([chart], column, rows);
    this.row = Math.max(this.row, bottom);
  }

  private addCharts(
    charts: readonly Chart[],
    first: number,
    rows: number,
    width = WIDTH.chart,
  ): void {
    let column = first;
    for (const chart of charts) {
      const end = this.widths.columnAfter(column, width);
      this.charts.push({ chart, area: { row: this.row, column, rows, columns: end - column } });
      column = end;
    }
    this.row += rows;
  }

  /** A native chart reads its points from cells. */
  private addChartData(): void {
    const row = Math.max(0, ...this.charts.map(({ area }) => area.row));
    for (const { chart, area } of this.charts) {
      const { columns, sourcesAt } = chartData(chart);
      const { at } = this.placeAtRight({ columns }, row + 1);
      this.plan.texts.push({ at: { ...at, row }, text: "A chart's data", style: "muted" });
      this.plan.charts.push({ area, chart, sources: sourcesAt(at) });
    }
  }

  /** Clear of all else, by one empty column. */
  private placeAtRight(table: Omit<ReportTable, "kind">, row: number): TableBlock {
    const column = this.widths.all.length + 1;
    this.widths.hold(table.columns, column, "withButtons");
    return this.place(table, row, column);
  }

  private place(
    { columns, tableName, colourScale }: Omit<ReportTable, "kind">,
    row: number,
    column: number,
  ): TableBlock {
    const placed = { at: { row, column }, columns: withSpacers(columns), tableName, colourScale };
    this.plan.tables.push(placed);
    return placed;
  }
}

function tablesIn(blocks: readonly Block[]): ReportTable[] {
  return blocks.flatMap((block) => {
    if (block.kind === "beside") return tablesIn(block.blocks);
    return block.kind === "table" ? [block] : [];
  });
}

function rowsFor(chart: Chart): number {
  const bars = chart.kind === "bar" ? chart.categories.length : 0;
  return Math.max(CHART_ROWS.fewest, bars + CHART_ROWS.besidesBars);
}

function requireFit(plan: SheetPlan): SheetPlan {
  const fits = ({ row, rows, column, columns }: Area): boolean =>
    row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS;
  if (plan.tables.map(tableArea).every(fits)) return plan;
  throw new Refusal(
    `The result does not fit on a sheet of ${count(SHEET_ROWS, "row")} and ` +
      `${count(SHEET_COLUMNS, "column")}. Choose fewer rows or columns.`,
  );
}
