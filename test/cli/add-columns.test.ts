import { SMALL } from "../fixtures/tables";
import { runCommand, useFolder } from "./command";

const { path, save, sheetsOf } = useFolder();

const ADDED = [["Cluster", "Cluster name"], ...[1, 1, 1, 2, 2].map((one) => [one, `202${one}`])];
const WIDENED = SMALL.map((row, at) => [...row, ...ADDED[at]]);

async function copyOf(file: string, out: string, ...flags: string[]) {
  const { err } = await runCommand([path(file), "--add-columns", "--out", path(out), ...flags]);
  expect(err).toBe("");
  return (await sheetsOf(out))[0].cells;
}

const FIT = ["--k", "2", "--cluster-names", "2021,2022"];

test("the copy gains the columns after a run, an assignment and a refresh", async () => {
  expect(await copyOf("small.csv", "a.xlsx", ...FIT)).toEqual(WIDENED);
  expect(await copyOf("small.csv", "b.xlsx", "--model", path("a.xlsx"))).toEqual(WIDENED);
  const twice = await copyOf("a.xlsx", "c.xlsx", "--refresh", path("a.xlsx"));
  expect(twice[0]).toEqual([...WIDENED[0], "Cluster (2)", "Cluster name (2)"]);
  expect(twice[5]).toEqual([...WIDENED[5], ...ADDED[5]]);
});

test("they line up under a header that is one cell short", async () => {
  save("short.csv", [SMALL[0].slice(1), ...SMALL.slice(1)]);
  const [header, ...rows] = await copyOf("short.csv", "a.xlsx", ...FIT);
  expect([header.slice(1), rows]).toEqual([WIDENED[0].slice(1), WIDENED.slice(1)]);
});

test("with --json it needs a workbook", async () => {
  const { err } = await runCommand([path("small.csv"), "--add-columns", "--json"]);
  expect(err).toContain("--add-columns needs a workbook");
});
