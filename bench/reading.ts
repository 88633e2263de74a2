// How long ten million cells take to become a matrix.
import { withDefaults } from "../src/analysis/options/read";
import { atOnce } from "../src/common/progress";
import type { Cell, Hints } from "../src/table/cells";
import { findShape, withRoles } from "../src/table/find-layout";
import { createGrid } from "../src/table/grid";
import { readTable } from "../src/table/read-table";
import { noise } from "../test/fixtures/numbers";

const ROWS = 1_000_000;
const COLUMNS = 10;
const RUNS = 3;

const FORMS: [name: string, write: (value: number) => Cell, hints: Hints][] = [
  ["numbers", (value) => value, {}],
  ["plain text, as from a CSV file", (value) => String(value), { untyped: true }],
  ["text with decimal commas", (value) => String(value).replace(".", ","), { untyped: true }],
];

export function measureReading(): { cells: string; seconds: number }[] {
  const header = ["Name", ...Array.from({ length: COLUMNS }, (_, j) => `Measure ${j + 1}`)];
  const settings = withDefaults({});
  return FORMS.map(([name, write, hints]) => {
    const rows = noise(ROWS, COLUMNS).map((row, at) => [
      `Item ${at}`,
      ...row.map((value) => write(Math.round(value * 1e5) / 100)),
    ]);
    const cells = [header, ...rows];
    const times = Array.from({ length: RUNS }, () => {
      const start = performance.now();
      const shape = atOnce(findShape(createGrid(cells, hints), settings));
      const { matrix } = readTable(withRoles(shape, settings), settings);
      if (matrix.values.length !== ROWS * COLUMNS) throw new Error(`The ${name} were misread.`);
      return performance.now() - start;
    });
    return { cells: name, seconds: Math.round(Math.min(...times) / 10) / 100 };
  });
}
