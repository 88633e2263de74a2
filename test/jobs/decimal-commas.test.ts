import { strToU8 } from "fflate";
import { selectInput } from "../../src/cli/input";
import { settleCommas } from "../../src/jobs/decimal-commas";
import { FileWorkbook } from "../../src/workbook/file/file-workbook";
import { readFile } from "../../src/workbook/file/read/read-file";
import { requireSource, sourceAddress } from "../../src/workbook/source";
import { withArrays } from "../fixtures/with-arrays";

async function read(decimal?: "point" | "comma", range = "A1:B2") {
  const workbook = new FileWorkbook(await readFile("a.csv", strToU8("1,5\n20,25\n")));
  return withArrays(settleCommas(await workbook.read(requireSource(range, "a")), decimal));
}

test("lines such as 1,5 are two columns, with a note that offers the other reading", async () => {
  expect(await read()).toMatchObject({
    cells: [
      ["1", "5"],
      ["20", "25"],
    ],
    notes: [{ code: "ambiguous-delimiter", fix: { option: "decimal", value: "comma" } }],
  });
});

test("decimal=comma makes them one column", async () => {
  expect((await read("comma")).cells).toEqual([["1,5"], ["20,25"]]);
});

test("decimal=point, or one column of the two, leaves no doubt", async () => {
  expect([(await read("point")).notes, (await read(undefined, "A1:A2")).notes]).toEqual([[], []]);
});

test("the command's range may have several areas", async () => {
  const workbook = new FileWorkbook(await readFile("a.csv", strToU8("x,y,z\n1,2,3\n")));
  const { source } = await selectInput(workbook, { range: "C:C,A:A" });
  expect(sourceAddress(source)).toBe("a!A1:A2,C1:C2");
  expect(withArrays(await workbook.read(source)).cells).toEqual([
    ["x", "z"],
    ["1", "3"],
  ]);
});
