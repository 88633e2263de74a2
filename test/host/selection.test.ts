import { onSheet, useHost } from "./use-host";

const host = useHost();
const selectedRange = () =>
  onSheet((_, { workbook }) => workbook.getSelectedRange().load("address"));

describe("the selection", () => {
  test("names its sheet, in quotes where a formula would need them", async () => {
    host.addSheet("Ann's data");
    await host.select("'Ann''s data'!B2:C9");
    expect((await selectedRange()).address).toBe("'Ann''s data'!B2:C9");
  });

  test("of several areas is not one range", async () => {
    await host.select("Data!A1:A9,C1:C9");
    await expect(selectedRange()).rejects.toMatchObject({ code: "InvalidSelection" });

    const { items } = await onSheet((_, { workbook }) =>
      workbook.getSelectedRanges().areas.load("items/address"),
    );
    expect(items.map(({ address }) => address)).toEqual(["Data!A1:A9", "Data!C1:C9"]);
  });

  test("of a chart has no range", async () => {
    host.selectChart();
    await expect(selectedRange()).rejects.toMatchObject({ code: "InvalidSelection" });
  });
});

describe("a handler", () => {
  const handler = jest.fn(async () => {});
  beforeEach(() => handler.mockClear());

  async function remove(registration: OfficeExtension.EventHandlerResult<unknown>) {
    await Excel.run(registration.context, async () => registration.remove());
  }

  test("on a sheet hears of selections there, and of no others", async () => {
    const registration = await onSheet((sheet) => sheet.onSelectionChanged.add(handler));
    await host.select("Data!B2:C3");
    await host.select("Sheet1!D4");
    await remove(registration);
    expect(handler.mock.calls).toEqual([[expect.objectContaining({ address: "B2:C3" })]]);
  });

  test.each<[string, (workbook: Excel.Workbook) => Excel.Workbook | Excel.WorksheetCollection]>([
    ["the workbook", (workbook) => workbook],
    ["all sheets", (workbook) => workbook.worksheets],
  ])("on %s hears of every selection until it is removed", async (_name, source) => {
    const registration = await onSheet((_, { workbook }) =>
      source(workbook).onSelectionChanged.add(handler),
    );
    await host.select("Data!B2");
    await host.select("Sheet1!D4");
    await remove(registration);
    await host.select("Data!A1");
    expect(handler).toHaveBeenCalledTimes(2);
  });

  test("hears of the add-in's own selections too", async () => {
    const heard = new Promise((resolve) =>
      onSheet(async (sheet, context) => {
        sheet.onSelectionChanged.add(async ({ address }) => resolve(address));
        await context.sync();
        sheet.getRange("E5").select();
      }),
    );
    expect(await heard).toBe("E5");
  });

  test("for changes hears which cells the user edited", async () => {
    const registration = await onSheet((sheet) => sheet.onChanged.add(handler));
    await host.edit("Data!B2", "007");
    await remove(registration);
    expect(handler.mock.calls).toEqual([[expect.objectContaining({ address: "B2" })]]);
    expect(host.sheet("Data").values("B2")).toEqual([[7]]);
  });
});
