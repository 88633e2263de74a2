import { readFileSync } from "node:fs";
import { DuckDBInstance } from "@duckdb/node-api";
import { runCommand, useFolder } from "../../cli/command";

// The one row of the table.
jest.mock("../../../src/engine/distances/distances", () => ({
  DISTANCES: {
    ...jest.requireActual("../../../src/engine/distances/distances").DISTANCES,
    chebyshev: jest.requireActual("./chebyshev").CHEBYSHEV,
  },
}));

const { path, save, sheetsOf } = useFolder();

function command(...flags: string[]) {
  // The means are (1, 2) and (23, 24).
  save("a.csv", [
    ["Name", "X", "Y"],
    ["a", 0, 0],
    ["b", 2, 4],
    ["c", 20, 20],
    ["d", 26, 28],
  ]);
  return runCommand([path("a.csv"), "-k", "2", "--metric", "chebyshev", ...flags]);
}

test("it reaches the command's JSON and the result sheet", async () => {
  const { out } = await command("--json", "--out", path("a.xlsx"));
  expect(JSON.parse(out)).toMatchObject({
    clusters: [1, 1, 2, 2],
    rowDistances: [2, 2, 4, 4],
    objective: 12,
    model: { metric: "chebyshev" },
  });
  const words = (await sheetsOf("a.xlsx"))[2].cells.flat().join(" ");
  expect(words).toContain("Sum of largest differences");
  expect(words).toContain("The method was k-means with Chebyshev distance.");
});

test("it is given the columns' weights", async () => {
  const { out } = await command("--json", "--column-weights", "Y:0");
  expect(JSON.parse(out).rowDistances).toEqual([1, 1, 3, 3]);
});

test("its SQL measures by its own formula", async () => {
  await command("--json", "--sql", path("a.sql"));
  const instance = await DuckDBInstance.create(":memory:", { threads: "1" });
  const database = await instance.connect();
  await database.run(`CREATE TABLE data AS SELECT 4 AS "X", 6 AS "Y"`);
  const [row] = (await database.runAndReadAll(readFileSync(path("a.sql"), "utf8"))).getRowObjects();
  database.closeSync();
  instance.closeSync();
  // The Euclidean distance would be 5.
  expect(row).toMatchObject({ cluster: 1, cluster_distance: 4 });
});

test("what it cannot go with follows from the traits that it lacks", async () => {
  expect((await command("--algorithm", "elkan")).err).toContain("needs the triangle inequality");
  expect((await command("--linkage", "ward")).err).toContain(
    "Ward's linkage measures sums of squares",
  );
});
