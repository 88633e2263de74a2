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
    await call("ADDRESSED", { ref: "Data!A1:B1" });
    await call("PLAIN", { ref: "Data!A1:B1" });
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

  test.each([
    ["#VALUE!", { error: "#VALUE!", message: "Why" }],
    ["#N/A", { error: "#N/A", message: "Why" }],
    ["#NUM!", { error: "#NUM!" }],
    ["#DIV/0!", { error: "#DIV/0!" }],
  ])("shows %s as %j, whether thrown, returned or spilled", async (code, shown) => {
    body.mockRejectedValueOnce(error(code, "Why"));
    body.mockReturnValueOnce(error(code, "Why"));
    body.mockReturnValueOnce([[1, error(code, "Why")]]);
    expect(await call("PLAIN")).toEqual(shown);
    expect(await call("PLAIN")).toEqual(shown);
    expect(await call("PLAIN")).toEqual([[1, shown]]);
  });

  test.each(["#NAME?", "#REF!"])("cannot return %s", async (code) => {
    body.mockReturnValue(error(code));
    expect(await call("PLAIN")).toEqual({ error: "#VALUE!" });
  });

  test("shows any other exception as #VALUE!, without its message", async () => {
    body.mockRejectedValue(new Error("Why"));
    expect(await call("PLAIN")).toEqual({ error: "#VALUE!" });
  });

  test.each([[[[1, 2], [3]]], [[1, 2]], [[]], [[[{}]]]])("cannot spill %j", async (result) => {
    body.mockReturnValue(result);
    expect(await call("PLAIN")).toEqual({ error: "#VALUE!" });
    expect(host.violations.splice(0)).toEqual([expect.stringMatching(/^PLAIN: /)]);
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
    body.mockReturnValueOnce(texts(199)).mockReturnValueOnce(texts(200));
    expect(await call(1)).toHaveLength(199);
    expect(await call(1)).toEqual({ error: "#BUSY!" });
    expect(host.violations.splice(0)).toEqual([expect.stringMatching(/never arrives/)]);
  });
});
