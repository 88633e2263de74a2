import { writeFileSync } from "node:fs";
import { runCommand, useFolder } from "./command";

const { path, sheetsOf } = useFolder();

async function copyOf(lines: string[], ...flags: string[]) {
  writeFileSync(path("in.csv"), lines.join("\n"));
  const { err } = await runCommand([
    path("in.csv"),
    "--k",
    "1",
    "--out",
    path("out.xlsx"),
    ...flags,
  ]);
  expect(err).toBe("");
  return (await sheetsOf("out.xlsx"))[0];
}

const SALES = ["Shop,Sales,Spare", "a,3.381,1.200", "b,774,5"];

test.each([
  ["the chosen comma", SALES, ["--decimal", "comma", "--columns", "Sales"], ["a", 3381, 1200]],
  ["the chosen point", SALES, ["--decimal", "point"], ["a", 3.381, 1.2]],
  [
    "semicolons",
    ["Shop;Sales;Rate;Tags", "a;3.381;1,5;1.250", "b;774;2;x", "c;9;3;y"],
    [],
    ["a", 3381, 1.5, "1.250"],
  ],
  [
    "marks and codes as text",
    ["Shop,Zip,Rate", "a,01067,2.6 b", "b,10115,3"],
    [],
    ["a", "01067", "2.6 b"],
  ],
  [
    "a table that was turned",
    ["Shop;A;B", "a;3.381;774", "b;1,5;2"],
    ["--transpose"],
    ["a", 3381, 774],
  ],
  ["one column of decimal commas", ["1,5", "2,25"], ["--decimal", "comma"], [2.25]],
])("the copy of a text file holds the numbers that were read: %s", async (_, lines, flags, row) => {
  expect((await copyOf(lines, ...flags)).cells[1]).toEqual(row);
});

test("amounts keep their unit as a format", async () => {
  const { cells, numberFormats } = await copyOf(["Price;Share", "1.200,- €;12,5%", "3 €;4%"]);
  expect(cells[1]).toEqual([1200, 0.125]);
  expect(numberFormats[1]).toEqual(['#,##0.00 "€"', "0.0#%"]);
});

test("headings that were one cell short stand over their values", async () => {
  const { cells } = await copyOf(["ctrl,heat", "g1,1,2", "g2,3,5"]);
  expect(cells[0]).toEqual([null, "ctrl", "heat"]);
});

test("labels stay as they were typed, unless a number reads the same", async () => {
  const labels = ["1.1", "1.10", "12E3", "+5", "7"];
  const lines = ["ID,Size", ...labels.map((label, at) => `${label},${at}.50`)];
  const { cells } = await copyOf(lines, "--label", "ID");
  expect(cells.slice(1).map(([label]) => label)).toEqual([1.1, "1.10", "12E3", "+5", 7]);
  expect(cells[1][1]).toBe(0.5);
});
