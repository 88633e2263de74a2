import { type BootedOffice, ExcelHost, type HostOptions, bootOffice } from "./index";

/**
 * For the host's own tests: boots office.js once for the enclosing block. Each test starts on an
 * empty, active sheet named "Data", and has to account for every violation that it causes.
 */
export function useHost(options?: HostOptions): ExcelHost {
  const host = new ExcelHost(options);
  let office: BootedOffice;
  beforeAll(async () => {
    office = await bootOffice(host);
  });
  afterAll(() => office.close());

  beforeEach(async () => {
    host.addSheet("Data");
    await host.select("Data!A1");
    host.requests.length = 0;
  });
  afterEach(async () => {
    Object.assign(host, { editingCell: false, protectStructure: false, readOnly: false });
    host.beforeBatch = undefined;
    await Excel.run(async ({ workbook }) => {
      for (const name of host.sheetNames().slice(1)) workbook.worksheets.getItem(name).delete();
    });
    expect(host.violations.splice(0)).toEqual([]);
  });
  return host;
}

/** Queues the calls and syncs. */
export function onSheet<T>(
  queue: (sheet: Excel.Worksheet, context: Excel.RequestContext) => T | Promise<T>,
): Promise<T> {
  return Excel.run(async (context) => queue(context.workbook.worksheets.getItem("Data"), context));
}

export function read(address: string, properties: string): Promise<Excel.Range> {
  return onSheet((sheet) => sheet.getRange(address).load(properties));
}

export function write(address: string, values: unknown[][]): Promise<void> {
  return onSheet((sheet) => void (sheet.getRange(address).values = values));
}

/** The add-in gets the error, and the host has it on record. */
export async function expectViolation(
  host: ExcelHost,
  run: Promise<unknown>,
  code: string,
  message: RegExp,
): Promise<void> {
  await expect(run).rejects.toMatchObject({ code });
  expect(host.violations.splice(0)).toEqual([expect.stringMatching(message)]);
}
