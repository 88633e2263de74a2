import type { ChosenOptions } from "../analysis/options/options";
import { say } from "../common/message";
import { note, type Fix, type Note } from "../common/notes";
import { quote } from "../common/wording";
import { mapRows, rowAt } from "../table/cell-store";
import type { Contents } from "../workbook/workbook";

const CODE = "ambiguous-delimiter";

/**
 * Lines such as 1,5 are two columns, unless `decimal` says that their commas are decimal. The notes
 * include the file's own.
 */
export function settleCommas(
  { cells, hints, mayBeOneColumn, notes = [] }: Contents,
  decimal: ChosenOptions["decimal"],
): Contents & { notes: Note[] } {
  if (!mayBeOneColumn || decimal === "point") return { cells, hints, notes: [...notes] };
  const example = quote(rowAt(cells, 0).join(","));
  if (decimal === "comma") {
    const message = `Read each line, such as ${example}, as one number with a decimal comma.`;
    return {
      cells: mapRows(cells, (row) => [row.join(",")]),
      hints,
      notes: [...notes, { code: CODE, message }],
    };
  }
  const message = say`Read each line, such as ${example}, as two columns.
    If it is one number with a decimal comma, set {decimal=comma}.`;
  const fix: Fix = { title: "Read as one column", option: "decimal", value: "comma" };
  return { cells, hints, notes: [...notes, note(CODE, message, fix)] };
}
