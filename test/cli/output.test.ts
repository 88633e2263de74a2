import { readdirSync, writeFileSync } from "node:fs";
import { Readable } from "node:stream";
import { writeNewFile } from "../../src/cli/disk";
import { jsonPieces } from "../../src/cli/json";
import { runCommand, useFolder } from "./command";

const { path, save, files } = useFolder();

test.each([
  ["small.csv/out.xlsx", "is a file, not a folder"],
  ["none/out.xlsx", "folder does not exist"],
  [`${"x".repeat(300)}.xlsx`, "name is too long"],
])("--out %s is refused before the run", async (out, cause) => {
  const { status, err } = await runCommand([path("small.csv"), "--verbose", "--out", path(out)]);
  expect([status, files()]).toEqual([2, ["small.csv"]]);
  expect(err).toContain(cause);
  expect(err).not.toContain("reading");
});

test("an interruption while a file is written leaves no draft, and then takes its course", async () => {
  const kill = jest.spyOn(process, "kill").mockReturnValue(true);
  const writing = writeNewFile(path("big.xlsx"), Readable.from([new Uint8Array(5e6)]));
  process.emit("SIGHUP", "SIGHUP");
  await expect(writing).rejects.toThrow("cannot be written");
  expect(kill).toHaveBeenCalledWith(process.pid, "SIGHUP");
  expect(readdirSync(path("."))).toEqual(["small.csv"]);
  kill.mockRestore();
});

test("JSON comes in short pieces that make the whole", () => {
  const result = {
    none: [],
    gone: undefined,
    k: 2,
    rows: Array.from({ length: 5_000 }, (_, row) => [row, null]),
  };
  const pieces = [...jsonPieces(result)];
  expect(pieces.join("")).toBe(`${JSON.stringify(result)}\n`);
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(5_000);
});

test("users' text cannot steer the terminal, and JSON still holds it whole", async () => {
  const heading = "a\u202eb\u009b31m\u001b\u2066c";
  save("odd.csv", [
    ["Name", heading],
    ["p", 1],
    ["q", 5],
  ]);
  writeFileSync(path(`${heading}.csv`), "");
  const runs = [
    [path("odd.csv"), "--k", "2", "--json"],
    [path("odd.csv"), "--k", "2"],
    [path(`${heading}.csv`)],
    [path("odd.csv"), `--${heading}`],
  ];
  const printed = [];
  for (const args of runs) printed.push(await runCommand(args));
  expect(JSON.parse(printed[0].out).columns).toEqual([heading]);
  for (const { out, err } of printed)
    expect((out + err).replaceAll("\n", "")).not.toMatch(/[\p{Control}\p{Bidi_Control}]/u);
});
