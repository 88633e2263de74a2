import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { fromRows, type Matrix } from "../src/common/matrix";

export interface KnownRecord {
  name: string;
  data: Matrix;
  k: number;
  /** The lowest known sum of squares. */
  record: number;
  isProven: boolean;
}

/** records.csv has the columns dataset, k, record and status; each data set is a CSV file beside it. */
export function readRecords(folder: string): KnownRecord[] {
  const rowsOf = (name: string) =>
    Papa.parse<Record<string, number | string>>(readFileSync(join(folder, `${name}.csv`), "utf8"), {
      header: true,
      dynamicTyping: true,
      skipEmptyLines: true,
    }).data;
  return rowsOf("records").map(({ dataset, k, record, status }) => {
    const rows = rowsOf(String(dataset)).map((row) => Object.values(row) as number[]);
    const data = fromRows(rows, rows[0].length);
    return {
      name: String(dataset),
      data,
      k: Number(k),
      record: Number(record),
      isProven: status === "proven optimal",
    };
  });
}
