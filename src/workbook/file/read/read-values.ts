import { strToU8, zipSync } from "fflate";
import { readXlsx, type MergeRange } from "hucre/xlsx";
import type { Cell } from "../../../table/cells";
import { serialOfIsoDate } from "./dates";
import { DAMAGED, Unreadable } from "./unreadable";

const ISO_DATE_CELL = /\st="d"([^>]*>\s*(?:<f\b[^>]*>(?:[^<]*<\/f>)?\s*)?<v>)([^<]+)/g;
const EMPTY_CELL = /<c(\s[^>]*)?(?:\/>|>\s*(?:<v\s*\/>|<v>\s*<\/v>)?\s*<\/c>)/g;
const FORMULA_WITHOUT_RESULT =
  /<c(\s[^>]*)?>\s*<f\b[^>]*(?:\/>|>([^<]*)<\/f>)\s*(<v\s*\/>|<v><\/v>)?\s*<\/c>/g;
const SHARED_STRING_CELL = /\st=["']s["'][^>]*>\s*<v>(\d+)/g;
const TYPE = /\st=["'](\w*)["']/;
const CELL_WITHOUT_ADDRESS = /<c(?=[\s/>])(?![^>]*\sr=)/;

/**
 * The values of each worksheet, with dates as serial numbers counted from `epoch`.
 *
 * hucre reads them from a stand-in workbook that holds nothing else. So no chart sheet or pivot
 * table can make it fail, and it sees no number format: it would turn what it takes for a date,
 * some currencies included, into a Date, which rounds the number or loses it.
 */
export async function readValues(
  sheetXmls: string[],
  stringsXml: string,
  epoch: number,
): Promise<Cell[][][]> {
  // hucre would read either fault as blank cells.
  const strings = stringsXml.match(/<si\b/g)?.length ?? 0;
  if (sheetXmls.some((xml) => !isWhole(xml) || lacksString(xml, strings))) {
    throw new Unreadable(DAMAGED);
  }

  const prepared = sheetXmls.map((xml) =>
    dropEmptyCells(showUncalculated(convertIsoDates(dropPhonetics(xml), epoch))),
  );
  const { sheets } = await readXlsx(standInWorkbook(prepared, stringsXml));
  return sheets.map(({ rows, merges = [] }) => {
    const cells = rows as Cell[][];
    for (const merge of merges) keepOnlyTopLeft(cells, merge);
    return cells;
  });
}

function standInWorkbook(sheetXmls: string[], stringsXml: string): Uint8Array {
  const link = (type: string, name: string): string =>
    `<Relationship Id="${name}" Type="/${type}" Target="${name}.xml"/>`;
  const names = sheetXmls.map((_xml, index) => `sheet${index}`);
  const sheets = names.map((name) => `<sheet name="${name}" r:id="${name}"/>`);
  const links = [link("sharedStrings", "strings"), ...names.map((name) => link("worksheet", name))];
  const parts = [
    ["[Content_Types].xml", "<Types/>"],
    ["_rels/.rels", `<Relationships>${link("officeDocument", "workbook")}</Relationships>`],
    ["workbook.xml", `<workbook><sheets>${sheets.join("")}</sheets></workbook>`],
    ["_rels/workbook.xml.rels", `<Relationships>${links.join("")}</Relationships>`],
    ["strings.xml", stringsXml],
    ...names.map((name, index) => [`${name}.xml`, sheetXmls[index]]),
  ];
  return zipSync(Object.fromEntries(parts.map(([path, xml]) => [path, strToU8(xml)])), {
    level: 0,
  });
}

function isWhole(sheetXml: string): boolean {
  return /<\/worksheet>|<worksheet\b[^>]*\/>/.test(sheetXml);
}

function lacksString(sheetXml: string, strings: number): boolean {
  for (const [, position] of sheetXml.matchAll(SHARED_STRING_CELL)) {
    if (Number(position) >= strings) return true;
  }
  return false;
}

/** hucre would append the reading aid of Japanese text to the text itself. */
function dropPhonetics(xml: string): string {
  return xml.replace(/<rPh\b.*?<\/rPh>/gs, "");
}

/** Strict Open XML may store a date as text, in a cell of type "d". */
function convertIsoDates(xml: string, epoch: number): string {
  return xml.replace(ISO_DATE_CELL, (cell, tags: string, text: string) => {
    const serial = serialOfIsoDate(text, epoch);
    return serial === null ? cell : `${tags}${serial}`;
  });
}

/** Scripts often save formulas without results. As blanks, they would pass for missing values. */
function showUncalculated(xml: string): string {
  return xml.replace(
    FORMULA_WITHOUT_RESULT,
    (cell, attributes: string = "", formula: string = "", emptyResult?: string) =>
      emptyResult && TYPE.exec(attributes)?.[1] === "str"
        ? cell
        : `<c${attributes.replace(TYPE, "")} t="str"><v>=${formula}</v></c>`,
  );
}

/** One formatted but empty cell in a far corner would make hucre fill the sheet up to it. */
function dropEmptyCells(xml: string): string {
  if (!CELL_WITHOUT_ADDRESS.test(xml)) return xml.replace(EMPTY_CELL, "");
  // A cell without an address takes its place from the cell before it, even an empty one. Its type
  // has to go, or hucre would read it as FALSE or as the first shared string.
  return xml.replace(
    EMPTY_CELL,
    (_cell, attributes: string = "") => `<c${attributes.replace(TYPE, "")}/>`,
  );
}

/** The other cells of a merged range can keep old values, which nobody sees. */
function keepOnlyTopLeft(cells: Cell[][], merge: MergeRange): void {
  cells.slice(merge.startRow, merge.endRow + 1).forEach((row, index) => {
    row.fill(null, merge.startCol + (index === 0 ? 1 : 0), merge.endCol + 1);
  });
}
