import type { ReactElement } from "react";
import { list } from "../../common/wording";
import type { TableBlock } from "../../report/plan/sheet-plan";

/** The page cannot calculate, and empty cells would look like answers that are missing. */
export function FormulaNote({ table }: { table: TableBlock }): ReactElement | null {
  const calculated = table.columns.filter(({ formula }) => formula !== undefined);
  if (calculated.length === 0) return null;
  return (
    <p className="formula-note">
      The formulas under {list(calculated, ({ heading }) => heading)} calculate when the downloaded
      file is opened.
    </p>
  );
}
