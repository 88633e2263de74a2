import { resolve } from "node:path";
import { CommanderError } from "commander";
import { isRefusal, Refusal } from "../common/message";
import { published } from "../common/notes";
import type { Threads } from "../engine/parallel/scheduler";
import { addToTable } from "../jobs/add-columns";
import { writeScoringSheet } from "../jobs/run";
import { databaseOf } from "../report/scoring/sql/dialects";
import { sqlFor } from "../report/scoring/sql/sql";
import { xlsxPieces } from "../workbook/file/write/write-xlsx";
import { sourceAddress } from "../workbook/source";
import { localAnalyst } from "../workers/questions";
import { freeResultPath, requireNewFile, writeNewFile } from "./disk";
import { readFlags, type Flags, type Terminal } from "./flags";
import { openInput, selectInput } from "./input";
import { chooseJob } from "./jobs";
import { jsonPieces } from "./json";
import { reporterFor, type Reporter } from "./progress";
import { printable, summary } from "./summary";
import { ZlibEntry } from "./zlib-entry";

export const REFUSED = 2;

/** Runs the command, and gives its exit status. */
export async function run(
  args: readonly string[],
  terminal: Terminal,
  threads?: Threads,
): Promise<number> {
  try {
    const flags = readFlags(args, terminal);
    const reporter = reporterFor(terminal, flags.verbose);
    await perform(flags, terminal, reporter, threads).finally(reporter.clear);
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : REFUSED;
    if (!isRefusal(error)) throw error;
    terminal.err(`${printable(error.message)}\n`);
    return REFUSED;
  }
}

async function perform(
  flags: Flags,
  terminal: Terminal,
  { clear, ...control }: Reporter,
  threads?: Threads,
): Promise<void> {
  const answerTo = await chooseJob(flags);
  const out = flags.out ?? (flags.json ? undefined : freeResultPath(flags.file));
  checkOutputs(flags);

  control.onProgress?.({ phase: "reading", fraction: 0 });
  const workbook = await openInput(flags, terminal.locale);
  if (out !== undefined && flags.out === undefined) requireNewFile(out);
  const { source, notes } = await selectInput(workbook, flags);
  const analyst = localAnalyst(threads);
  const { json, model, geoJson, report } = await answerTo({
    workbook,
    analyst,
    source,
    control,
  });
  json.notes.unshift(...notes);

  // Whatever may refuse the model comes before the first file is written.
  const query =
    flags.sql === undefined
      ? ""
      : sqlFor(model, { table: flags.sqlTable, dialect: flags.sqlDialect });
  const written: string[] = [];
  const addition = report && flags.addColumns && (await addToTable(workbook, source, report.rows));
  if (report && out !== undefined) {
    const name = await report.write();
    if (flags.scoringSheet) await writeScoringSheet(workbook, { name, model });
    const contents = { sheets: [workbook.activeSheet], results: workbook.results, models: [] };
    const newEntry = (path: string): ZlibEntry => new ZlibEntry(path);
    await writeNewFile(out, await xlsxPieces(contents, { ...control, newEntry }));
    written.push(out);
  }
  for (const [path, text] of [
    [flags.saveModel, `${JSON.stringify(model, null, 2)}\n`],
    [flags.sql, query],
    [flags.geojson, geoJson],
  ]) {
    if (path === undefined || text === undefined) continue;
    await writeNewFile(path, text);
    written.push(path);
  }

  clear();
  if (flags.json || !report) {
    for (const piece of jsonPieces(published(json))) terminal.out(piece);
    return;
  }
  terminal.out(`${summary(sourceAddress(source), report.tables, json.notes, report.remark)}\n`);
  if (addition) terminal.out(`${printable([addition.message, ...addition.remarks].join(" "))}\n`);
  for (const path of written) terminal.out(`Wrote ${printable(path)}\n`);
}

function checkOutputs(flags: Flags): void {
  const { out, saveModel, json, scoringSheet, addColumns, sql, sqlTable, sqlDialect, geojson } =
    flags;
  if (out !== undefined && !/\.xlsx$/i.test(out)) {
    throw new Refusal(`--out is "${out}", but it must end in .xlsx.`);
  }
  if ((scoringSheet || addColumns) && json && out === undefined) {
    const flag = scoringSheet ? "--scoring-sheet" : "--add-columns";
    throw new Refusal(`${flag} needs a workbook, and --json writes none. Add --out.`);
  }
  for (const [part, given] of Object.entries({ table: sqlTable, dialect: sqlDialect })) {
    if (given === undefined || sql !== undefined) continue;
    throw new Refusal(
      `--sql-${part} names the ${part} of a query. Add --sql and a file for the query.`,
    );
  }
  if (sqlDialect !== undefined) databaseOf(sqlDialect);
  const flagsByPath = new Map<string, string>();
  for (const [flag, path] of Object.entries({ out, "save-model": saveModel, sql, geojson })) {
    if (path === undefined) continue;
    const other = flagsByPath.get(resolve(path));
    if (other) {
      throw new Refusal(
        `--${other} and --${flag} name the same file. Give each a name of its own.`,
      );
    }
    flagsByPath.set(resolve(path), flag);
    requireNewFile(path);
  }
}
