import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { writeXlsx as writeFrames } from "hucre/xlsx";
import type { ChartBlock } from "../../../report/plan/sheet-plan";
import { linkTargets, sheetsOf } from "../../planned-sheets";
import type { StoredModel } from "../../workbook";
import { withAddedColumns } from "../add-columns";
import type { FileSheet } from "../file-sheet";
import type { ResultSheet } from "../file-workbook";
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
import { typedSheet } from "./typed-sheet";
import { sheetNamer, tableNamer, type Namer } from "../../unique-names";

/** On a large sheet, higher levels take much longer and save little. */
const COMPRESSION_LEVEL = 1;

/**
 * A new workbook: a copy of each source sheet, then the result sheets. It opens on the last result,
 * and stores the results' models after the `earlierModels`. With the `original` file of the copies,
 * the earlier results among them keep their look.
 */
export async function writeXlsx(
  copies: readonly FileSheet[],
  results: readonly ResultSheet[],
  earlierModels: readonly StoredModel[] = [],
  original?: Uint8Array,
): Promise<Uint8Array> {
  const nameSheet = sheetNamer();
  const nameTable = tableNamer();
  // A text file has one sheet, so its latest result says how it is read.
  const asRead = results.flatMap((result) => result.asRead ?? []).at(-1);
  const looks = original && (await resultLooks(original, copies));
  const names = copies.map(({ name }) => nameSheet(name));
  const copied = copies.map((copy, at) => {
    const source = withAddedColumns(copy.untyped ? typedSheet(copy, asRead) : copy);
    return restyled(copySheet(names[at], source, nameTable), looks?.get(copy.name), names);
  });
  const drawn = results.map((result) => drawResult(result, nameSheet, nameTable));
  const drafts = [...copied.map(({ draft }) => draft), ...drawn.flatMap((result) => result.drafts)];
  const sheets = drafts.map((draft) => new SheetData(draft));

  const frames = sheets.map((sheet) => sheet.frame());
  // hucre's own `printArea` leaves the sheet's name unquoted.
  const namedRanges = drafts.flatMap(({ frame, printArea }) =>
    printArea ? [{ name: "_xlnm.Print_Area", range: printArea, scope: frame.name }] : [],
  );
  const activeSheet = frames.length - (drawn.at(-1)?.drafts.length ?? 1);
  const parts = unzipSync(await writeFrames({ sheets: frames, namedRanges, activeSheet }));

  const strings = new SharedStrings();
  sheets.forEach((sheet, index) => {
    const path = `xl/worksheets/sheet${index + 1}.xml`;
    parts[path] = sheet.fill(strFromU8(parts[path]), strings);
  });
  parts["xl/sharedStrings.xml"] = strToU8(strings.xml());
  const rewrite = (path: string, change: (xml: string) => string): void =>
    void (parts[path] = strToU8(change(strFromU8(parts[path]))));
  rewrite("xl/styles.xml", finishStyles);
  const kept = copied.flatMap(({ charts }) => charts);
  kept.forEach((xml, index) => rewrite(`xl/charts/chart${index + 1}.xml`, () => xml));
  const charts = drawn.flatMap((result) => result.charts);
  charts.forEach(({ block, rows }, index) =>
    rewrite(`xl/charts/chart${kept.length + index + 1}.xml`, (xml) =>
      finishChart(withCachedValues(xml, block, rows), block.chart),
    ),
  );
  const models = results.flatMap(({ model }, at) =>
    model ? { name: drawn[at].drafts[0].frame.name, text: model } : [],
  );
  addModelPart(parts, [...earlierModels, ...models]);
  return zipSync(parts, { level: COMPRESSION_LEVEL });
}

interface DrawnResult {
  drafts: SheetDraft[];
  /** Each with the rows of the sheet that holds its data. */
  charts: { block: ChartBlock; rows: SheetDraft["rows"] }[];
}

function drawResult(result: ResultSheet, nameSheet: Namer, nameTable: Namer): DrawnResult {
  const sheets = sheetsOf(result).map(({ name, plan }) => ({ name: nameSheet(name), plan }));
  const last = sheets.length - 1;
  const surroundings = { nameTable, dataSheet: sheets[last].name, targets: linkTargets(sheets) };
  const drafts = sheets.map((sheet) => resultSheet(sheet, surroundings));
  const { rows } = drafts[last];
  return {
    drafts,
    charts: sheets.flatMap(({ plan }) => plan.charts.map((block) => ({ block, rows }))),
  };
}
