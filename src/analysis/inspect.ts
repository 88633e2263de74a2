import { isRefusal, type MessageParts } from "../common/message";
import type { Note } from "../common/notes";
import { atOnce } from "../common/progress";
import { placeOf } from "../table/columns/column-reference";
import type { Column, ColumnKind } from "../table/columns/columns";
import { distributionOf, type Distribution } from "../table/columns/distribution";
import { canDescribe } from "../table/columns/unused-columns";
import type { Layout } from "../table/layout";
import type { Order } from "../table/ordered/order";
import { possibleOrders } from "../table/ordered/with-orders";
import { readTable } from "../table/read-table";
import type { Reading } from "./auto/reading";
import { readingNotes } from "./notes/data-notes";
import { requireNoConflict } from "./options/conflicts";
import { methodOf } from "./options/options";
import { prepareTable, readingOf, type RunInput } from "./prepare/prepare-table";
import { workloadOf, type Workload } from "./prepare/workload";

export type ColumnRole =
  | "label"
  | "number"
  | "category"
  | "tokens"
  | "weights"
  | "load"
  | "pinned"
  | "value"
  | "outcome"
  | "unused"
  | "ignored";

/** The roles that a column can have while it is clustered on. Each is also the name of its option. */
export const SECOND_ROLES = ["value", "outcome"] as const;
export type SecondRole = (typeof SECOND_ROLES)[number];

const COLUMN_LISTS = ["columns", "log", "signedLog"] as const;

export interface InspectedColumn extends Distribution {
  /** As options name it, such as "#3". */
  place: string;
  name: string;
  /** What the header row alone calls it. */
  plainName: string;
  /** Only under `groupBy`: what it is called among the order lines, or null for a figure. */
  nameInLines?: string | null;
  hasHeading: boolean;
  kind: ColumnKind;
  role: ColumnRole;
  /** Only of one that is clustered on. */
  secondRole?: SecondRole;
  /** It can be used as numbers. */
  hasNumbers: boolean;
  /** Left unused, it is in the profiles. */
  canDescribe: boolean;
  /** The options in which `auto` has named it. */
  namedByAuto?: (typeof COLUMN_LISTS)[number][];
  /** What its answers in words are counted by. */
  order?: Order;
  /** Where they are not, but are few enough: the order that was recognised, or else the alphabet's. */
  possibleOrder?: Order;
}

/** How a run would read the cells, as plain data. */
export interface Inspection {
  /** Its number on the sheet. */
  headerRow: number | null;
  /** How many are data. */
  rows: number;
  /** Only under `groupBy`: how many lines they were made from. */
  lines?: number;
  columns: InspectedColumn[];
  notes: Note[];
  /** The refusal that a run would meet in the data. */
  problem: MessageParts | null;
  /** Only where there is none. */
  workload?: Workload;
}

/** Refuses only options that name what is not there. Conflicts among them are a `problem`. */
export function inspect(run: RunInput): Inspection {
  const reading = atOnce(readingOf(run));
  const { layout } = reading;
  const { grid, headerRow, dataRows, columns, grouping } = layout;
  const roles = rolesOf(layout);
  const { decided, ...verdict } = outlook(reading);
  const possible = possibleOrders(layout, run.settings.missingCodes);
  return {
    headerRow: headerRow === null ? null : grid.rowNumber(headerRow),
    rows: dataRows.length,
    ...(grouping && { lines: grouping.lines.dataRows.length }),
    columns: columns.map((column) => {
      const { name, plainName, hasHeading, kind, hasNumbers, order } = column;
      const role = roles.get(column) ?? "unused";
      const secondRole = SECOND_ROLES.find((one) => layout[one] === column);
      const possibleOrder = possible.get(column);
      const facts = { place: placeOf(column), name, plainName, hasHeading, kind, role, hasNumbers };
      const namedByAuto =
        decided && COLUMN_LISTS.filter((list) => decided.options[list]?.includes(facts.place));
      return {
        ...facts,
        canDescribe: canDescribe(layout, column),
        ...distributionOf(layout, column, role),
        ...(decided && { namedByAuto }),
        ...(secondRole && secondRole !== role && { secondRole }),
        ...(grouping && { nameInLines: grouping.lines.columns.at(column.index)?.name ?? null }),
        ...(order && { order }),
        ...(possibleOrder && { possibleOrder }),
      };
    }),
    ...verdict,
  };
}

function rolesOf({
  label,
  weights,
  load,
  pinned = null,
  value,
  outcome,
  ignored,
  inputs,
}: Layout): Map<Column | null, ColumnRole> {
  const used = inputs.map(({ column, role }) => [column, role] as const);
  return new Map<Column | null, ColumnRole>([
    ...Array.from(ignored ?? [], (column) => [column, "ignored"] as const),
    [label, "label"],
    [outcome, "outcome"],
    [value, "value"],
    [load, "load"],
    [pinned, "pinned"],
    [weights, "weights"],
    ...used,
  ]);
}

function outlook(
  reading: Reading,
): Pick<Inspection, "notes" | "problem" | "workload"> & Pick<Reading, "decided"> {
  const { layout, settings } = reading;
  try {
    const table = readTable(layout, requireNoConflict(settings));
    const input = atOnce(prepareTable(reading, table));
    methodOf(input.settings).requireColumns?.(input.prepared, input.settings);
    const workload = workloadOf(input.prepared);
    return { notes: readingNotes(input), problem: null, workload, decided: input.decided };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { notes: layout.notes, problem: error.parts, decided: reading.decided };
  }
}
