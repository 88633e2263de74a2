import { strToU8 } from "fflate";
import { readInput } from "../../src/cli/input";
import { FileWorkbook } from "../../src/workbook/file/file-workbook";
import { readFile } from "../../src/workbook/file/read/read-file";

async function read(flags: Parameters<typeof readInput>[1]) {
  return readInput(new FileWorkbook(await readFile("a.csv", strToU8("1,5\n20,25\n"))), flags);
}

test("lines such as 1,5 are two columns, with a note that offers the other reading", async () => {
  expect(await read({})).toMatchObject({
    cells: [
      ["1", "5"],
      ["20", "25"],
    ],
    notes: [{ code: "ambiguous-delimiter", fix: { option: "decimal", value: "comma" } }],
  });
});

test("decimal=comma makes them one column", async () => {
  expect((await read({ entries: [["decimal", "comma"]] })).cells).toEqual([["1,5"], ["20,25"]]);
});

test.each([[{ entries: [["decimal", "point"]] }], [{ range: "A:A" }]] as const)(
  "%j leaves no doubt",
  async (flags) => expect((await read(flags as never)).notes).toEqual([]),
);

test("the command's range may have several areas", async () => {
  const workbook = new FileWorkbook(await readFile("a.csv", strToU8("x,y,z\n1,2,3\n")));
  expect(await readInput(workbook, { range: "C:C,A:A" })).toMatchObject({
    address: "a!A1:A2,C1:C2",
    cells: [
      ["x", "z"],
      ["1", "3"],
    ],
  });
});
