import { Violation } from "../errors";
import {
  type Area,
  WHOLE_SHEET,
  areaAt,
  boundingArea,
  cellCount,
  isEntireColumn,
  isEntireRow,
} from "./area";
import { isPlainName } from "./names";

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

function columnIndex(letters: string): number {
  return [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** Reads "B3", "$B$3:D9", "A:C" or "2:5". */
export function parseArea(address: string): Area {
  const plain = address.replaceAll("$", "").toUpperCase();
  if (!/^([A-Z]+\d+(:[A-Z]+\d+)?|[A-Z]+:[A-Z]+|\d+:\d+)$/.test(plain)) {
    throw new Violation(`"${address}" is not the address of a range`);
  }
  return plain.split(":").map(parseCorner).reduce(boundingArea);
}

function parseCorner(corner: string): Area {
  const letters = corner.replace(/\d+$/, "");
  const digits = corner.slice(letters.length);
  const cell = areaAt(digits ? Number(digits) - 1 : 0, letters ? columnIndex(letters) : 0);
  if (!digits) return { ...cell, bottom: WHOLE_SHEET.bottom };
  if (!letters) return { ...cell, right: WHOLE_SHEET.right };
  return cell;
}

export function formatArea(area: Area): string {
  const [left, right] = [area.left, area.right].map(columnLetters);
  const [top, bottom] = [area.top + 1, area.bottom + 1];
  if (isEntireRow(area)) return `${top}:${bottom}`;
  if (isEntireColumn(area)) return `${left}:${right}`;
  return cellCount(area) === 1 ? `${left}${top}` : `${left}${top}:${right}${bottom}`;
}

/** Reads an address that may start with a sheet name, quoted or not. */
export function parseAddress(address: string): { sheetName?: string; area: Area } {
  const mark = address.lastIndexOf("!");
  const area = parseArea(address.slice(mark + 1));
  if (mark < 0) return { area };
  const prefix = address.slice(0, mark);
  if (/^'.+'$/.test(prefix)) return { sheetName: prefix.slice(1, -1).replaceAll("''", "'"), area };
  if (!/^[\p{L}\p{N}_.]+$/u.test(prefix)) {
    throw new Violation(`the sheet name in "${address}" needs quotes`);
  }
  return { sheetName: prefix, area };
}

export function formatAddress(sheetName: string, area: Area): string {
  const prefix = isPlainName(sheetName) ? sheetName : `'${sheetName.replaceAll("'", "''")}'`;
  return `${prefix}!${formatArea(area)}`;
}

/** Splits a list of addresses at the commas that are not inside a quoted sheet name. */
export function splitAddresses(list: string): string[] {
  return (list.match(/('[^']*'|[^,])+/g) ?? []).map((address) => address.trim());
}
