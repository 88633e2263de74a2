import type { CellStyle } from "hucre/xlsx";
import {
  formulaInRow,
  HEADING_FILL,
  tableArea,
  TEXT_STYLES,
  wrapsHeading,
  type SheetPlan,
  type TableBlock,
  type TextBlock,
} from "../../../report/plan/sheet-plan";
import { cellArea, type Area } from "../../../table/address";
import { numberFormatStyle, rgb, type DraftRow, type SheetDraft } from "./sheet-draft";

/** hucre does not fill in the workbook's font where a style leaves it out. */
const FONT = { name: "Calibri", size: TEXT_STYLES.body.size };

/** A text or a table, which puts its cells into each of the rows that it covers. */
interface Drawing {
  area: Area;
  draw: (cells: DraftRow, row: number) => void;
}

/** Gives styles that look alike the same object. */
type Share = (style: CellStyle) => CellStyle;

export function plannedCells(plan: SheetPlan): Pick<SheetDraft, "size" | "styles" | "rowAt"> {
  const styles = new Map<string, CellStyle>();
  const share: Share = (style) => {
    const key = JSON.stringify(style);
    if (!styles.has(key)) styles.set(key, style);
    return styles.get(key) ?? style;
  };
  const texts = new Map<number, Drawing[]>();
  for (const text of plan.texts) {
    texts.set(text.at.row, [...(texts.get(text.at.row) ?? []), textDrawing(text, share)]);
  }
  const tables = plan.tables.map((table) => tableDrawing(table, share));
  const size = { rows: 0, columns: 0 };
  for (const { area } of [...texts.values(), tables].flat()) {
    size.rows = Math.max(size.rows, area.row + area.rows);
    size.columns = Math.max(size.columns, area.column + area.columns);
  }
  const rowAt = (row: number): DraftRow => {
    const cells: DraftRow = [];
    texts.get(row)?.forEach(({ draw }) => draw(cells, row));
    for (const { area, draw } of tables) {
      if (row >= area.row && row < area.row + area.rows) draw(cells, row);
    }
    return cells;
  };
  return { size, styles: [...styles.values()], rowAt };
}

function textDrawing({ at, text, style }: TextBlock, share: Share): Drawing {
  const { size, bold, colour } = TEXT_STYLES[style];
  const font = { ...FONT, size, bold, color: { rgb: rgb(colour) }, underline: style === "link" };
  const cell = { value: text, style: share({ font }) };
  return { area: cellArea(at), draw: (cells) => void (cells[at.column] = cell) };
}

function tableDrawing(table: TableBlock, share: Share): Drawing {
  const columns = table.columns.map((planned, index) => {
    const { heading, values, formula, align, numberFormat, numberFormats, fills } = planned;
    const headingStyle = share({
      font: { ...FONT, bold: true },
      fill: solidFill(HEADING_FILL),
      alignment: { horizontal: align, wrapText: wrapsHeading(table, index) },
    });
    const styleOf = (format = numberFormat, fill?: string | null): CellStyle =>
      share({
        ...numberFormatStyle(format),
        ...(fill && { fill: solidFill(fill) }),
        alignment: { horizontal: align },
      });
    const ownStyles =
      (numberFormats || fills) && values.map((_, at) => styleOf(numberFormats?.[at], fills?.[at]));
    const style = ownStyles ? undefined : styleOf();
    const head = { value: heading, style: headingStyle };
    return { column: table.at.column + index, head, values, formula, style, ownStyles };
  });
  const draw: Drawing["draw"] = (cells, row) => {
    const at = row - table.at.row - 1;
    for (const { column, head, values, formula, style, ownStyles } of columns) {
      if (at < 0) cells[column] = head;
      else
        cells[column] = {
          value: values[at],
          style: style ?? ownStyles?.[at],
          formula: formula && formulaInRow(formula, row),
        };
    }
  };
  return { area: tableArea(table), draw };
}

function solidFill(colour: string): CellStyle["fill"] {
  return { type: "pattern", pattern: "solid", fgColor: { rgb: rgb(colour) } };
}
