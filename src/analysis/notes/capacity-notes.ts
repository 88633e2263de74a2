import { byHand, orInPane, say } from "../../common/message";
import { note, type Note } from "../../common/notes";
import { extent, sum } from "../../common/numbers";
import { count, plainNumber, quote } from "../../common/wording";
import { placeOf } from "../../table/columns/column-reference";
import type { Column } from "../../table/columns/columns";
import { servesMethod } from "../options/applicability";
import type { PreparedTable } from "../prepare/prepare-table";

/** Without a load they count rows, which cannot be meant if each has room for more than there are. */
export function idleCapacityNotes(input: PreparedTable): Note[] {
  const { capacities, load, method } = input.settings;
  if (!capacities || load !== undefined || !servesMethod("capacities", method)) return [];
  const [{ lowest }, rows] = [extent(capacities), input.table.gridRows.length];
  if (lowest <= rows) return [];

  const finding = say`With no load chosen, the capacities count rows. The smallest is ${plainNumber(lowest)}
    and there are only ${count(rows, "row")}, so they limit nothing.`;
  const likely = likelyLoad(input, sum(capacities));
  if (!likely) {
    const remedy = orInPane(say`name it in {load}`, say`give it {load}`);
    return [
      note("capacities-as-rows", say`${finding} If they are of a column's total, ${remedy}.`),
    ];
  }
  const name = quote(likely.column.name);
  const message = say`${finding} They may be meant for ${name}, which adds up to ${plainNumber(likely.total)}.`;
  const remedy = byHand(orInPane(say`If so, set {load} to ${name}.`, say`If so, give it {load}.`));
  const fix = {
    title: `Use ${name} as the load`,
    option: "load",
    value: placeOf(likely.column),
  } as const;
  return [note("capacities-as-rows", [...message, ...remedy], fix)];
}

/** Of the spare columns of amounts, the one whose total is most like the room that there is. */
function likelyLoad(
  { layout: { grid, columns, inputs, pinned }, table }: PreparedTable,
  room: number,
): { column: Column; total: number } | undefined {
  const taken = new Set([pinned, ...inputs.map(({ column }) => column)]);
  const misfit = (total: number): number => Math.abs(Math.log(total / room));
  return columns
    .filter((column) => column.kind === "number" && column.tally.lowest >= 0 && !taken.has(column))
    .map((column) => {
      const { numbers } = grid.parsed[column.index];
      return { column, total: sum(table.gridRows.map((row) => numbers[row] || 0)) };
    })
    .sort((a, b) => misfit(a.total) - misfit(b.total))
    .at(0);
}
