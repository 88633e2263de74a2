import type { ChartBlock } from "../../../report/plan/sheet-plan";
import type { Area } from "../../../table/address";
import { chartText } from "./cell-text";
import { escapeMarkup } from "./shared-strings";
import type { DraftCell, SheetDraft } from "./sheet-draft";

/**
 * Gives each of a chart's references a copy of its cells. Protected View, previews and other
 * programs draw from that copy. `xml` is as hucre wrote it: series by series, x before y.
 */
export function withCachedValues(
  xml: string,
  { sources }: ChartBlock,
  rowAt: SheetDraft["rowAt"],
): string {
  const areas = sources.flatMap(({ x, y }) => [x, y]);
  let next = 0;
  return xml.replace(/<\/c:(num|str)Ref>/g, (end, kind) => {
    const cells = cellsOf(areas[next++], rowAt);
    return (kind === "num" ? numberCache(cells) : textCache(cells)) + end;
  });
}

type Column = (DraftCell | undefined)[];

function cellsOf(area: Area, rowAt: SheetDraft["rowAt"]): Column {
  return Array.from({ length: area.rows }, (_, offset) => rowAt(area.row + offset)[area.column]);
}

/** A bar's label takes its format from here. */
function numberCache(cells: Column): string {
  const format = escapeMarkup(cells[0]?.style?.numFmt ?? "General");
  const values = cells.map((cell) => (Number.isFinite(cell?.value) ? String(cell?.value) : ""));
  return `<c:numCache><c:formatCode>${format}</c:formatCode>${points(values)}</c:numCache>`;
}

function textCache(cells: Column): string {
  const values = cells.map((cell) => escapeMarkup(chartText(String(cell?.value ?? ""))));
  return `<c:strCache>${points(values)}</c:strCache>`;
}

/** A blank is counted, and has no point. */
function points(values: string[]): string {
  const filled = values.map((value, at) => value && `<c:pt idx="${at}"><c:v>${value}</c:v></c:pt>`);
  return `<c:ptCount val="${values.length}"/>${filled.join("")}`;
}
