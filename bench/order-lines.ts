// How long a million order lines take to become customers, beside pandas.
import { spawnSync } from "node:child_process";
import type { Cell } from "../src/table/cells";
import type { Chromium } from "./chromium";
import { orderLines, timeGrouping, type GroupingTimes, type LinesCase } from "./grouping";
import { printTable } from "./timing";

const CASES: Record<string, LinesCase> = {
  "dates, by days": { isText: false },
  "dates, by orders": { isText: false, orderColumn: "Order" },
  "dates as text, by orders": { isText: true, orderColumn: "Order" },
};

export async function measureOrderLines(chromium?: Chromium): Promise<void> {
  const rows: Record<string, string>[] = [];
  for (const [name, one] of Object.entries(CASES)) {
    const ours = (await chromium?.measure<GroupingTimes>("timeGrouping", one)) ?? timeGrouping(one);
    const peer = byPandas(orderLines(one.isText), one.orderColumn ?? "Date");
    if (peer && peer.customers !== ours.customers) throw new Error("pandas found other customers.");
    rows.push({
      lines: name,
      "reading s": ours.reading.toFixed(2),
      "grouping s": ours.grouping.toFixed(2),
      "pandas s": peer?.seconds.toFixed(2) ?? "skipped",
    });
  }
  const where = chromium ? "a Chromium worker" : "Node";
  printTable(`1,000,000 order lines to 50,000 customers, in ${where}`, rows);
}

function byPandas(cells: Cell[][], counted: string): { seconds: number; customers: number } | null {
  const input = cells.map((line) => line.join()).join("\n");
  const python = process.env.PYTHON ?? "python3";
  const { status, stdout } = spawnSync(python, ["bench/order-lines.py", counted], { input });
  return status === 0 ? JSON.parse(String(stdout)) : null;
}
