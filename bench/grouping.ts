// A million order lines, and their grouping, in Node or in a browser's worker.
import { withDefaults } from "../src/analysis/options/read";
import { atOnce } from "../src/common/progress";
import type { Cell } from "../src/table/cells";
import { findShape } from "../src/table/find-layout";
import { createGrid } from "../src/table/grid";
import { groupLines } from "../src/table/lines/group-lines";
import { dayText } from "../src/table/values/day-text";
import { noise } from "../test/fixtures/numbers";
import { RUNS } from "./timing";

const SIZE = { lines: 1_000_000, orders: 400_000, customers: 50_000, days: 730 };
const FIRST_DAY = 45_000;
const CHOICES = { groupBy: "Customer", dateColumn: "Date", amountColumn: "Amount" };

export interface LinesCase {
  isText: boolean;
  orderColumn?: string;
}

/** In seconds. */
export interface GroupingTimes {
  reading: number;
  grouping: number;
  customers: number;
}

export function timeGrouping({ isText, orderColumn }: LinesCase): GroupingTimes {
  const cells = orderLines(isText);
  const [reading, lines] = bestOf(() => atOnce(findShape(createGrid(cells), withDefaults({}))));
  const [grouping, { dataRows }] = bestOf(() => groupLines(lines, { ...CHOICES, orderColumn }));
  return { reading, grouping, customers: dataRows.length };
}

/** In no order, which is the worst case for the caches. */
export function orderLines(isText: boolean): Cell[][] {
  const lines = noise(SIZE.lines, 2).map(([which, amount]) => {
    const order = Math.floor(Math.abs(which) * 1e9) % SIZE.orders;
    const day = FIRST_DAY + (order % SIZE.days);
    const customer = `C-${order % SIZE.customers}`;
    return [`O-${order}`, customer, isText ? dayText(day) : day, Math.round(amount * 1e4) / 100];
  });
  // As they reach a worker: copied, which leaves each row's text beside it in memory.
  return structuredClone([["Order", "Customer", "Date", "Amount"], ...lines]);
}

function bestOf<Result>(work: () => Result): [seconds: number, result: Result] {
  const runs = Array.from({ length: RUNS }, (): [number, Result] => {
    const start = performance.now();
    const result = work();
    return [(performance.now() - start) / 1000, result];
  });
  return runs.sort(([a], [b]) => a - b)[0];
}
