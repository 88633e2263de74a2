import { hasLeadingZero, kindOf, showsDate, textReader } from "./cell-value";
import type { Grid } from "./grid";
import { distinctNames, tidyName } from "./names";
import type { RowRoles } from "./rows";

/** Only a "number" column is used without being asked for. */
export type ColumnKind =
  "number" | "id" | "clusters" | "code" | "date" | "sparse" | "text" | "empty";

export interface Column {
  index: number;
  /** The heading, made distinct; "Column C" where there is none. */
  name: string;
  hasHeading: boolean;
  kind: ColumnKind;
  numberFormat: string;
  hasNumbers: boolean;
  /** The row of a cell that shows why the column is of its kind. */
  exampleRow: number | undefined;
}

interface Tally {
  numbers: number;
  texts: number;
  hasFractions?: boolean;
  firstNumber?: number;
  firstText?: number;
  firstCode?: number;
}

const ID_WORDS = new Set(["id", "identifier", "zip", "zipcode", "postcode", "sku", "rownames"]);
const ID_HEADINGS = new Set(["#", "no", "no.", "nr", "nr.", "row", "code", "key"]);
const ID_ENDING = /\S\s*#$|[\s_](no|nr|code)\.?$/i;
/** "Sales per SKU" is a measure, though it names an ID. */
const MEASURE_WORDS = new Set(["per", "by", "in"]);

export function describeColumns(grid: Grid, { headerRow, dataRows }: RowRoles): Column[] {
  const headerCells = headerRow === null ? [] : grid.cells[headerRow];
  const headingText = textReader();
  const headings = Array.from({ length: grid.width }, (_, index) =>
    tidyName(headingText(headerCells[index])),
  );
  const names = distinctNames(
    headings.map((text, index) => text || `Column ${grid.letters(index)}`),
  );

  return tallyColumns(grid, dataRows).map((tally, index) => {
    const numberFormat = grid.hints.numberFormats?.[index] ?? "General";
    const kind = kindOfColumn(tally, headings[index], numberFormat, dataRows.length);
    return {
      index,
      name: names[index],
      hasHeading: headings[index] !== "",
      kind,
      numberFormat,
      hasNumbers: tally.numbers > 0,
      exampleRow: kind === "text" ? tally.firstText : (tally.firstCode ?? tally.firstNumber),
    };
  });
}

function tallyColumns({ cells, width }: Grid, dataRows: readonly number[]): Tally[] {
  const tallies = Array.from({ length: width }, (): Tally => ({ numbers: 0, texts: 0 }));
  for (const row of dataRows) {
    cells[row].forEach((cell, column) => {
      const tally = tallies[column];
      const kind = kindOf(cell);
      if (kind === "number") {
        tally.numbers++;
        tally.firstNumber ??= row;
        tally.hasFractions ||= !Number.isInteger(Number(cell));
        if (hasLeadingZero(cell)) tally.firstCode ??= row;
      } else if (kind === "text") {
        tally.texts++;
        tally.firstText ??= row;
      }
    });
  }
  return tallies;
}

function kindOfColumn(tally: Tally, heading: string, format: string, rows: number): ColumnKind {
  if (tally.numbers + tally.texts === 0) return "empty";
  if (tally.texts > tally.numbers) return "text";
  if (tally.firstCode !== undefined) return "code";
  if (showsDate(format)) return "date";
  // =KMEANS() spills beside its data, and so becomes part of the block that a click selects.
  if (heading === "Cluster") return "clusters";
  if (!tally.hasFractions && namesAnId(heading)) return "id";
  return tally.numbers < rows / 2 ? "sparse" : "number";
}

/** By whole words, so that "CustomerID" and "order_id" count, and "Paid" and "Humid" do not. */
function namesAnId(heading: string): boolean {
  const words = heading
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .split(/[^\p{L}]+/u);
  if (words.some((word) => MEASURE_WORDS.has(word))) return false;
  return (
    ID_HEADINGS.has(heading.toLowerCase()) ||
    ID_ENDING.test(heading) ||
    words.some((word) => ID_WORDS.has(word))
  );
}
