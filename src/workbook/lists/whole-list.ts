// Excel's region ends at a blank row, but a list often goes on after one.
import { SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../table/address";
import { boundsOf } from "../source";
import { partsOf, type Parts } from "./block-parts";
import { Blocks, rowsOf, SAMPLED_ROWS, type Rows, type SheetReader } from "./blocks";
import { continuation, listStartedBy } from "./continuation";
import type { Line } from "./lines";

/** Rows between two blocks of a list, blank or not. A break between printed pages has fewer. */
const LONGEST_GAP = 100;
const MOST_WIDENINGS = 3;

/** The values in an area, and those above and below it in its columns, if they are in reach. */
interface Survey {
  area: Area;
  own: Area | null;
  above: Area | null;
  below: Area | null;
}

/** A clicked region with the blocks that go on with it, less empty margins; null if it is empty. */
export async function wholeList(region: Area, sheet: SheetReader): Promise<Area | null> {
  const survey = await surveyOf(region, sheet);
  const { own, above, below } = survey;
  if (!own || !(above ?? below)) return own;

  const list = await listIn(survey, sheet);
  // The clicked block may lack some of the list's columns, as a heading does.
  const neighbours = {
    top: above ? rowsOf(above).bottom : own.row,
    bottom: below ? below.row : rowsOf(own).bottom,
  };
  const wider = await widened(list ?? withRows(region, neighbours), sheet);
  const whole = wider
    ? await listIn(await surveyOf(withRows(wider, rowsOf(own)), sheet), sheet)
    : list;
  return whole ? (await sheet.usedParts([whole]))[0] : own;
}

async function surveyOf(area: Area, sheet: SheetReader): Promise<Survey> {
  const { top, bottom } = rowsOf(area);
  const sides = [
    withRows(area, { top: 0, bottom: top - 1 }),
    withRows(area, { top: bottom + 1, bottom: SHEET_ROWS - 1 }),
  ];
  const [own, ...others] = await sheet.usedParts([area, ...sides.filter(({ rows }) => rows > 0)]);
  const used = others.filter((part) => part !== null);
  const above = used.find((part) => part.row < top && top - rowsOf(part).bottom <= LONGEST_GAP);
  const below = used.find((part) => part.row > bottom && part.row - bottom <= LONGEST_GAP);
  return { area, own, above: above ?? null, below: below ?? null };
}

/** In the survey's columns. Null where nothing goes on with its block. */
async function listIn(
  { area, own, above, below }: Survey,
  sheet: SheetReader,
): Promise<Area | null> {
  if (!own) return null;
  const clicked = rowsOf(own);
  const all = withRows(area, { top: (above ?? own).row, bottom: rowsOf(below ?? own).bottom });
  const blocks = new Blocks(sheet, shortOfTables(all, clicked, await sheet.tablesIn(all)));
  const rows = await listThrough(clicked, blocks);
  return rows.top < clicked.top || rows.bottom > clicked.bottom ? withRows(area, rows) : null;
}

/** An Excel table is a table of its own, whatever it holds. */
function shortOfTables(area: Area, clicked: Rows, tables: readonly Area[]): Area {
  let { top, bottom } = rowsOf(area);
  for (const table of tables.map(rowsOf)) {
    if (table.bottom < clicked.top) top = Math.max(top, table.bottom + 1);
    if (table.top > clicked.bottom) bottom = Math.min(bottom, table.top - 1);
  }
  return withRows(area, { top, bottom });
}

async function listThrough(clicked: Rows, blocks: Blocks): Promise<Rows> {
  const lines = await blocks.linesIn(clicked);
  const { header, rows } = partsOf(lines);
  if (rows.length > (header.length > 0 ? 0 : 1)) return grown(clicked, lines, blocks);

  // A header, a heading or one row says too little by itself, but the rows under it may claim it.
  const isInReach = (row: number): boolean => row - clicked.bottom <= LONGEST_GAP;
  for await (const block of blocks.beyond(clicked, 1, isInReach)) {
    if (!block.lines || partsOf(block.lines).rows.length === 0) continue;
    const list = await grown(block, block.lines, blocks);
    if (list.top <= clicked.top) return list;
    break;
  }
  return grown(clicked, lines, blocks);
}

/** Upwards first, as the header that is found there tells what belongs below. */
async function grown(start: Rows, lines: readonly Line[], blocks: Blocks): Promise<Rows> {
  const list = listStartedBy(lines);
  const top = await reach(list, start, -1, blocks);
  return { top, bottom: await reach(list, start, 1, blocks) };
}

/** The list's last row in that direction. `list` learns from the blocks on the way. */
async function reach(list: Parts, start: Rows, step: -1 | 1, blocks: Blocks): Promise<number> {
  const isUp = step < 0;
  const edgeOf = ({ top, bottom }: Rows): number => (isUp ? top : bottom);
  let taken = edgeOf(start);
  let matched = taken;
  const isInReach = (row: number): boolean => Math.abs(row - matched) <= LONGEST_GAP;

  for await (const block of blocks.beyond(start, step, isInReach)) {
    // What has gone on for so long is taken to the end. The table's reader names what it leaves out.
    if (!block.lines) return taken === edgeOf(start) ? taken : edgeOf(block);
    const more = continuation(list, block.lines, isUp);
    if (!more) break;
    const [hasHeader, hasRows] = [more.header.length > 0, more.rows.length > 0];
    if (hasHeader || hasRows) matched = edgeOf(block);
    // Rows above a header are the list's only if the same header stands over them too.
    if (isUp ? hasHeader || (hasRows && list.header.length === 0) : hasRows) taken = matched;
    if (list.header.length === 0) list.header = more.header;
    const rows = isUp ? [...more.rows, ...list.rows] : [...list.rows, ...more.rows];
    list.rows = rows.slice(0, SAMPLED_ROWS);
  }
  return taken;
}

/** With the columns of the blocks that stick out of the area; null if none does. */
async function widened(area: Area, sheet: SheetReader): Promise<Area | null> {
  let wider = area;
  for (let round = 0; round < MOST_WIDENINGS; round++) {
    const sides = [wider.column - 1, wider.column + wider.columns]
      .filter((column) => column >= 0 && column < SHEET_COLUMNS)
      .map((column) => ({ ...area, column, columns: 1 }));
    const touching = (await sheet.usedParts(sides)).find((part) => part !== null);
    if (!touching) break;
    const region = await sheet.regionAround({ ...touching, rows: 1 });
    wider = withRows(boundsOf([wider, region]), rowsOf(area));
  }
  return wider === area ? null : wider;
}

function withRows(area: Area, { top, bottom }: Rows): Area {
  return { ...area, row: top, rows: bottom - top + 1 };
}
