import { Command, Option } from "commander";
import manifest from "../../package.json";
import { OPTION_NAMES, optionOf, type OptionName } from "../analysis/options/options";
import type { OptionEntry } from "../analysis/options/text";
import { series } from "../common/wording";
import { DEFAULT_DIALECT, SQL_DIALECTS, type SqlDialectName } from "../report/scoring/sql/dialects";
import { DEFAULT_TABLE } from "../report/scoring/sql/sql";
import { printable } from "./summary";

export interface Terminal {
  out: (text: string) => void;
  err: (text: string) => void;
  /** Standard error, only where that is a terminal. */
  screen?: NodeJS.WriteStream;
  /** The user's, such as "de-DE". */
  locale?: string;
}

export interface Flags {
  file: string;
  sheet?: string;
  range?: string;
  encoding?: string;
  delimiter?: string;
  out?: string;
  json?: boolean;
  saveModel?: string;
  model?: string;
  refresh?: string;
  addColumns?: boolean;
  scoringSheet?: boolean;
  sql?: string;
  sqlTable?: string;
  sqlDialect?: SqlDialectName;
  geojson?: string;
  verbose?: boolean;
  /** The name of a file. */
  centroids?: string;
  /** The analysis's other options, as they were typed. */
  entries: OptionEntry[];
}

/** Throws a CommanderError once it has printed the help, the version or a mistake. */
export function readFlags(args: readonly string[], terminal: Terminal): Flags {
  const command = new Command("cluster-analysis")
    .description("Sorts the rows of a table into k groups, and writes them to a new workbook.")
    .argument("<file>", "a workbook (.xlsx, .xlsm, .xlsb, .xls, .ods), or a text table of any name")
    .optionsGroup("Clustering:");
  for (const name of OPTION_NAMES) command.addOption(flagFor(name));
  command
    .optionsGroup("Input and output:")
    .option("--sheet <name>", "The sheet to read. Unset: the one with the largest table.")
    .option(
      "--range <cells>",
      "The cells to read, such as A1:D50, B:F or A:A,C:E. Unset: all of them.",
    )
    .option(
      "--encoding <name>",
      "Of a text file, such as utf-8, windows-1251, shift-jis or gbk. Unset: detected.",
    )
    .option(
      "--delimiter <sign>",
      "Between the cells of a text file: comma, semicolon, tab, bar, space or a sign. Unset: detected.",
    )
    .option("--out <file.xlsx>", "The workbook to write. It must not exist yet.")
    .option("--json", "Print the analysis as JSON, and write a workbook only with --out.")
    .option("--save-model <file>", "Write the model to a new file, for --model.")
    .option(
      "--model <file>",
      "Assign the rows to the clusters of a saved model or result workbook.",
    )
    .option(
      "--refresh <file>",
      "Cluster as an earlier result did, keep its numbers and names, and show who moved.",
    )
    .option("--add-columns", "Put each row's cluster and its name beside the copy of the data.")
    .option("--scoring-sheet", "Add a sheet whose ordinary formulas give new rows their cluster.")
    .option("--sql <file>", "Write a SQL query that gives a table's rows their cluster.")
    .option("--sql-table <name>", `The table that the query reads. Unset: ${DEFAULT_TABLE}.`)
    .option(
      "--sql-dialect <name>",
      `The query's database: ${series(Object.keys(SQL_DIALECTS), "or")}. Unset: ${DEFAULT_DIALECT}.`,
    )
    .option("--geojson <file>", "Write the places and their territories, of clusters on the globe.")
    .option("--verbose", "Report progress on standard error.")
    .version(manifest.version, "--version", "Print the version.")
    .helpOption("-h, --help", "Print this help.")
    .addHelpText("after", "\nExample:\n  cluster-analysis customers.xlsx --k 4 --scale zscore")
    .showHelpAfterError("Run cluster-analysis --help to see the options.")
    .configureOutput({
      writeOut: terminal.out,
      writeErr: (text) => terminal.err(text.split("\n").map(printable).join("\n")),
    })
    .exitOverride()
    .parse(args, { from: "user" });

  const given = command.opts<Omit<Flags, "file" | "entries"> & Record<OptionName, unknown>>();
  const entries = OPTION_NAMES.filter((name) => name !== "centroids" && name in given).map(
    (name): OptionEntry => [name, given[name]],
  );
  return { ...given, file: command.args[0], entries };
}

function flagFor(name: OptionName): Option {
  const { help, type, default: preset } = optionOf(name);
  const flag = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  if (name === "centroids") return new Option(`${flag} <file>`, help);
  if (preset === false) return new Option(`${flag} [true|false]`, help);
  const values = `Takes ${type.expects}${preset === undefined ? "" : `; default ${preset}`}.`;
  return new Option(`${name === "k" ? "-k, " : ""}${flag} <value>`, `${help} ${values}`);
}
