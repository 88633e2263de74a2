import type { Cells } from "../../src/table/cells";
import { edited, type Edit } from "../../src/taskpane/choices/edit";
import { depotsReadAgain, pickedDepots } from "../../src/taskpane/picking/depot-range";
import { FileWorkbook } from "../../src/workbook/file/file-workbook";
import { requireSource } from "../../src/workbook/source";

const [HEADINGS, LEEDS, YORK, HULL] = [
  ["Depot", "lat", "lon"],
  ["Leeds", 53.8, -1.55],
  ["York", 53.96, -1.08],
  ["Hull", 53.74, -0.33],
];
const holding = (cells: Cells, name = "Depots") =>
  new FileWorkbook([
    { name, cells, numberFormats: [], hiddenRows: [], tables: [], untyped: false },
  ]);
const pick = (address: string) =>
  pickedDepots(holding([HEADINGS, LEEDS, YORK]), requireSource(address, "Depots"));

test("a whole list grows, and a depot that may move is followed by its name", async () => {
  const choices = { ...(await pick("A1:C3")), fixedCentroids: "1" };
  expect(await depotsReadAgain(holding([HEADINGS, YORK, HULL, LEEDS]), choices)).toMatchObject({
    centroids: "Depot\tlat\tlon\nYork\t53.96\t-1.08\nHull\t53.74\t-0.33\nLeeds\t53.8\t-1.55",
    depotRange: "Depots!A1:C4",
    fixedCentroids: "2,3",
  });
});

test("a part of a list stays that part", async () => {
  const choices = await pick("A1:C2");
  expect(await depotsReadAgain(holding([HEADINGS, LEEDS, YORK]), choices)).toMatchObject(choices);
});

test.each([
  ["That sheet is gone", holding([HEADINGS, LEEDS], "Sites")],
  ["is empty", holding([[null]])],
  ["headings have moved", holding([["Our depots"], HEADINGS, LEEDS, YORK])],
])("a range that cannot be read is refused: %s", async (reason, workbook) => {
  await expect(depotsReadAgain(workbook, await pick("A1:C3"))).rejects.toThrow(
    new RegExp(`from Depots!A1:C3\\. .*${reason}.* pick them again`),
  );
});

test("the range is let go when other centres are typed or reopened", async () => {
  const choices = await pick("A1:C2");
  const rangeAfter = (edit: Edit) => edited(choices, edit).depotRange;
  expect(rangeAfter({ set: { centroids: "1,2" } })).toBeUndefined();
  expect(rangeAfter({ replace: { centroids: "1; 2" } })).toBeUndefined();
  expect(rangeAfter({ replace: { centroids: "Depot; lat; lon\nLeeds; 53.8; -1.55" } })).toBe(
    "Depots!A1:C2",
  );
});
