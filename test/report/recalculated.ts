import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { SheetPlan } from "../../src/report/plan/sheet-plan";
import { readFile } from "../../src/workbook/file/read/read-file";
import { writeXlsx } from "../workbook/file/write/whole-xlsx";

/** The sheets as LibreOffice works them out. */
export async function recalculated(plans: SheetPlan[]) {
  const folder = mkdtempSync(join(tmpdir(), "cluster-analysis-"));
  try {
    const sheets = plans.map((plan, at) => ({ name: `Sheet ${at + 1}`, plan }));
    writeFileSync(join(folder, "book.xlsx"), await writeXlsx([], sheets));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    const conversion = ["--headless", "--convert-to", "xlsx", "--outdir", "done", "book.xlsx"];
    execFileSync("soffice", [profile, ...conversion], { cwd: folder, stdio: "pipe" });
    return await readFile("book.xlsx", readFileSync(join(folder, "done", "book.xlsx")));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
