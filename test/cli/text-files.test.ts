import { writeFileSync } from "node:fs";
import { fixture } from "../workbook/file/read/files";
import { runCommand, useFolder } from "./command";

const { path, sheetsOf } = useFolder();

function runOn(name: string, flags = "") {
  writeFileSync(path(name), fixture(name));
  return runCommand([path(name), ...`--k 3 ${flags}`.trim().split(" ")]);
}

test("a guessed encoding is named in the JSON, the summary and the result sheet", async () => {
  const said = "encoding was guessed to be windows-1251";
  expect(JSON.parse((await runOn("encoding.csv", "--json")).out)).toMatchObject({
    columns: ["Доход", "Расход"],
    rowLabels: ["Омск", "Тула", "Уфа", "Пермь", "Сочи", "Чита"],
    notes: expect.arrayContaining([
      { code: "encoding-guessed", message: expect.stringContaining(said) },
    ]),
  });
  expect((await runOn("encoding.csv")).out).toContain(said);
  const sheets = await sheetsOf("encoding-clusters.xlsx");
  expect(sheets.flatMap(({ cells }) => cells.flat()).join(" ")).toContain(said);
});

test.each([
  ["spaces.txt", ""],
  ["spaces.txt", "--delimiter space"],
  ["open-quote.tsv", ""],
  ["one-cell-lines.csv", ""],
  ["encoding.csv", "--encoding cp1251 --delimiter ;"],
])("%s %s gives the means of its three pairs of rows", async (name, flags) => {
  const { centroids } = JSON.parse((await runOn(name, `--json ${flags}`)).out);
  expect(centroids.flat().sort()).toEqual([1.5, 1.5, 10.5, 10.5, 20.5, 20.5]);
});

test.each([
  ["--encoding klingon", /"klingon" is not known. Use one such as utf-8/],
  ["--delimiter gap", /"gap" cannot be a delimiter. Use comma/],
])("%s is refused with the remedy", async (flags, reason) => {
  expect(await runOn("spaces.txt", flags)).toMatchObject({
    status: 2,
    err: expect.stringMatching(reason),
  });
});
