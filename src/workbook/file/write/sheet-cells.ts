import type { Cell as XlsxCell, CellStyle, CellValue, WriteSheet } from "hucre/xlsx";
import type { Position } from "../../../table/cells";

/** A sheet's cells as hucre takes them: bare values in rows, which is fast, and the rest by key. */
export class SheetCells {
  private readonly rows: CellValue[][] = [];
  private readonly cells = new Map<string, Partial<XlsxCell>>();

  set({ row, column }: Position, content: Partial<XlsxCell>, style?: CellStyle): void {
    if (style || content.richText) {
      this.cells.set(`${row},${column}`, { ...content, style });
      return;
    }
    while (this.rows.length <= row) this.rows.push([]);
    this.rows[row][column] = content.value ?? null;
  }

  contents(): Pick<WriteSheet, "rows" | "cells"> {
    return { rows: this.rows, cells: this.cells };
  }
}

/** "#1B3A57" as a workbook spells it. */
export function rgb(colour: string): string {
  return colour.slice(1).toUpperCase();
}
