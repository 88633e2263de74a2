import { cut } from "../../../common/wording";
import { LONGEST_CHART_TEXT, type ChartBlock } from "../../../report/plan/sheet-plan";
import type { Area } from "../../../table/address";
import { rangeAt } from "../batch";
import { callsFor, type DrawCall } from "./draw-call";

const CHART_TYPES = { scatter: "XYScatter", bar: "BarClustered", line: "LineMarkers" } as const;

export type ChartSize = Pick<Excel.Chart, "width" | "height">;

export interface DrawnChart {
  add: DrawCall;
  fill: DrawCall[];
  /** In points, once `fill` has been answered. The font and the rows' heights decide it. */
  size: () => ChartSize;
}

/**
 * A chart cannot be made without data, so the series that Excel guesses are replaced. `fill` needs
 * their number, and so a later request than `add`. `index` is the chart's place on its sheet, and
 * `dataSheet` the id of the sheet with its data.
 */
export function drawChart(
  { area, chart, sources }: ChartBlock,
  index: number,
  dataSheet: string,
): DrawnChart {
  let guessed: OfficeExtension.ClientResult<number>;
  let placed: Excel.Chart;

  const cells = ({ context }: Excel.Worksheet, source: Area): Excel.Range =>
    rangeAt(context.workbook.worksheets.getItem(dataSheet), source);

  const add = (sheet: Excel.Worksheet): void => {
    const added = sheet.charts.add(CHART_TYPES[chart.kind], cells(sheet, sources[0].y), "Columns");
    guessed = added.series.getCount();
  };
  const clear = (sheet: Excel.Worksheet): void => {
    const { series } = sheet.charts.getItemAt(index);
    // eslint-disable-next-line office-addins/call-sync-before-read, office-addins/load-object-before-read -- The request with `add` has answered it.
    const count = guessed.value;
    // From the last, since a series is known only by its place.
    for (let place = count - 1; place >= 0; place--) series.getItemAt(place).delete();
  };
  const addSeries = callsFor(sources, (sheet, { x, y }, place) => {
    const added = sheet.charts.getItemAt(index).series.add(asChartText(chart.series[place].name));
    added.setXAxisValues(cells(sheet, x));
    added.setValues(cells(sheet, y));
  });
  const position = (sheet: Excel.Worksheet): void => {
    const drawn = sheet.charts.getItemAt(index);
    // The user may hide the chart's data.
    drawn.plotVisibleOnly = false;
    const covered = rangeAt(sheet, area);
    drawn.setPosition(covered.getCell(0, 0), covered.getLastCell());
    placed = drawn.load("width,height");
  };
  return {
    add: { apply: add },
    fill: [{ apply: clear }, ...addSeries, { apply: position }],
    size: () => placed,
  };
}

/** Excel may take a leading = for a formula, and a chart would show an apostrophe. */
export function asChartText(text: string): string {
  return cut(text.replace(/^=/, " ="), LONGEST_CHART_TEXT);
}
