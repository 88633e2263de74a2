// How long a million order lines take to become customers, beside pandas.
import { spawnSync } from "node:child_process";
import { withDefaults } from "../src/analysis/options/read";
import type { Cell } from "../src/table/cells";
import { findShape } from "../src/table/find-layout";
import { createGrid } from "../src/table/grid";
import { groupLines } from "../src/table/lines/group-lines";
import { dayText } from "../src/table/values/day-text";
import { noise } from "../test/fixtures/numbers";
import { printTable, RUNS } from "./timing";

const SIZE = { lines: 1_000_000, orders: 400_000, customers: 50_000, days: 730 };
const FIRST_DAY = 45_000;
const CHOICES = { groupBy: "Customer", dateColumn: "Date", amountColumn: "Amount" };
const CASES = [
  { name: "dates, by days", isText: false, orderColumn: undefined },
  { name: "dates, by orders", isText: false, orderColumn: "Order" },
  { name: "dates as text, by orders", isText: true, orderColumn: "Order" },
];

export function measureOrderLines(): void {
  const rows = CASES.map(({ name, isText, orderColumn }) => {
    const cells = orderLines(isText);
    const reading = timeOf(() => findShape(createGrid(cells), withDefaults({})));
    const grouping = timeOf(() => groupLines(reading.result, { ...CHOICES, orderColumn }));
    const peer = byPandas(cells, orderColumn ?? "Date");
    if (peer && peer.customers !== grouping.result.dataRows.length)
      throw new Error("pandas found other customers.");
    return {
      lines: name,
      "reading s": reading.seconds.toFixed(2),
      "grouping s": grouping.seconds.toFixed(2),
      "pandas s": peer?.seconds.toFixed(2) ?? "skipped",
    };
  });
  printTable("1,000,000 order lines to 50,000 customers, in CPU time", rows);
}

/** In no order, which is the worst case for the caches. */
function orderLines(isText: boolean): Cell[][] {
  const lines = noise(SIZE.lines, 2).map(([which, amount]) => {
    const order = Math.floor(Math.abs(which) * 1e9) % SIZE.orders;
    const day = FIRST_DAY + (order % SIZE.days);
    const customer = `C-${order % SIZE.customers}`;
    return [`O-${order}`, customer, isText ? dayText(day) : day, Math.round(amount * 1e4) / 100];
  });
  // As they reach a worker: copied, which leaves each row's text beside it in memory.
  return structuredClone([["Order", "Customer", "Date", "Amount"], ...lines]);
}

function timeOf<Result>(work: () => Result): { result: Result; seconds: number } {
  const runs = Array.from({ length: RUNS }, () => {
    const start = process.cpuUsage();
    const result = work();
    const { user, system } = process.cpuUsage(start);
    return { result, seconds: (user + system) / 1e6 };
  });
  return runs.sort((a, b) => a.seconds - b.seconds)[0];
}

function byPandas(cells: Cell[][], counted: string): { seconds: number; customers: number } | null {
  const input = cells.map((line) => line.join()).join("\n");
  const python = process.env.PYTHON ?? "python3";
  const { status, stdout } = spawnSync(python, ["bench/order-lines.py", counted], { input });
  return status === 0 ? JSON.parse(String(stdout)) : null;
}
