import { tableArea, type ChartBlock, type SheetPlan } from "../../../report/plan/sheet-plan";
import { intersect, type Area } from "../../../table/address";
import type { Cell } from "../../../table/cells";
import { chartText } from "./cell-text";
import { escapeMarkup } from "./shared-strings";

/**
 * Gives each of a chart's references a copy of its cells. Protected View, previews and other
 * programs draw from that copy. `xml` is as hucre wrote it: series by series, x before y.
 */
export function withCachedValues(xml: string, { sources }: ChartBlock, data: SheetPlan): string {
  const areas = sources.flatMap(({ x, y }) => [x, y]);
  let next = 0;
  return xml.replace(/<\/c:(num|str)Ref>/g, (end, kind) => {
    const cells = cellsOf(areas[next++], data);
    return (kind === "num" ? numberCache(cells) : textCache(cells)) + end;
  });
}

interface Column {
  cells: Cell[];
  numberFormat?: string;
}

/** A chart's data are the values of tables. */
function cellsOf(area: Area, { tables }: SheetPlan): Column {
  const table = tables.find((one) => intersect(tableArea(one), area));
  const column = table?.columns[area.column - table.at.column];
  const first = area.row - (table?.at.row ?? 0) - 1;
  return {
    cells: Array.from({ length: area.rows }, (_, offset) => column?.values[first + offset] ?? null),
    numberFormat: column?.numberFormats?.[first] ?? column?.numberFormat,
  };
}

/** A bar's label takes its format from here. */
function numberCache({ cells, numberFormat = "General" }: Column): string {
  const format = escapeMarkup(numberFormat);
  const values = cells.map((cell) => (Number.isFinite(cell) ? String(cell) : ""));
  return `<c:numCache><c:formatCode>${format}</c:formatCode>${points(values)}</c:numCache>`;
}

function textCache({ cells }: Column): string {
  const values = cells.map((cell) => escapeMarkup(chartText(String(cell ?? ""))));
  return `<c:strCache>${points(values)}</c:strCache>`;
}

/** A blank is counted, and has no point. */
function points(values: string[]): string {
  const filled = values.map((value, at) => value && `<c:pt idx="${at}"><c:v>${value}</c:v></c:pt>`);
  return `<c:ptCount val="${values.length}"/>${filled.join("")}`;
}
