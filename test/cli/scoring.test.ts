import { readFileSync } from "node:fs";
import { toSql } from "../../src/index";
import { runCommand, useFolder } from "./command";

const { path, files, sheetsOf } = useFolder();
const text = (name: string) => readFileSync(path(name), "utf8");

/** Words that look like file names are taken to be in the test's folder. */
async function command(flags: string) {
  const args = `small.csv ${flags}`
    .split(" ")
    .map((word) => (word.includes(".") ? path(word) : word));
  const { status, out, err } = await runCommand(args);
  return { status, printed: out + err };
}

test("a clustering and its saved model give the same sheet and the same query", async () => {
  const both = "--scoring-sheet --sql-table sales";
  const { printed } = await command(`-k 2 ${both} --sql a.sql --out a.xlsx --save-model m.json`);
  expect(printed).toContain(`Wrote ${path("a.sql")}`);
  await command(`--model m.json ${both} --sql b.sql --out b.xlsx`);
  expect(text("a.sql")).toContain('FROM "sales"');
  expect(text("a.sql")).toBe(toSql(JSON.parse(text("m.json")), { table: "sales" }));
  expect(text("b.sql")).toBe(text("a.sql"));

  const [first, second] = [await sheetsOf("a.xlsx"), await sheetsOf("b.xlsx")];
  expect(first.map(({ name }) => name)).toEqual([
    "small",
    "Cluster Analysis (1)",
    "Cluster Details (1)",
    "Cluster Scoring (1)",
  ]);
  expect(first[3].cells[7].slice(2, 5)).toEqual(["Centroid 1", 2, 20]);
  expect(second.at(-1)!.cells[0][0]).toBe("Scoring sheet for m.json");
  expect(second.at(-1)!.cells.slice(1)).toEqual(first[3].cells.slice(1));
});

test.each([
  [
    "--tokens Name --label none --scoring-sheet --sql q.sql --save-model m.json",
    "cannot be written as SQL",
  ],
  [
    "--tokens Name --label none --scoring-sheet --save-model m.json",
    "cannot be written as a scoring sheet",
  ],
  ["--scoring-sheet --json", "Add --out"],
  ["--sql-table sales", "Add --sql"],
  ["--sql q.sql --save-model q.sql", "--save-model and --sql name the same file"],
  ["--sql small.csv", "already exists"],
])("%s is refused, and nothing is written", async (flags, reason) => {
  expect(await command(`-k 2 ${flags}`)).toEqual({
    status: 2,
    printed: expect.stringContaining(reason),
  });
  expect(files()).toEqual(["small.csv"]);
});

test("--sql-dialect chooses the database, and an unknown one is refused with the list", async () => {
  await command("-k 2 --json --sql a.sql --sql-dialect sqlserver --sql-table sales");
  expect(text("a.sql")).toContain("[sales]");
  const { status, printed } = await command("-k 2 --sql b.sql --sql-dialect oracle");
  expect([status, printed]).toEqual([2, expect.stringContaining("postgresql")]);
});
