import { note, type Note } from "../../common/notes";
import { say } from "../../common/message";
import { list, quote } from "../../common/wording";
import { cellAt } from "../../table/cell-store";
import { placeOf } from "../../table/columns/column-reference";
import type { Column } from "../../table/columns/columns";
import type { Layout } from "../../table/layout";
import { nameKey } from "../../table/names";
import { Holds } from "../../table/values/parsed-column";
import { servesMethod } from "../options/applicability";
import type { PreparedTable } from "../prepare/prepare-table";

/** For a column in which the user has typed clusters' `names` beside a few rows, to no effect. */
export function pinsOffer({ layout, settings }: PreparedTable, names: readonly string[]): Note[] {
  if (settings.pinned || !servesMethod("pinned", settings.method)) return [];
  const { label, weights, load, value, outcome, inputs, ignored = [] } = layout;
  const taken = [
    label,
    weights,
    load,
    value,
    outcome,
    ...ignored,
    ...inputs.map((one) => one.column),
  ];
  // A sparse column of small numbers is far more often a count than a list of pins.
  const keys = new Set(names.filter((name) => Number.isNaN(Number(name))).map(nameKey));
  for (const column of layout.columns.filter((one) => !taken.includes(one))) {
    const entries = sparseEntries(layout, column);
    const named = entries.filter((text) => keys.has(nameKey(text)));
    if (named.length === 0 || 2 * named.length < entries.length) continue;
    const fix = { title: "Pin these rows", option: "pinned", value: placeOf(column) } as const;
    return [
      note(
        "pins-offered",
        say`${quote(column.name)} names a cluster beside some rows (${list([...new Set(named)].sort(), quote)}),
        but was not used. To put those rows in those clusters, set {pinned=${column.name}}.`,
        fix,
      ),
    ];
  }
  return [];
}

/** None unless most of its cells are blank. */
function sparseEntries({ grid, dataRows }: Layout, { index }: Column): string[] {
  const { holds } = grid.parsed[index];
  const filled = dataRows.filter((row) => holds[row] !== Holds.Blank);
  if (2 * filled.length >= dataRows.length) return [];
  return filled.map((row) => String(cellAt(grid.cells, row, index)).trim());
}
