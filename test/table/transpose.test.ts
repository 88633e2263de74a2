import { analyze, predict } from "../../src";
import { messagesOf, sheet } from "../fixtures/sheet";

const GENES = [
  "Gene | S1 | S2 | S3 | Total",
  "g1 | 101 | 103 | 900 | 1104",
  "g2 | 17 | 19 | 55 | 91",
  "g3 | 7 | 7 | 31 | 45",
];

test("the columns are clustered, without the sheet's titles, totals, hidden rows and footnotes", async () => {
  const cells = sheet(
    "Counts",
    "",
    ...GENES,
    "g4 | 2 | 40 | 6 | 48",
    "Sum | 127 | 169 | 992 | 1288",
    "Source: lab",
  );
  const analysis = await analyze(cells, { k: 2, transpose: true, hints: { hiddenRows: [6] } });
  expect(analysis).toMatchObject({
    label: "Gene",
    rowLabels: ["S1", "S2", "S3"],
    rowNumbers: [2, 3, 4],
    columns: ["g1", "g2", "g3"],
    clusters: [1, 1, 2],
    centroids: [
      [102, 18, 7],
      [900, 55, 31],
    ],
  });
  const fixes = analysis.notes.filter(({ fix }) => fix?.option === "keepRows");
  expect(fixes.map(({ fix }) => fix!.value)).toEqual(["1", "9", "8", "E"]);
  expect((await predict(analysis.model, cells)).clusters).toEqual([1, 1, 2]);
});

test("notes name cells, rows and columns as they stand on the sheet", async () => {
  const cells = sheet(" | a | b | c", "X | 1 | | 9", "Town | York | Hull | Ely", "Y | 2 | 3 | 7");
  const analysis = await analyze(cells, {
    k: 2,
    transpose: true,
    hints: { origin: { row: 4, column: 2 } },
  });
  expect(analysis.skipReasons).toEqual([null, "E6 is blank", null]);
  expect(messagesOf(analysis, "rows-skipped")[0]).toContain(
    "1 of 3 columns for a missing value: column E.",
  );
  expect(messagesOf(analysis, "column-left-out")[0]).toContain(
    'row 7 ("Town"): it holds text, such as "York" in D7',
  );
});

test("letters in keepRows and skipRows name the sheet's columns", async () => {
  const options = { k: 1, transpose: true, keepRows: ["E"], skipRows: ["B-C", 2] };
  expect(await analyze(sheet(...GENES), options)).toMatchObject({
    rowLabels: ["S3", "Total"],
    columns: ["g2", "g3"],
  });
});
