import { strToU8, zipSync } from "fflate";
import { readXlsx, type MergeRange, type Sheet } from "hucre/xlsx";
import type { Cell } from "../../../table/cells";
import type { FileSheet } from "../file-sheet";
import { serialOfIsoDate, showsCalendarDate } from "./dates";
import { DAMAGED, Unreadable } from "./unreadable";

export type Grid = Pick<FileSheet, "cells" | "numberFormats" | "hiddenRows">;

/** What the cells of all a workbook's sheets depend on. */
export interface SharedParts {
  stringsXml: string | undefined;
  /** By cell style. */
  formats: (string | undefined)[];
  /** The workbook's day 0, as a serial number of the 1900 system. */
  epoch: number;
}

const FIRST_CUSTOM_FORMAT = 164;

/**
 * The cells of each worksheet. hucre reads them from a stand-in workbook that holds nothing else,
 * so that no chart sheet, picture or pivot table can cost time or make it fail.
 */
export async function readGrids(sheetXmls: string[], shared: SharedParts): Promise<Grid[]> {
  const parts = standInParts(
    sheetXmls.map((xml) => prepareSheet(xml, shared)),
    shared,
  );
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)] as const);
  const workbook = zipSync(Object.fromEntries(files), { level: 0 });
  const { sheets } = await readXlsx(workbook, { readStyles: true });
  return sheets.map((sheet) => toGrid(sheet, shared));
}

function standInParts(sheetXmls: string[], shared: SharedParts): Record<string, string> {
  const link = (type: string, name: string): string =>
    `<Relationship Id="${name}" Type="/${type}" Target="${name}.xml"/>`;
  const names = sheetXmls.map((_xml, index) => `sheet${index}`);
  const sheets = names.map((name) => `<sheet name="${name}" r:id="${name}"/>`);
  const links = [
    link("styles", "styles"),
    link("sharedStrings", "strings"),
    ...names.map((name) => link("worksheet", name)),
  ];
  return {
    "[Content_Types].xml": "<Types/>",
    "_rels/.rels": `<Relationships>${link("officeDocument", "workbook")}</Relationships>`,
    "workbook.xml": `<workbook><sheets>${sheets.join("")}</sheets></workbook>`,
    "_rels/workbook.xml.rels": `<Relationships>${links.join("")}</Relationships>`,
    "styles.xml": maskedStyles(shared.formats),
    "strings.xml": shared.stringsXml ?? "<sst/>",
    ...Object.fromEntries(names.map((name, index) => [`${name}.xml`, sheetXmls[index]])),
  };
}

/**
 * Gives style 7 the format "#7". hucre turns whatever it takes for a date into a Date, which rounds
 * the number or loses it, and it takes some currency formats for dates.
 */
function maskedStyles(formats: SharedParts["formats"]): string {
  const id = (style: number): number => FIRST_CUSTOM_FORMAT + style;
  const masks = formats.map(
    (_, style) => `<numFmt numFmtId="${id(style)}" formatCode="#${style}"/>`,
  );
  const styles = formats.map((format, style) => `<xf numFmtId="${format ? id(style) : 0}"/>`);
  return `<styleSheet><numFmts>${masks.join("")}</numFmts><cellXfs>${styles.join("")}</cellXfs></styleSheet>`;
}

/** Rewrites the valid XML that hucre would misread, and refuses what it would read in part. */
function prepareSheet(xml: string, { stringsXml, epoch }: SharedParts): string {
  const isWhole = /<\/worksheet>|<worksheet\b[^>]*\/>/.test(xml);
  const lacksStrings = stringsXml === undefined && /<c\s[^>]*\bt="s"/.test(xml);
  if (!isWhole || lacksStrings) throw new Unreadable(DAMAGED);

  const withoutPhonetics = xml.replace(/<rPh\b.*?<\/rPh>/gs, "");
  return dropEmptyCells(numberRows(convertIsoDates(withoutPhonetics, epoch)));
}

/** Strict Open XML may store a date as text, in a cell of type "d". */
function convertIsoDates(xml: string, epoch: number): string {
  return xml.replace(
    /\st="d"([^>]*>\s*(?:<f\b[^>]*>(?:[^<]*<\/f>)?\s*)?<v>)([^<]+)/g,
    (cell, tags: string, text: string) => {
      const serial = serialOfIsoDate(text, epoch);
      return serial === null ? cell : `${tags}${serial}`;
    },
  );
}

/** A row need not give its number, but hucre then overlooks that it is hidden. */
function numberRows(xml: string): string {
  let row = 0;
  return xml.replace(/<row\b([^>]*)>/g, (tag, attributes: string) => {
    const given = /\sr=["'](\d+)/.exec(attributes);
    row = given ? Number(given[1]) : row + 1;
    return given ? tag : `<row r="${row}"${attributes}>`;
  });
}

/** One formatted but empty cell in a far corner would make hucre fill the sheet up to it. */
function dropEmptyCells(xml: string): string {
  const someCellsHaveNoAddress = /<c(?=[\s/>])(?![^>]*\sr=)/.test(xml);
  if (someCellsHaveNoAddress) return xml;
  return xml.replace(/<c\s[^>]*(?:\/>|>(?:<v\s*\/>|<v><\/v>)?<\/c>)/g, "");
}

function toGrid(sheet: Sheet, { formats, epoch }: SharedParts): Grid {
  // With the formats masked, no value is a Date.
  const cells = sheet.rows as Cell[][];
  for (const merge of sheet.merges ?? []) keepOnlyTopLeft(cells, merge);

  const needsShift = formats.map((format) => epoch !== 0 && !!format && showsCalendarDate(format));
  const numberFormats: (string | undefined)[][] = [];
  for (const [key, cell] of sheet.cells ?? []) {
    if (!cell.style?.numFmt) continue;
    const style = Number(cell.style.numFmt.slice(1));
    const [row, column] = key.split(",").map(Number);
    (numberFormats[row] ??= [])[column] = formats[style];
    const value = cells[row][column];
    if (needsShift[style] && typeof value === "number") cells[row][column] = value + epoch;
  }

  const hiddenRows = [...(sheet.rowDefs ?? [])]
    .filter(([, { hidden }]) => hidden)
    .map(([row]) => row);
  return { cells, numberFormats, hiddenRows };
}

/** The other cells of a merged range can keep old values, which nobody sees. */
function keepOnlyTopLeft(
  cells: Cell[][],
  { startRow, endRow, startCol, endCol }: MergeRange,
): void {
  cells.slice(startRow, endRow + 1).forEach((row, index) => {
    row.fill(null, index === 0 ? startCol + 1 : startCol, endCol + 1);
  });
}
