import { strFromU8, strToU8, unzipSync } from "fflate";
import { writeXlsx as writeFrames } from "hucre/xlsx";
import type { Control } from "../../../common/progress";
import { sum } from "../../../common/numbers";
import type { ChartBlock, SheetPlan } from "../../../report/plan/sheet-plan";
import { sheetsOf, surroundingsOf } from "../../planned-sheets";
import type { ResultSheet, Snapshot } from "../file-workbook";
import { addModelPart } from "../model-part";
import { resultLooks } from "../read/result-looks";
import { withCachedValues } from "./chart-cache";
import { copySheet } from "./copy-sheet";
import { restyled } from "./restyle";
import { resultSheet } from "./result-sheet";
import { finishChart } from "./finish-chart";
import { finishStyles } from "./finish-styles";
import { SharedStrings } from "./shared-strings";
import { SheetData } from "./sheet-data";
import type { SheetDraft } from "./sheet-draft";
import { sourceRows } from "./source-rows";
import { zipped, type NewEntry } from "./zip";
import { sheetNamer, tableNamer, type Namer } from "../../unique-names";

const STRINGS_PATH = "xl/sharedStrings.xml";

export interface Writing extends Pick<Control, "onProgress"> {
  /** The file of the copies, with which the earlier results among them keep their look. */
  original?: Uint8Array;
  /** A faster way to pack than the one that works anywhere. */
  newEntry?: NewEntry;
}

/**
 * A new workbook: a copy of each source sheet, then the result sheets. It opens on the last result,
 * and stores the results' models after the earlier ones. Its cells are written as its pieces are
 * asked for.
 */
export async function xlsxPieces(
  { sheets: copies, results, models: earlierModels }: Snapshot,
  { original, newEntry, onProgress }: Writing = {},
): Promise<AsyncIterable<Uint8Array>> {
  const nameSheet = sheetNamer();
  const nameTable = tableNamer();
  // A text file has one sheet, so its latest result says how it is read.
  const asRead = results.flatMap((result) => result.asRead ?? []).at(-1);
  const looks = original && (await resultLooks(original, copies));
  const names = copies.map(({ name }) => nameSheet(name));
  const copied = copies.map((copy, at) => {
    const draft = copySheet(names[at], copy, sourceRows(copy, asRead), nameTable);
    return restyled(draft, looks?.get(copy.name), names);
  });
  const drawn = results.map((result) => drawResult(result, nameSheet, nameTable));
  const drafts = [...copied.map(({ draft }) => draft), ...drawn.flatMap((result) => result.drafts)];
  const strings = new SharedStrings();
  const sheets = drafts.map((draft) => new SheetData(draft, strings));

  const frames = sheets.map((sheet) => sheet.frame());
  // hucre's own `printArea` leaves the sheet's name unquoted.
  const namedRanges = drafts.flatMap(({ frame, printArea }) =>
    printArea ? [{ name: "_xlnm.Print_Area", range: printArea, scope: frame.name }] : [],
  );
  const activeSheet = frames.length - (drawn.at(-1)?.drafts.length ?? 1);
  const parts = unzipSync(await writeFrames({ sheets: frames, namedRanges, activeSheet }));

  const rewrite = (path: string, change: (xml: string) => string): void =>
    void (parts[path] = strToU8(change(strFromU8(parts[path]))));
  rewrite("xl/styles.xml", finishStyles);
  const kept = copied.flatMap(({ charts }) => charts);
  kept.forEach((xml, index) => rewrite(`xl/charts/chart${index + 1}.xml`, () => xml));
  const charts = drawn.flatMap((result) => result.charts);
  charts.forEach(({ block, data }, index) =>
    rewrite(`xl/charts/chart${kept.length + index + 1}.xml`, (xml) =>
      finishChart(withCachedValues(xml, block, data), block.chart),
    ),
  );
  const models = results.flatMap(({ model }, at) =>
    model ? { name: drawn[at].drafts[0].frame.name, text: model } : [],
  );
  addModelPart(parts, [...earlierModels, ...models]);

  const files = new Map<string, Iterable<Uint8Array>>();
  for (const [path, part] of Object.entries(parts)) files.set(path, [part]);
  const cells = drafts.map(({ size }) => size.rows * size.columns);
  sheets.forEach((sheet, index) => {
    const path = `xl/worksheets/sheet${index + 1}.xml`;
    const [before, all] = [sum(cells.slice(0, index)), sum(cells) || 1];
    const report = (rows: number): void =>
      onProgress?.({
        phase: "writing",
        fraction: (before + rows * drafts[index].size.columns) / all,
      });
    files.set(path, sheet.fill(strFromU8(parts[path]), report));
  });
  // The texts are known once the sheets are written, so they move to the end.
  files.delete(STRINGS_PATH);
  files.set(STRINGS_PATH, strings.xml());
  return zipped(files, newEntry);
}

interface DrawnResult {
  drafts: SheetDraft[];
  /** Each with the sheet that holds its data. */
  charts: { block: ChartBlock; data: SheetPlan }[];
}

function drawResult(result: ResultSheet, nameSheet: Namer, nameTable: Namer): DrawnResult {
  const sheets = sheetsOf(result).map(({ name, plan }) => ({ name: nameSheet(name), plan }));
  const surroundings = surroundingsOf(sheets, nameTable);
  const drafts = sheets.map((sheet) => resultSheet(sheet, surroundings));
  const data = sheets[sheets.length - 1].plan;
  return {
    drafts,
    charts: sheets.flatMap(({ plan }) => plan.charts.map((block) => ({ block, data }))),
  };
}
