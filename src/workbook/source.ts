import { Refusal } from "../common/refusal";
import { quote } from "../common/wording";
import { areaAddress, parseArea, type Area } from "../table/address";

/** A rectangle of cells on a named sheet. */
export interface Source {
  sheet: string;
  area: Area;
}

/** As Excel writes it: Sheet1!A1:C9, or 'My sheet'!A1:C9. */
export function sourceAddress({ sheet, area }: Source): string {
  const isPlain = /^[\p{L}_][\p{L}\d_.]*$/u.test(sheet) && parseArea(sheet) === null;
  return `${isPlain ? sheet : `'${sheet.replaceAll("'", "''")}'`}!${areaAddress(area)}`;
}

/** Null for text that is no address of one rectangle. */
export function parseSource(address: string, defaultSheet: string): Source | null {
  const [, quoted, plain, cells] = /^=?(?:'(.+)'!|(.+)!)?([^!]*)$/s.exec(address.trim()) ?? [];
  const area = parseArea(cells ?? "");
  return area && { sheet: quoted?.replaceAll("''", "'") ?? plain ?? defaultSheet, area };
}

export function requireSource(address: string, defaultSheet: string): Source {
  const source = parseSource(address, defaultSheet);
  if (source) return source;
  throw new Refusal(
    `${quote(address)} is not a range. Write one such as A1:D50, B:F or Sheet2!A1.`,
  );
}

export function isOneCell({ rows, columns }: Area): boolean {
  return rows === 1 && columns === 1;
}
