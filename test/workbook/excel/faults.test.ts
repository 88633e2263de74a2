// Whichever request of a run fails, the workbook is left as it was, and the next run works.
import { openExcelWorkbook } from "../../../src/workbook/excel/excel-workbook";
import { PATIENCE } from "../../../src/workbook/excel/watchdog";
import { requireSource } from "../../../src/workbook/source";
import { clusterToSheet } from "../../fixtures/doors";
import { useExcel } from "../../fixtures/excel";
import { refusalOf } from "../../fixtures/refusal";
import { SMALL } from "../../fixtures/tables";
import { HostError, type ExcelHost } from "../../host";

const startExcel = useExcel();
const REMEDY = /try again|press enter|unprotect|select the data again/i;
const TOO_LONG = 1_000 * (PATIENCE.first + PATIENCE.afterAsking);

/** office.js lets go of ranges in batches of its own, for which nothing waits. */
const isOurs = (names: string[]) => !names.includes("_RemoveReference");

async function ready() {
  const host = await startExcel({ platform: "web" });
  host.addSheet("Sheet1", SMALL, { hiddenRows: [2] });
  const workbook = await openExcelWorkbook();
  const run = (control = {}) =>
    clusterToSheet(workbook, requireSource("A1:C6", "Sheet1"), {
      k: 2,
      restarts: 1,
      ...control,
    });
  let requests = 0;
  host.beforeBatch = (names) => isOurs(names) && requests++;
  await run();
  host.beforeBatch = undefined;
  return { host, run, requests };
}

const stateOf = (host: ExcelHost) => ({
  cells: host.sheet("Sheet1").values(),
  sheets: host.sheetNames(),
  models: [...host.settings.keys()],
});

/** A hook that does something at the nth batch from now, and only then. */
function atBatch(nth: number, act: () => unknown) {
  let seen = 0;
  return (names: string[]) => (isOurs(names) && ++seen === nth ? act() : undefined);
}

const failWith = (code: string) => () => {
  throw new HostError(code);
};

function expectWhole(host: ExcelHost, name: string) {
  expect(host.sheet(name).tableValues(1)).toHaveLength(5);
  expect(host.sheet(name).charts).toHaveLength(2);
  expect(host.sheet(name.replace("Analysis", "Details")).charts).toHaveLength(1);
  expect(host.settings.has(`model:${name}`)).toBe(true);
}

test.each([
  ["beforeBatch", ["GeneralException"]],
  ["afterBatch", ["Timeout"]],
  [
    "beforeBatch",
    [
      "InactiveWorkbook",
      "AccessDenied",
      "InvalidOperationInCellEditMode",
      "RequestPayloadSizeLimitExceeded",
    ],
  ],
] as const)("%s, %j at each request in turn", async (hook, codes) => {
  const { host, run, requests } = await ready();
  let failures = 0;
  for (let nth = 1; nth <= requests; nth++) {
    const before = stateOf(host);
    host[hook] = atBatch(nth, failWith(codes[nth % codes.length]));
    const outcome = await run().catch((error: Error) => error);
    host[hook] = undefined;
    // The finishing touches of each sheet are sent again, so their failure costs nothing.
    if (!(outcome instanceof Error)) expectWhole(host, outcome.sheet.name);
    else {
      failures++;
      expect([nth, outcome.message]).toEqual([nth, expect.stringMatching(REMEDY)]);
      expect([nth, stateOf(host)]).toEqual([nth, before]);
    }
  }
  expect(failures).toBeGreaterThanOrEqual(requests - 2);
  expectWhole(host, (await run()).sheet.name);
});

test("Cancel at each request in turn", async () => {
  const { host, run, requests } = await ready();
  const before = stateOf(host);
  for (let nth = 1; nth <= requests; nth++) {
    const controller = new AbortController();
    host.beforeBatch = atBatch(nth, () => controller.abort());
    await expect(run({ signal: controller.signal })).rejects.toMatchObject({ name: "AbortError" });
    expect([nth, stateOf(host)]).toEqual([nth, before]);
  }
});

describe("with a clock that the test moves on", () => {
  beforeEach(() =>
    jest.useFakeTimers({
      doNotFake: ["setImmediate", "setTimeout", "nextTick", "performance", "Date"],
    }),
  );
  afterEach(() => jest.useRealTimers());
  const turns = async (count: number) => {
    for (let turn = 0; turn < count; turn++) await new Promise((resolve) => setTimeout(resolve, 1));
  };

  test.each(["never", "late"])("a request that is answered %s, at each in turn", async (when) => {
    const { host, run, requests } = await ready();
    const before = stateOf(host);
    for (let nth = 1; nth <= requests; nth++) {
      let answer = () => {};
      host.beforeBatch = atBatch(nth, () => {
        setImmediate(() => jest.advanceTimersByTime(TOO_LONG));
        return new Promise<void>((resolve) => (answer = resolve));
      });
      expect(await refusalOf(run)).toContain("Excel is not answering. Try again");
      await turns(20);
      if (when === "late") answer();
      await turns(20);
      expect([nth, stateOf(host)]).toEqual([nth, before]);
    }
    expectWhole(host, (await run()).sheet.name);
  });

  test("a run waits for as long as a cell is being edited", async () => {
    const { host, run } = await ready();
    host.editingCell = true;
    const running = run();
    for (let waited = 0; waited < 3 * TOO_LONG; waited += 1_000) {
      jest.advanceTimersByTime(1_000);
      await turns(2);
    }
    host.editingCell = false;
    expectWhole(host, (await running).sheet.name);
  });
});

test.each(["readOnly", "protectStructure"] as const)(
  "%s is refused with the remedy",
  async (state) => {
    const { host, run } = await ready();
    const before = stateOf(host);
    host[state] = true;
    expect(await refusalOf(run)).toMatch(/Enable editing, unprotect/);
    expect(stateOf(host)).toEqual(before);
    host[state] = false;
    expectWhole(host, (await run()).sheet.name);
  },
);

test("two runs at once each get a sheet and a model of their own", async () => {
  const { host, run } = await ready();
  const names = (await Promise.all([run(), run()])).map(({ sheet }) => sheet.name);
  expect(names).toEqual(["Cluster Analysis (2)", "Cluster Analysis (3)"]);
  for (const name of names) expectWhole(host, name);
});
