// Needs LibreOffice, and so runs apart from the other tests: npm run test:recalc.
import type { Rules } from "../../../src/analysis/describe/rules/rules";
import { THIS_ROW, type SheetPlan, type TableColumn } from "../../../src/report/plan/sheet-plan";
import { rulesFormula } from "../../../src/report/rules/code";
import { findClusters } from "../../fixtures/doors";
import { recalculated } from "../recalculated";
import { CASES, clustersBy } from "./cases";

test("LibreOffice gives each row the cluster of its leaf", async () => {
  const [plans, expected]: [SheetPlan[], number[][]] = [[], []];
  for (const [cells, options] of Object.values(CASES)) {
    const { analysis, ruleColumns } = await findClusters(cells, options);
    const rules = analysis.rules as Rules;
    const [header, ...rows] = cells;
    const columns = [...header, "Rule"].map((heading, j): TableColumn => ({
      heading: String(heading),
      values: rows.map((row) => row[j] ?? null),
      align: "left",
    }));
    columns[header.length].formula = rulesFormula(rules.leaves, ruleColumns)
      ?.slice(1)
      .replace(/\b([A-C])2\b/g, `$1${THIS_ROW}`);
    const tables = [{ at: { row: 0, column: 0 }, columns }];
    plans.push({ columnWidths: [], texts: [], tables, charts: [] });
    expected.push(clustersBy(rules, cells));
  }
  const sheets = await recalculated(plans);
  expect(sheets.map(({ cells }) => cells.slice(1).map((row) => row.at(-1)))).toEqual(expected);
}, 120_000);
