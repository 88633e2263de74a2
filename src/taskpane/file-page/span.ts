// A range of the preview, as the mouse and the keys make it.
import type { Area } from "../../table/address";
import type { Position } from "../../table/cells";

/** From the cell where it was begun to the one that moves. */
export interface Span {
  anchor: Position;
  end: Position;
}

export interface Key {
  key: string;
  shiftKey?: boolean;
  ctrlKey?: boolean;
  metaKey?: boolean;
}

const STEPS: Partial<Record<string, Position>> = {
  ArrowUp: { row: -1, column: 0 },
  ArrowDown: { row: 1, column: 0 },
  ArrowLeft: { row: 0, column: -1 },
  ArrowRight: { row: 0, column: 1 },
};

export function areaOf({ anchor, end }: Span): Area {
  return {
    row: Math.min(anchor.row, end.row),
    column: Math.min(anchor.column, end.column),
    rows: Math.abs(anchor.row - end.row) + 1,
    columns: Math.abs(anchor.column - end.column) + 1,
  };
}

export function keptWithin({ row, column }: Position, last: Position): Position {
  const clamp = (at: number, most: number): number => Math.max(0, Math.min(at, most));
  return { row: clamp(row, last.row), column: clamp(column, last.column) };
}

/** Arrows move, with Shift they extend, and with Ctrl or Command they go to the edge. Null for other keys. */
export function afterKey(span: Span, pressed: Key, last: Position): Span | null {
  const step = STEPS[pressed.key];
  if (!step) return null;
  const far = pressed.ctrlKey || pressed.metaKey ? Math.max(last.row, last.column) : 1;
  const from = pressed.shiftKey ? span.end : span.anchor;
  const end = keptWithin(
    { row: from.row + far * step.row, column: from.column + far * step.column },
    last,
  );
  return { anchor: pressed.shiftKey ? span.anchor : end, end };
}
