// Runs the examples in the manual's code blocks, on the sample data.
import {
  copyFileSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as library from "../src";
import { run } from "../src/cli/run";
import { unpacked } from "../src/table/cell-store";
import { readFile } from "../src/workbook/file/read/read-file";
import { ORDER_LINES } from "./fixtures/order-lines";
import { ref, useFormulas } from "./functions/formulas";

const SAMPLE = "assets/sample-customers.csv";
const PAGES = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)];
const BLOCKS = PAGES.filter((page) => page.endsWith(".md")).flatMap((page) =>
  [...readFileSync(page, "utf8").matchAll(/^```(\w*)\n([^]*?)^```/gm)].map(
    ([, language, code]) => ({ page, language, code }),
  ),
);

test.each(BLOCKS.filter(({ code }) => /cluster-analysis [\w/-]+\.(csv|xlsx)/.test(code)))(
  "the commands in $page work",
  async ({ code }) => {
    const folder = mkdtempSync(join(tmpdir(), "cluster-analysis-"));
    const command = async (line: string) => {
      const args = (line.match(/"[^"]*"|\S+/g) ?? [])
        .map((word) => word.replace(/^"(.*)"$/, "$1"))
        .map((word) =>
          /^[\w-]+\.(csv|xlsx|json|geojson|sql)$/.test(word) ? join(folder, word) : word,
        );
      let complaints = "";
      const status = await run(args, { out() {}, err: (text) => void (complaints += text) });
      expect({ line, status, complaints }).toEqual({ line, status: 0, complaints: "" });
    };
    for (const name of ["customers", "new-customers", "new"])
      copyFileSync(SAMPLE, join(folder, `${name}.csv`));
    writeFileSync(join(folder, "orders.csv"), ORDER_LINES.join("\n"));
    writeFileSync(join(folder, "stops.csv"), "Lat,Lon\n50,1\n51,2\n40,20\n41,22");
    if (code.includes("cluster-analysis customers.xlsx"))
      await command("customers.csv --k 2 --out customers.xlsx");

    for (const [, line] of code.matchAll(/(?:^|npx )cluster-analysis (.+)$/gm)) await command(line);
    rmSync(folder, { recursive: true });
  },
);

test.each(BLOCKS.filter(({ language }) => language === "js"))(
  "the program in $page gives what its comments say",
  async ({ code }) => {
    const checks = code
      .replace(/^import (.+) from .+$/m, "const $1 = library;")
      .replace(/^(const \{ (\w+) \} .+) \/\/ Int32Array (.+)$/gm, "$1 // [...$2] is $3")
      .replace(/\/\/ (\S+) is (.+)$/gm, "expect($1).toEqual($2);");
    expect.hasAssertions();
    await new Function("library", "expect", `return (async () => {${checks}})()`)(library, expect);
  },
);

describe("the formulas", () => {
  const start = useFormulas();
  // A line with [k] or newData in it is a signature.
  const formulas = BLOCKS.flatMap(({ code }) => code.match(/^=KMEANS.*/gm) ?? []).filter(
    (formula) => !/\((data|newData),/.test(formula),
  );

  test.each(formulas)("%s gives clusters", async (formula) => {
    const [{ cells }] = await readFile(SAMPLE, readFileSync(SAMPLE));
    const rows = unpacked(cells).map((row, i) =>
      row.map((cell, j) => (i && j ? Number(cell) : cell)),
    );
    const { host, call } = await start(rows, { table: true });
    host.addSheet("Orders", ORDER_LINES);
    const model = await call("KMEANS.MODEL", ref("A1:E121"), 4);
    host.settings.set("model:Cluster Analysis (1)", model.flat().join(""));
    // The host calculates nothing, so what Excel would work out is worked out here.
    const worked = {
      Customers: ref("A2:E121"),
      "Customers[#All]": ref("A1:E121"),
      "Customers[@[Name]:[Spend]]": ref("A2:E2"),
      "FILTER(B2:E121, C2:C121>0)": rows.slice(1).map((row) => row.slice(1)),
      "H1:K5": rows.slice(0, 5).map((row) => row.slice(1)),
      "$H$1#": model,
    };
    const [, name, list] = /^=([\w.]+)\((.*)\)$/.exec(formula)!;
    const args = [...`${list},`.matchAll(/ ?("[^"]*"|\w+\(.*\)|[^,]*),/g)].map(
      ([, text]) => worked[text] ?? (/^[A-Z]/.test(text) ? ref(text) : JSON.parse(text || "null")),
    );
    const cluster = name.endsWith("NAMES")
      ? expect.stringMatching(/^(Loyal|Low|High)/)
      : expect.any(Number);
    expect(await call(name, ...args)).toContainEqual([cluster]);
  });
});
