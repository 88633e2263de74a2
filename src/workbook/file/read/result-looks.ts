// How the results in an opened workbook look, which their copies keep.
import { readXlsx, type CellStyle, type ConditionalRule, type Sheet } from "hucre/xlsx";
import { isCompanionSheet } from "../../../report/sheets/sheet-names";
import { parseArea, type Area } from "../../../table/address";
import type { Position } from "../../../table/cells";
import type { FileSheet } from "../file-sheet";
import { resultTables } from "../result-tables";
import { elements, linksOf, outlineOf, textParts } from "./xlsx-outline";

export interface Look {
  frame: Pick<Sheet, "columns" | "conditionalRules" | "pageSetup" | "rowBreaks" | "view">;
  printArea?: Area;
  /** Laid out like the cells, down to `STYLED_ROWS`. Cells that look alike share one object. */
  styles: CellStyle[][];
  rowHeights: Map<number, number>;
  links: { at: Position; location: string }[];
  charts: KeptChart[];
}

export interface KeptChart {
  area: Area;
  description?: string;
  /** Its whole part. */
  xml: string;
}

/** Below them there is only a long table, whose rows look alike. */
export const STYLED_ROWS = 2_000;
/** In a drawing's units, of which a point has 12,700. */
const HALF_CELL = { row: 95_000, col: 400_000 };
const OUR_RULES = ["cellIs", "colorScale"];

/** By the sheet's name. A file that is no .xlsx, or whose styles cannot be read, gives none. */
export async function resultLooks(
  file: Uint8Array,
  sheets: readonly FileSheet[],
): Promise<Map<string, Look>> {
  const names = sheets
    .filter((sheet) => isCompanionSheet(sheet.name) || resultTables(sheet).centroids)
    .map(({ name }) => name);
  if (names.length === 0) return new Map();
  try {
    const book = await readXlsx(file, { sheets: names, readStyles: true, maxRows: STYLED_ROWS });
    const parts = textParts(file, /\.rels$|(drawings|charts).[^/]*\.xml$/i);
    const paths = new Map(outlineOf(file)?.map(({ name, path }) => [name, path]));
    return new Map(
      book.sheets.map((sheet) => [
        sheet.name,
        { ...lookOf(sheet), charts: chartsOn(paths.get(sheet.name) ?? "/", parts) },
      ]),
    );
  } catch {
    // The values are read already, and the new results must not be lost for the old ones' look.
    return new Map();
  }
}

function lookOf(sheet: Sheet): Omit<Look, "charts"> {
  const { columns, conditionalRules, rowBreaks, view, cells = [], rowDefs = [] } = sheet;
  const { printArea = "", ...pageSetup } = sheet.pageSetup ?? {};
  const look: Omit<Look, "charts"> = {
    frame: {
      columns: columns?.map(({ width, hidden }) => ({ width, hidden })),
      conditionalRules: conditionalRules
        ?.filter(({ type }) => OUR_RULES.includes(type))
        .map(withSolidFill),
      pageSetup,
      rowBreaks,
      view: { showGridLines: view?.showGridLines },
    },
    printArea: parseArea(printArea) ?? undefined,
    styles: [],
    rowHeights: new Map(),
    links: [],
  };
  for (const [row, { height }] of rowDefs) if (height) look.rowHeights.set(row, height);
  const shared = new Map<string, CellStyle>();
  for (const [place, { style, hyperlink }] of cells) {
    const [row, column] = place.split(",").map(Number);
    if (hyperlink?.location) look.links.push({ at: { row, column }, location: hyperlink.location });
    if (!style) continue;
    const key = JSON.stringify(style);
    shared.set(key, shared.get(key) ?? style);
    (look.styles[row] ??= [])[column] = shared.get(key) ?? style;
  }
  return look;
}

/** A spreadsheet saves a rule's fill as a background colour alone, which hucre reads as no fill. */
function withSolidFill(rule: ConditionalRule): ConditionalRule {
  const fill = rule.style?.fill;
  if (fill?.type !== "pattern" || !fill.bgColor) return rule;
  return {
    ...rule,
    style: { ...rule.style, fill: { ...fill, pattern: "solid", fgColor: fill.bgColor } },
  };
}

/** Not those that need further parts, such as a picture. */
function chartsOn(sheetPath: string, parts: Map<string, string>): KeptChart[] {
  const drawing = linksOf(parts, sheetPath).find(({ type }) => type === "drawing")?.path;
  if (!drawing) return [];
  const links = linksOf(parts, drawing);
  const frames = parts.get(drawing)?.match(/<((?:\w+:)?twoCellAnchor)\b.*?<\/\1>/gs) ?? [];
  return frames.flatMap((frame) => {
    const id = elements(frame, "chart").at(0)?.id;
    const xml = parts.get(links.find((link) => link.id === id)?.path ?? "");
    if (!xml || /\sr:(id|embed)=/.test(xml)) return [];
    const [[row, endRow], [column, endColumn]] = [edgesOf(frame, "row"), edgesOf(frame, "col")];
    const area = { row, column, rows: endRow - row, columns: endColumn - column };
    return { area, xml, description: elements(frame, "cNvPr").at(0)?.descr };
  });
}

/** The first and the last, each moved to the nearest gridline. */
function edgesOf(frame: string, line: keyof typeof HALF_CELL): number[] {
  const edges = frame.matchAll(new RegExp(`\\b${line}>(\\d+)<.*?${line}Off>(-?\\d+)<`, "gs"));
  return Array.from(
    edges,
    ([, place, offset]) => Number(place) + Number(Number(offset) > HALF_CELL[line]),
  );
}
