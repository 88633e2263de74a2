import type { ExcelHost, FunctionArgument, FunctionsMetadata } from "./index";
import { useHost } from "./use-host";

const matrix = { dimensionality: "matrix" };
const declare = (name: string, options = {}, type = "any") => ({
  id: name,
  name,
  parameters: [
    { name: "data", type, ...matrix },
    { name: "k", type: "number", optional: true },
  ],
  result: matrix,
  options,
});
const functions: FunctionsMetadata["functions"] = [
  declare("PLAIN"),
  declare("NUMBERS", {}, "number"),
  declare("CANCELABLE", { cancelable: true }),
  declare("ADDRESSED", { requiresParameterAddresses: true }),
];

const body = jest.fn();
const received = (index: number) => body.mock.calls[0][index];
const error = (code: string, message?: string) =>
  new CustomFunctions.Error(code as CustomFunctions.ErrorCode, message);

function useFunctions(platform: "desktop" | "web", allowErrorForDataTypeAny: boolean): ExcelHost {
  const metadata = { allowErrorForDataTypeAny, functions: [...functions, declare("ORPHAN")] };
  const host = useHost({ platform, functions: metadata });
  beforeAll(() => functions.forEach(({ id }) => CustomFunctions.associate(id, body)));
  beforeEach(() => {
    body.mockReset().mockReturnValue([[1]]);
    host.addSheet("Data", [[1, null, "x", true, "#N/A"]]);
  });
  return host;
}

/** The calls start together, since office.js sends results only every half second. */
function shownFor<T>(host: ExcelHost, cases: T[], answer: (item: T) => unknown) {
  for (const item of cases) body.mockImplementationOnce(() => answer(item));
  return Promise.all(cases.map(() => host.callFunction("PLAIN", [1]).result));
}

describe("a custom function on the desktop", () => {
  const host = useFunctions("desktop", true);
  const call = (name: string, data: FunctionArgument = 1) => host.callFunction(name, [data]).result;

  test("gets 0 for a blank cell, and null for an omitted argument", async () => {
    await call("PLAIN", { ref: "Data!A1:D1" });
    expect([received(0), received(1)]).toEqual([[[1, 0, "x", true]], null]);
  });

  test("gets an error cell as an object, when its metadata allows errors", async () => {
    await call("PLAIN", { ref: "Data!E1" });
    expect(received(0)[0][0]).toMatchObject({ type: "Error", code: "#N/A" });
  });

  test("is not called with text where it declares numbers", async () => {
    expect(await call("NUMBERS", { ref: "Data!A1:C1" })).toEqual({ error: "#VALUE!" });
    expect(body).not.toHaveBeenCalled();
  });

  test("gets the addresses of its arguments only if it asks for them", async () => {
    await Promise.all(["ADDRESSED", "PLAIN"].map((name) => call(name, { ref: "Data!A1:B1" })));
    const addresses = body.mock.calls.map(([, , invocation]) => invocation.parameterAddresses);
    expect(addresses).toEqual([["Data!A1:B1", ""], undefined]);
  });

  test("can read the workbook while it runs", async () => {
    body.mockImplementation(async () => {
      const range = await Excel.run(async ({ workbook }) =>
        workbook.worksheets.getItem("Data").getRange("A1:B1").load("values"),
      );
      return range.values;
    });
    expect(await call("PLAIN")).toEqual([[1, ""]]);
  });

  test("shows null and NaN as 0, and text unparsed", async () => {
    body.mockResolvedValue([[null, NaN, "", "007"]]);
    expect(await call("PLAIN")).toEqual([[0, 0, "", "007"]]);
  });

  test.each<[string, (code: string) => unknown, (shown: object) => unknown]>([
    ["thrown", (code) => Promise.reject(error(code, "Why")), (shown) => shown],
    ["returned", (code) => error(code, "Why"), (shown) => shown],
    ["spilled", (code) => [[1, error(code, "Why")]], (shown) => [[1, shown]]],
  ])("shows the message of a %s error only for #VALUE! and #N/A", async (_way, fail, place) => {
    const codes = ["#VALUE!", "#N/A", "#NUM!", "#DIV/0!"];
    expect(await shownFor(host, codes, fail)).toEqual([
      place({ error: "#VALUE!", message: "Why" }),
      place({ error: "#N/A", message: "Why" }),
      place({ error: "#NUM!" }),
      place({ error: "#DIV/0!" }),
    ]);
  });

  test("shows #NAME?, #REF! and ordinary exceptions as a bare #VALUE!", async () => {
    const errors = [error("#NAME?"), error("#REF!"), new Error("Why")];
    const shown = await Promise.all([
      shownFor(host, errors, (returned) => returned),
      shownFor(host, errors, (thrown) => Promise.reject(thrown)),
    ]);
    expect(shown.flat()).toEqual(new Array(6).fill({ error: "#VALUE!" }));
  });

  test("can spill only a rectangle of plain values", async () => {
    const shown = await shownFor(host, [[[1, 2], [3]], [1, 2], [], [[{}]]], (result) => result);
    expect(shown).toEqual(new Array(4).fill({ error: "#VALUE!" }));
    expect(host.violations.splice(0)).toHaveLength(4);
  });

  test("must be associated with code", async () => {
    expect(await call("ORPHAN")).toEqual({ error: "#VALUE!" });
  });

  test.each([
    ["CANCELABLE", "canceled"],
    ["PLAIN", "finished"],
  ])("%s has %s after the formula is edited", async (name, outcome) => {
    const started = new Promise<(result: string[][]) => void>((start) =>
      body.mockImplementation(
        (_data, _k, invocation) =>
          new Promise((finish) => {
            invocation.onCanceled = () => finish([["canceled"]]);
            start(finish);
          }),
      ),
    );
    const { result, cancel } = host.callFunction(name, [1]);
    const finish = await started;
    await cancel();
    finish([["finished"]]);
    expect(await result).toEqual([[outcome]]);
  });
});

describe("a custom function on the web", () => {
  const host = useFunctions("web", false);
  const call = (data: FunctionArgument) => host.callFunction("PLAIN", [data]).result;
  const texts = (rows: number) => new Array(rows).fill(["x".repeat(10_000)]);

  test("gets null for a blank cell", async () => {
    await call({ ref: "Data!A1:D1" });
    expect(received(0)).toEqual([[1, null, "x", true]]);
  });

  test.each([
    ["an error cell, unless its metadata allows errors", { ref: "Data!A1:E1" }, "#N/A"],
    ["a whole column", { ref: "Data!A:A" }, "#CALC!"],
    ["over 5 MB", texts(501), "#CALC!"],
  ])("is not called with %s", async (_kind, data, shown) => {
    expect(await call(data)).toEqual({ error: shown });
    expect(body).not.toHaveBeenCalled();
  });

  test("stays busy with a result of 2 million characters", async () => {
    expect(await shownFor(host, [199, 200], texts)).toEqual([texts(199), { error: "#BUSY!" }]);
    expect(host.violations.splice(0)).toEqual([expect.stringMatching(/never arrives/)]);
  });
});
