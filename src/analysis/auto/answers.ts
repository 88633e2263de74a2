import { count, list, quote } from "../../common/wording";
import { findColumns, placeOf } from "../../table/columns/column-reference";
import type { Shape } from "../../table/layout";
import { findScales } from "../../table/ordered/find-scales";
import { wordColumns } from "../../table/ordered/with-orders";
import type { Settings } from "../options/options";
import { decisionNote, isOpen, type Decision } from "./decision";

/** Ordered answers in words become numbers. */
export function decideOrder(shape: Shape, settings: Settings): Decision | undefined {
  if (!isOpen(settings, "order")) return undefined;
  const named = settings.columns && findColumns(shape.columns, settings.columns, "columns");
  const wanted = wordColumns(shape, settings).filter((column) => named?.includes(column) ?? true);
  const scales = findScales(shape, settings.missingCodes)
    .map(({ order, columns }) => ({
      order,
      columns: columns.filter((one) => wanted.includes(one)),
    }))
    .filter(({ columns }) => columns.length > 0);
  if (scales.length === 0) return undefined;

  const columns = scales.flatMap((scale) => scale.columns).sort((a, b) => a.index - b.index);
  const others = (named ?? shape.columns.filter(({ kind }) => kind === "number"))
    .filter((column) => !columns.includes(column))
    .map(placeOf);
  const note = decisionNote(
    `counted the answers of ${count(columns.length, "question")} as numbers`,
    `Took the words of ${list(columns, ({ name }) => quote(name))} for ordered answers, and counted them from 1.`,
    others.length > 0
      ? { title: "Leave them out", option: "columns", value: others.join(",") }
      : undefined,
  );
  return { options: { order: scales.map(({ order }) => order) }, notes: [note] };
}
