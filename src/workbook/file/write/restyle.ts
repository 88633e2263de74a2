// The copy of an earlier result gets back its styles, links, print setup and charts.
import type { SheetChart } from "hucre/xlsx";
import { quotedSheet } from "../../source";
import { STYLED_ROWS, type KeptChart, type Look } from "../read/result-looks";
import { escapeMarkup } from "./shared-strings";
import { anchorOver, reference, type DraftRow, type SheetDraft } from "./sheet-draft";

export interface Restyled {
  draft: SheetDraft;
  /** The parts that must take the place of the draft's charts, in their order. */
  charts: string[];
}

/** `sheetNames` are those of all the copies. A chart that reads from another sheet is left out. */
export function restyled(
  copy: SheetDraft,
  look: Look | undefined,
  sheetNames: readonly string[],
): Restyled {
  if (!look) return { draft: copy, charts: [] };
  const charts = look.charts.filter(({ xml }) => readsOnly(sheetNames, xml));
  const draft: SheetDraft = {
    ...copy,
    frame: { ...copy.frame, ...look.frame, charts: charts.map(placeholder) },
    printArea: look.printArea && reference(copy.frame.name, look.printArea),
    size: {
      rows: Math.max(copy.size.rows, look.styles.length),
      columns: look.styles.reduce((most, { length }) => Math.max(most, length), copy.size.columns),
    },
    styles: [...new Set(look.styles.flat())],
    rowAt: (row) => styledRow(copy.rowAt(row), row, look),
    rowHeights: look.rowHeights,
    // `SheetData` needs the first column for itself.
    links: look.links.filter(({ at }) => at.column > 0),
  };
  return { draft, charts: charts.map(({ xml }) => xml) };
}

function styledRow(cells: DraftRow, row: number, look: Look): DraftRow {
  const styles = look.styles.at(Math.min(row, STYLED_ROWS - 1)) ?? [];
  const styled = cells.map((cell, column) => cell && { ...cell, style: styles[column] });
  // Such as the band of a heading that runs on over empty cells.
  look.styles[row]?.forEach((style, column) => (styled[column] ??= { value: null, style }));
  return styled;
}

function readsOnly(sheetNames: readonly string[], chartXml: string): boolean {
  const spellings = sheetNames.flatMap((name) => [name, quotedSheet(name)]).map(escapeMarkup);
  return [...chartXml.matchAll(/<(?:\w+:)?f>([^<]*)!/g)].every(([, sheet]) =>
    spellings.includes(sheet.replaceAll("&apos;", "'")),
  );
}

/** It makes hucre write the drawing around a chart's part. */
function placeholder({ area, description }: KeptChart): SheetChart {
  return {
    type: "line",
    series: [{ values: "A1" }],
    anchor: anchorOver(area),
    altText: description,
  };
}
