import type { Options } from "../../../src/analysis/options/options";
import { formulaText } from "../../../src/jobs/formula-text";
import { openExcelWorkbook } from "../../../src/workbook/excel/excel-workbook";
import { requireSource } from "../../../src/workbook/source";
import { useExcel } from "../../fixtures/excel";
import { SMALL } from "../../fixtures/tables";
import type { HostOptions, SheetOptions } from "../../host";

const startExcel = useExcel();

async function withData({ platform, ...options }: SheetOptions & HostOptions = {}) {
  const host = await startExcel({ platform });
  host.addSheet("Data", SMALL, options);
  const workbook = await openExcelWorkbook();
  const insert = (chosen: Options = {}, address = "A1:C6") => {
    const source = requireSource(address, "Data");
    return workbook.insertFormula!(source, formulaText(source, chosen), "transpose" in chosen);
  };
  return { host, insert };
}

test.each(["desktop", "web"] as const)("on %s it goes beside the first row", async (platform) => {
  const { host, insert } = await withData({ platform, cellFormats: { D1: "@" } });
  expect(await insert({ k: 2 })).toBe("Data!D1");
  expect(host.sheet("Data").values()).toEqual(
    SMALL.map((row, at) => [...row, at === 0 ? { formula: "=KMEANS(Data!A1:C6,2)" } : ""]),
  );
  expect(host.sheet("Data").numberFormat("D1")).toBe("General");
});

test("it passes columns with anything in the way of the spill, and hidden ones", async () => {
  const { host, insert } = await withData({ hiddenColumns: [22] });
  await host.edit("Data!D6:U6", "mine");
  await host.edit("Data!V1", '=""');
  await host.edit("Data!X7", "below the spill");
  expect(await insert()).toBe("Data!X1");
  expect(await insert()).toBe("Data!Y1");
});

test("under transpose it goes below", async () => {
  const { host, insert } = await withData();
  await host.edit("Data!C7", 0);
  expect(await insert({ transpose: true })).toBe("Data!A8");
});

test("it keeps clear of a table, also one that is larger than the data", async () => {
  const { insert } = await withData({ table: true });
  expect(await insert({}, "A1:B6")).toBe("Data!E1");
  expect(await insert({ transpose: true })).toBe("Data!A8");
});

test("at the edge of the sheet there is no room", async () => {
  const { insert } = await withData({ origin: "XFB1" });
  await expect(insert({}, "XFB1:XFD6")).rejects.toThrow("no empty column beside the data");
});

test("a protected sheet is named", async () => {
  const { host, insert } = await withData();
  host.protectSheet("Data");
  await expect(insert()).rejects.toThrow('does not allow a formula on "Data"');
});
