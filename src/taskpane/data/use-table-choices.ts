import { useState } from "react";
import type { Options } from "../../analysis/options";
import { sheetColumnsOf } from "../../workbook/gather";
import type { Source } from "../../workbook/source";

/** Only what the user changed; the rest is decided at the run, from all of the rows. */
export type Corrections = Pick<Options, "header" | "label" | "columns" | "hiddenRows">;

/** What makes sense for one table only. */
export interface TableChoices {
  corrections: Corrections;
  /** As typed. */
  centroids: string;
}

interface ChoicesByTable {
  of: (table: Source) => TableChoices;
  change: (table: Source, change: Partial<TableChoices>) => void;
}

const UNTOUCHED: TableChoices = { corrections: {}, centroids: "" };

/** Each table keeps its choices while the user clicks elsewhere, or adds rows to it. */
export function useTableChoices(): ChoicesByTable {
  const [choices, setChoices] = useState(new Map<string, TableChoices>());
  const of = (table: Source): TableChoices => choices.get(keyOf(table)) ?? UNTOUCHED;
  return {
    of,
    change: (table, change) =>
      setChoices(new Map(choices).set(keyOf(table), { ...of(table), ...change })),
  };
}

/** Columns are chosen by their place, so a table with other columns is another table. */
function keyOf(table: Source): string {
  return JSON.stringify([table.sheet, table.areas[0].row, sheetColumnsOf(table)]);
}
