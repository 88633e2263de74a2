import { Refusal } from "../../common/message";
import { sum } from "../../common/numbers";
import { count, wrap } from "../../common/wording";
import { SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../table/address";
import { text, type Block, type ReportColumn, type ReportTable } from "./blocks";
import type { Chart } from "./chart";
import { chartData } from "./chart-data";
import { ColumnWidths } from "./column-widths";
import { onOnePage, onOwnPages, onPages } from "./printing";
import {
  hasFilterButtons,
  tableArea,
  type SheetPlan,
  type TableBlock,
  type TextBlock,
} from "./sheet-plan";

/** In characters. */
const WIDTH = { line: 150, page: 138, upright: 76, printed: 240, cell: 32_000 };
const TOO_LONG = "There are too many rows to fit here. The table is at the top, far right.";

/** Places blocks from the top of a sheet down, and the charts' data to their right. Nothing overlaps. */
export function layOut(blocks: readonly Block[], last: ReportTable): SheetPlan {
  const page = new Page([...blocks, last]);
  page.addAll(blocks);
  const printed = page.areaOf([...blocks, last]);
  page.addLast(last);
  return page.finish(page, (plan) => onPages(plan, { ...printed, rows: page.row }));
}

export interface TwoSheets {
  /** All that is printed of the first sheet, on one page. */
  summary: readonly Block[];
  below: readonly Block[];
  last: ReportTable;
  details: readonly Block[];
}

export function layOutWithDetails({ summary, below, last, details }: TwoSheets): SheetPlan {
  const [front, back] = [new Page([...summary, ...below, last], summary), new Page(details)];
  front.addAll(summary);
  const printed = front.areaOf(summary);
  front.addAll(below);
  front.addLast(last);
  back.addAll(details);
  const printedDetails = back.areaOf(details);
  return {
    ...front.finish(back, (plan) => onOnePage(plan, printed)),
    details: back.finish(back, (plan) => onPages(plan, printedDetails)),
  };
}

/** Narrow enough to print at full size. The blocks say where each page begins. */
export function layOutPages(blocks: readonly Block[]): SheetPlan {
  const page = new Page(blocks, [], WIDTH.upright);
  page.addAll(blocks);
  return page.finish(page, (plan) => onOwnPages(plan, page.areaOf(blocks)));
}

/** How many the blocks will take. */
export function rowsOf(blocks: readonly Block[]): number {
  return sum(
    blocks.map((block) => {
      if (block.kind === "text") return linesOf(block).length;
      if (block.kind === "table") return block.columns[0].values.length + 1;
      return block.kind === "charts" ? block.rows : 1;
    }),
  );
}

function linesOf(block: Block & { kind: "text" }): string[] {
  return wrap(block.text, block.staysWhole ? WIDTH.cell : WIDTH.line);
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
  /** Each table's, with their spacers. */
  private readonly columns = new Map<Block, ReportColumn[]>();
  /** The columns that the charts stand across. */
  private readonly across: number;

  /**
   * The tables share their columns, so all are measured before anything is placed. Those that span
   * come last, when it is known how many columns that takes. Charts are as wide as `alignedWith`.
   */
  constructor(blocks: readonly Block[], alignedWith: readonly Block[] = [], width = WIDTH.page) {
    const spans = ({ columns }: ReportTable): number =>
      Number(columns.some(({ fit }) => fit === "spans"));
    const tables = blocks.filter((block) => block.kind === "table");
    for (const table of tables.sort((a, b) => spans(a) - spans(b))) {
      const padding = table.tableName && hasFilterButtons(table) ? "withButtons" : "plain";
      this.columns.set(table, this.widths.hold(table.columns, 0, padding));
    }
    this.across = Math.max(this.widths.columnAfter(0, width), this.widest(alignedWith));
    this.widths.extendTo(this.widest(blocks));
  }

  addAll(blocks: readonly Block[]): void {
    for (const block of blocks) {
      this.place(block);
      this.row += rowsOf([block]);
    }
  }

  /** If the sheet ends too soon for it, it goes at the far right, from the first row. */
  addLast(table: ReportTable): void {
    const fitsBelow = this.row + rowsOf([table]) <= SHEET_ROWS;
    this.addAll([fitsBelow ? table : text(TOO_LONG)]);
    if (!fitsBelow) this.placeAtRight(table, 0);
  }

  /** Down to the present row. A very wide table would shrink the page past reading, and is cut. */
  areaOf(blocks: readonly Block[]): Area {
    const widest = this.widest(blocks);
    const columns =
      this.widths.upTo(widest) > WIDTH.printed ? this.across : Math.max(widest, this.across);
    return { row: 0, column: 0, rows: this.row, columns };
  }

  /** A native chart reads its points from cells, which go on `dataPage`. */
  finish(dataPage: Page, printing: (plan: SheetPlan) => SheetPlan["print"]): SheetPlan {
    for (const { chart, area } of this.charts) {
      const { columns, sourcesAt } = chartData(chart);
      const { at } = dataPage.placeAtRight({ columns }, 1);
      dataPage.plan.texts.push({ at: { ...at, row: 0 }, text: "A chart's data", style: "muted" });
      this.plan.charts.push({ area, chart, sources: sourcesAt(at) });
    }
    return requireFit({ ...this.plan, print: printing(this.plan) });
  }

  private widest(blocks: readonly Block[]): number {
    const columnsOf = (block: Block): number =>
      block.kind === "links" ? block.anchors.length + 1 : (this.columns.get(block)?.length ?? 0);
    return Math.max(0, ...blocks.map(columnsOf));
  }

  private place(block: Block): void {
    const { row } = this;
    const write = (down: number, column: number, words: Omit<TextBlock, "at">): void =>
      void this.plan.texts.push({ at: { row: row + down, column }, ...words });
    switch (block.kind) {
      case "text":
        return linesOf(block).forEach((line, down) =>
          write(down, 0, {
            text: line,
            style: block.style,
            anchor: down ? undefined : block.anchor,
            ...(block.beginsPage && !down && { beginsPage: true }),
          }),
        );
      case "links":
        write(0, 0, { text: block.lead, style: "muted" });
        return block.anchors.forEach((anchor, at) =>
          write(0, at + 1, { text: anchor, style: "link" }),
        );
      case "table":
        return void this.placeTable({ ...block, columns: this.columns.get(block) ?? [] }, row, 0);
      case "charts":
        return this.placeCharts(block);
    }
  }

  private placeCharts({ charts, rows, shares }: Block & { kind: "charts" }): void {
    const width = this.widths.upTo(this.across);
    let column = 0;
    charts.forEach((chart, at) => {
      const share = shares ? width * shares[at] : width / charts.length;
      const end =
        at === charts.length - 1
          ? this.across
          : Math.min(this.widths.columnAfter(column, share), this.across - 1);
      this.charts.push({ chart, area: { row: this.row, column, rows, columns: end - column } });
      column = end;
    });
  }

  /** Clear of all else, by one empty column. */
  private placeAtRight(table: Omit<ReportTable, "kind">, row: number): TableBlock {
    const column = this.widths.all.length + 1;
    const columns = this.widths.hold(table.columns, column, "withButtons");
    return this.placeTable({ ...table, columns }, row, column);
  }

  private placeTable(
    { columns, tableName, colourScale }: Omit<ReportTable, "kind">,
    row: number,
    column: number,
  ): TableBlock {
    const placed = { at: { row, column }, columns, tableName, colourScale };
    this.plan.tables.push(placed);
    return placed;
  }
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
