import type { Case } from "../cases";

type Stored = Pick<Case, "cells" | "types">;

export function typesOf({ cells: [header, ...rows], types }: Stored): string[] {
  const holdsText = (j: number) => rows.some((row) => typeof row[j] === "string");
  return header.map((name, j) => types?.[`${name}`] ?? (holdsText(j) ? "TEXT" : "FLOAT8"));
}

/** For DuckDB and PostgreSQL. The column `place` keeps the rows' order. */
export function tableOf(stored: Stored, table = "data"): string {
  const [header, ...rows] = stored.cells;
  const within = (sign: string, text: unknown) =>
    sign + String(text).replaceAll(sign, sign + sign) + sign;
  const columns = typesOf(stored).map((type, j) => `${within('"', header[j])} ${type}`);
  const values = rows.map(
    (row, place) =>
      `(${place}, ${row.map((cell) => (cell === null ? "NULL" : within("'", cell)))})`,
  );
  return `DROP TABLE IF EXISTS ${table}; CREATE TABLE ${table} (place INTEGER, ${columns});
    INSERT INTO ${table} VALUES ${values};`;
}
