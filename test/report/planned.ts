import { tableArea, type SheetPlan } from "../../src/report/plan/sheet-plan";
import { planResultSheet } from "../../src/report/sheets/result-sheet";
import { intersect } from "../../src/table/address";
import { findClusters } from "../fixtures/doors";

export async function planOf(cells, options): Promise<SheetPlan> {
  return planResultSheet(await findClusters(cells, options), "Data!A1");
}

/** What the summary, any lists and then the details hold. */
export function onBoth({ texts, tables, charts, lists, details }: SheetPlan) {
  return {
    texts: [...texts, ...(lists?.texts ?? []), ...(details?.texts ?? [])],
    tables: [...tables, ...(lists?.tables ?? []), ...(details?.tables ?? [])],
    charts: [...charts, ...(details?.charts ?? [])],
  };
}

/** Nothing overlaps, no chart touches a table or is cut by a page, and the assignments come last. */
export function expectLaidOut(plan: SheetPlan): void {
  for (const sheet of [plan, plan.details!]) {
    const [tables, charts] = [sheet.tables.map(tableArea), sheet.charts.map(({ area }) => area)];
    const areas = [
      ...sheet.texts.map(({ at }) => ({ ...at, rows: 1, columns: 1 })),
      ...tables,
      ...charts,
    ];
    expect(areas.filter((a) => areas.some((b) => a !== b && intersect(a, b)))).toEqual([]);
    for (const { row, column, rows, columns } of charts) {
      const around = { row: row - 1, column: column - 1, rows: rows + 2, columns: columns + 2 };
      expect(tables.filter((table) => intersect(table, around))).toEqual([]);
      expect(sheet.print!.breaks.filter((top) => top > row && top < row + rows)).toEqual([]);
    }
    if (sheet !== plan) continue;
    const last = plan.tables.find(({ tableName }) => tableName === "Assignments")!;
    expect(Math.max(...areas.map(({ row }) => row))).toBe(last.at.row);
  }
}

/** All the text outside tables, with its wrapped lines joined again. */
export function wordsOf(plan: SheetPlan): string {
  return onBoth(plan)
    .texts.map(({ text }) => text)
    .join(" ");
}

/** The first table that has this heading, as its values by heading. */
export function tableWith(plan: SheetPlan, wanted: string): Record<string, unknown[]> {
  const found = onBoth(plan).tables.find(({ columns }) =>
    columns.some(({ heading }) => heading === wanted),
  );
  if (!found) throw new Error(`No table has the heading ${wanted}.`);
  return Object.fromEntries(found.columns.map(({ heading, values }) => [heading, [...values]]));
}
