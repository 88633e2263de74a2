import { useState } from "react";
import { sheetColumnsOf, type Source } from "../../workbook/source";
import { recallForm } from "../options/remembered";
import type { Choices, TableChoices } from "./choices";

interface ChoicesByTable {
  of: (table: Source) => Choices;
  set: (table: Source, choices: Choices) => void;
}

const UNTOUCHED: TableChoices = { corrections: {}, centroids: "" };

/** Each table keeps its choices while the user clicks elsewhere, or adds rows. All share a form. */
export function useChoices(original: (table: Source) => Source): ChoicesByTable {
  const [form, setForm] = useState(recallForm);
  const [tables, setTables] = useState(new Map<string, TableChoices>());
  return {
    of: (table) => ({ form, ...(tables.get(keyOf(original(table))) ?? UNTOUCHED) }),
    set(table, { form: filled, ...own }) {
      setForm(filled);
      setTables(new Map(tables).set(keyOf(original(table)), own));
    },
  };
}

/** Columns are chosen by their place, so a table with other columns is another table. */
function keyOf(table: Source): string {
  return JSON.stringify([table.sheet, table.areas[0].row, sheetColumnsOf(table)]);
}
