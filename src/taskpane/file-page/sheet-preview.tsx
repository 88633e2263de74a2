import {
  useEffect,
  useId,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
} from "react";
import { areaAddress, cellArea, columnLetters, intersect, type Area } from "../../table/address";
import type { Position } from "../../table/cells";
import { kindOf } from "../../table/values/cell-value";
import { rowWithAdded, sizeWithAdded } from "../../workbook/file/add-columns";
import type { FileSheet } from "../../workbook/file/file-sheet";
import { shownText } from "../numbers/shown";
import { ExcerptNote, PREVIEW } from "./excerpt";
import { afterKey, areaOf, keptWithin, type Span } from "./span";

interface Props {
  sheet: FileSheet;
  selected: readonly Area[];
  onSelect: (span: Span) => void;
}

const A1: Position = { row: 0, column: 0 };

export function SheetPreview({ sheet, selected, onSelect }: Props): ReactElement {
  const { rows: height, columns: width } = sizeWithAdded(sheet);
  const rows = [...Array(Math.min(height, PREVIEW.rows)).keys()];
  const lines = rows.map((row) => rowWithAdded(sheet, row));
  const columns = [...Array(Math.min(width, PREVIEW.columns)).keys()];
  const last = { row: height - 1, column: width - 1 };

  const [span, showSpan] = useState<Span>({ anchor: A1, end: A1 });
  // A quick drag ends before its last move has been drawn.
  const latest = useRef(span);
  const setSpan = (next: Span): void => {
    latest.current = next;
    showSpan(next);
  };
  const [dragged, setDragged] = useState<"cells" | "columns">();
  const helpId = useId();
  const cursor = useRef<HTMLTableCellElement>(null);
  const movedByKey = useRef(false);
  // The pane reads the table at each selection, so it hears only of the drag's end.
  useEffect(() => {
    if (!dragged) return;
    const drop = (): void => {
      setDragged(undefined);
      onSelect(latest.current);
    };
    window.addEventListener("mouseup", drop);
    return () => window.removeEventListener("mouseup", drop);
  }, [dragged, onSelect]);
  useEffect(() => {
    if (movedByKey.current) cursor.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
    movedByKey.current = false;
  }, [span]);

  const press = (event: MouseEvent, kind: typeof dragged, own: Span): void => {
    if (event.button !== 0) return;
    const from = kind === "columns" ? { ...span.anchor, row: 0 } : span.anchor;
    setSpan({ anchor: event.shiftKey ? from : own.anchor, end: own.end });
    setDragged(kind);
  };
  const enter = ({ row, column }: Position): void => {
    if (dragged) setSpan({ ...span, end: { row: dragged === "columns" ? last.row : row, column } });
  };
  const type = (event: KeyboardEvent): void => {
    const next = afterKey(span, event, last);
    if (!next) return;
    event.preventDefault();
    movedByKey.current = true;
    setSpan(next);
    onSelect(next);
  };

  const shaded = dragged ? [areaOf(span)] : selected;
  const cursorAt = keptWithin(span.end, { row: rows.length - 1, column: columns.length - 1 });
  const headingAt = (column: number): ReactElement => {
    const whole = { anchor: { row: 0, column }, end: { row: last.row, column } };
    return (
      <th
        key={column}
        onMouseDown={(event) => press(event, "columns", whole)}
        onMouseEnter={() => enter(whole.anchor)}
      >
        {columnLetters(column)}
      </th>
    );
  };
  const cellElement = (row: number, column: number): ReactElement => {
    const at = { row, column };
    const value = lines[row].values[column] ?? null;
    const isShaded = shaded.some((part) => intersect(part, cellArea(at)));
    const isCursor = row === cursorAt.row && column === cursorAt.column;
    return (
      <td
        key={column}
        ref={isCursor ? cursor : undefined}
        className={[isShaded && "selected", isCursor && "cursor"].filter(Boolean).join(" ")}
        style={{ textAlign: kindOf(value) === "number" ? "right" : "left" }}
        onMouseDown={(event) => press(event, "cells", { anchor: at, end: at })}
        onMouseEnter={() => enter(at)}
      >
        {shownText(value, lines[row].formats?.[column])}
      </td>
    );
  };

  return (
    <>
      <p id={helpId} className="hint">
        Click in a table, or drag over cells or column letters. With the arrow keys, Shift extends
        the range and Ctrl goes to the edge.
      </p>
      <table
        className="grid"
        aria-label={sheet.name}
        aria-describedby={helpId}
        tabIndex={0}
        onKeyDown={type}
      >
        <thead>
          <tr>
            <td className="corner" />
            {columns.map(headingAt)}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row}>
              <th>{row + 1}</th>
              {columns.map((column) => cellElement(row, column))}
            </tr>
          ))}
        </tbody>
      </table>
      <ExcerptNote rows={height} columns={width} />
      <p className="unseen" aria-live="polite">
        {areaAddress(areaOf(span))}
      </p>
    </>
  );
}
