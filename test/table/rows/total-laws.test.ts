import fc from "fast-check";
import { REPEATABLE } from "../../fixtures/numbers";
import {
  BARE_WORDS,
  meansOf,
  NAMES,
  numbersOf,
  ORDERS,
  SPREADS,
  sumsOf,
  totalsIn,
  VALUES,
  worded,
} from "./total-tables";

const keyOf = <Key extends string>(record: Record<Key, unknown>) =>
  fc.constantFrom(...(Object.keys(record) as Key[]));
const seed = fc.integer({ min: 1, max: 2 ** 30 });

test("tables with no totals never lose a row, whatever words they hold", () => {
  const recipes = fc.record({
    rows: fc.constantFrom(4, 5, 6, 8, 12, 20, 60, 200),
    columns: fc.constantFrom(1, 2, 3, 6, 30),
    values: keyOf(VALUES),
    order: keyOf(ORDERS),
    seed: fc.noBias(seed),
  });
  const wordings = fc.record({
    word: fc.constantFrom(...NAMES, ...BARE_WORDS),
    spread: keyOf(SPREADS),
    place: fc.constantFrom("label", "numbered label", "category"),
  });
  const law = fc.property(recipes, wordings, (recipe, wording) => {
    const cells = worded(recipe, wording);
    // Alone at an end, it is a pivot table's, whose averages or counts could be any numbers.
    const grand = cells.filter((row) => row.includes("Grand Total"));
    fc.pre(grand.length !== 1 || ![cells[0], cells.at(-1)].includes(grand[0]));
    expect(totalsIn(cells).certain).toEqual([]);
  });
  fc.assert(law, { ...REPEATABLE, numRuns: 600 });
});

const reports = fc.record({
  rows: fc.integer({ min: 8, max: 40 }),
  columns: fc.integer({ min: 2, max: 6 }),
  values: fc.constantFrom("amounts", "measurements", "heavy tails"),
  order: fc.constantFrom("shuffled", "descending"),
  seed: fc.noBias(seed),
});

test.each([
  ["Total", sumsOf],
  ["Yekun", sumsOf],
  ["Average", (rows) => meansOf(rows, 2)],
  ["Hamısı", (rows) => meansOf(rows, 6)],
])("a closing row called %s is found, whatever words the others hold", (name, summarise) => {
  const law = fc.property(reports, fc.constantFrom(...NAMES), (recipe, word) => {
    const cells = worded(recipe, { word, spread: "all", place: "category" });
    cells.push([name, word, ...summarise(numbersOf(recipe))]);
    expect(totalsIn(cells)).toEqual({ certain: [recipe.rows], doubtful: [] });
  });
  fc.assert(law, { ...REPEATABLE, numRuns: 40 });
});
