import type { ReactElement } from "react";
import { columnLetters, intersect, type Area } from "../../table/address";
import { widthOf } from "../../table/cells";
import { kindOf } from "../../table/values/cell-value";
import type { FileSheet } from "../../workbook/file/file-sheet";
import { shownText } from "../numbers/shown";
import { ExcerptNote, PREVIEW } from "./excerpt";

interface Props {
  sheet: FileSheet;
  selected: readonly Area[];
  onSelect: (cell: Area) => void;
}

export function SheetPreview({ sheet, selected, onSelect }: Props): ReactElement {
  const { cells, numberFormats } = sheet;
  const width = widthOf(cells);
  const rows = [...Array(Math.min(cells.length, PREVIEW.rows)).keys()];
  const columns = [...Array(Math.min(width, PREVIEW.columns)).keys()];

  const cellAt = (row: number, column: number): ReactElement => {
    const area = { row, column, rows: 1, columns: 1 };
    const value = cells[row][column];
    return (
      <td
        key={column}
        className={selected.some((part) => intersect(part, area)) ? "selected" : undefined}
        style={{ textAlign: kindOf(value) === "number" ? "right" : "left" }}
        onClick={() => onSelect(area)}
      >
        {shownText(value, numberFormats[row]?.[column])}
      </td>
    );
  };

  return (
    <>
      <table className="grid" aria-label={sheet.name}>
        <thead>
          <tr>
            <td className="corner" />
            {columns.map((column) => (
              <th key={column}>{columnLetters(column)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row}>
              <th>{row + 1}</th>
              {columns.map((column) => cellAt(row, column))}
            </tr>
          ))}
        </tbody>
      </table>
      <ExcerptNote rows={cells.length} columns={width} />
    </>
  );
}
