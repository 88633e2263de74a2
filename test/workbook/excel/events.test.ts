import { openExcelWorkbook } from "../../../src/workbook/excel/excel-workbook";
import { requireSource } from "../../../src/workbook/source";
import { useExcel } from "../../fixtures/excel";
import { SMALL } from "../../fixtures/tables";
import { HostError } from "../../host";

const startExcel = useExcel();

test.each([
  ["desktop", "_RegisterDataChangedEvent", 1],
  ["web", "_RegisterActivatedEvent", 0],
] as const)(
  "on %s a refused %s is made up for, and asked for again",
  async (platform, call, assumed) => {
    const host = await startExcel({ platform });
    host.addSheet("Sheet1", SMALL);
    let refusals = 2;
    const accepted: string[] = [];
    host.beforeBatch = (names) => {
      if (names.includes(call) && refusals-- > 0) throw new HostError("GeneralException");
      accepted.push(...names.filter((name) => name.startsWith("_Register")));
    };
    const workbook = await openExcelWorkbook();
    const edits = async () => (await workbook.peek(requireSource("A1:C6", "Sheet1"), 6)).edits;
    const changed = jest.fn();
    workbook.onChange(changed);
    expect(accepted).toHaveLength(1);

    for (let visit = 0; visit < 3; visit++) await workbook.catchUp();
    expect(accepted.slice(1)).toEqual([call]);
    expect([changed.mock.calls.length, await edits()]).toEqual([2, 2 * assumed]);

    await host.edit("Sheet1!B2", 5);
    await host.select("Sheet1!B3");
    expect([changed.mock.calls.length, await edits()]).toEqual([4, 2 * assumed + 1]);
  },
);
