import type { Element } from "@xmldom/xmldom";
import type { ScatterSeries } from "../../../../src/report/plan/chart";
import type { ChartBlock } from "../../../../src/report/plan/sheet-plan";
import { AWKWARD, drawnPlan } from "../../drawn-plan";
import {
  all,
  attribute,
  column,
  first,
  plan,
  source as copy,
  table,
  writeResult,
  Written,
} from "./written";
import { writeXlsx } from "./whole-xlsx";

function series(name: string): ScatterSeries {
  const marker = { shape: "diamond", size: 7, fill: "#0072b2", outline: "#000000" } as const;
  return { name, points: [], marker };
}

function source(row: number, rows: number) {
  return { x: { row, column: 26, rows, columns: 1 }, y: { row, column: 27, rows, columns: 1 } };
}

const SCATTER: ChartBlock = {
  area: { row: 2, column: 1, rows: 15, columns: 6 },
  chart: {
    kind: "scatter",
    title: "<c:marker> & y",
    hasLegend: true,
    xAxis: { title: "two\nlines", min: -5, max: 0, step: 2.5, numberFormat: "0.0" },
    yAxis: { title: "a\u0001b", min: 0, max: 100, step: 20, numberFormat: '0" kg"' },
    series: [series("Cluster 1"), series("Data!A1")],
  },
  sources: [source(1, 3), source(4, 1)],
};

const write = () => writeResult({ charts: [SCATTER] }, "Ann's (1)");
const texts = (parent: Element, tag: string) => all(parent, tag).map((node) => node.textContent);
const childNames = (parent: Element) => [...parent.childNodes].map(({ localName }) => localName);

let chart: Element;
beforeAll(async () => {
  chart = (await write()).part("charts/chart1");
});

test("each series refers to its cells, and has its name as plain text", () => {
  const written = all(first(chart, "c:scatterChart"), "c:ser").reverse();
  expect(written.map((one) => texts(one, "c:f"))).toEqual([
    ["'Ann''s (1)'!$AA$2:$AA$4", "'Ann''s (1)'!$AB$2:$AB$4"],
    ["'Ann''s (1)'!$AA$5", "'Ann''s (1)'!$AB$5"],
  ]);
  expect(written.map((one) => first(one, "c:tx").textContent)).toEqual(["Cluster 1", "Data!A1"]);
});

test("the last series is written first, and keeps its order", () => {
  expect(attribute(chart, "c:order", "val")).toEqual(["1", "0"]);
});

test.each([0, 1])("series %d has markers and no line", (index) => {
  const one = all(chart, "c:ser")[index];
  // The order of CT_ScatterSer in ECMA-376.
  expect(childNames(one).join(" ")).toBe("idx order tx spPr marker xVal yVal smooth");
  expect(childNames(first(first(one, "c:spPr"), "a:ln"))).toEqual(["noFill"]);

  const marker = first(one, "c:marker");
  expect(attribute(marker, "c:symbol", "val")).toEqual(["diamond"]);
  expect(attribute(marker, "c:size", "val")).toEqual(["7"]);
  expect(attribute(marker, "a:srgbClr", "val")).toEqual(["0072B2", "000000"]);
});

test("the axes have the planned scales and formats, with labels at the edge", () => {
  const values = (tag: string) => attribute(chart, tag, "val");
  expect(["c:min", "c:max", "c:majorUnit", "c:tickLblPos", "c:delete"].map(values)).toEqual([
    ["-5", "0"],
    ["0", "100"],
    ["2.5", "20"],
    ["low", "low"],
    ["0", "0"],
  ]);
  expect(attribute(chart, "c:numFmt", "formatCode")).toEqual(["0.0", '0" kg"']);
});

test.each([0, 1])("the parts of axis %d are in the order of CT_ValAx", (index) => {
  const order = (
    "axId scaling delete axPos majorGridlines minorGridlines title numFmt majorTickMark " +
    "minorTickMark tickLblPos spPr txPr crossAx crosses crossesAt crossBetween majorUnit minorUnit"
  ).split(" ");
  const axis = all(chart, "c:valAx")[index];
  expect(childNames(axis)).toEqual(order.filter((name) => childNames(axis).includes(name)));
  expect(childNames(first(axis, "c:scaling"))).toEqual(["orientation", "max", "min"]);
});

test("titles keep markup as text, and have spaces for control characters", () => {
  expect(texts(chart, "a:t")).toEqual(["<c:marker> & y", "two lines", "a b"]);
});

test("the legend is at the right, and hidden rows are plotted", () => {
  expect(attribute(chart, "c:legendPos", "val")).toEqual(["r"]);
  expect(attribute(chart, "c:plotVisOnly", "val")).toEqual(["0"]);
});

test("the chart covers its planned cells", async () => {
  const drawing = (await write()).part("drawings/drawing1");
  expect(texts(drawing, "xdr:row")).toEqual(["2", "17"]);
  expect(texts(drawing, "xdr:col")).toEqual(["1", "7"]);
});

test("each series carries the values of its own sheet's cells, without the blanks", async () => {
  const sheet = (name: string, ys: (number | null)[]) => {
    const columns = [column("x", [1, 2, 3, 4]), column("y", ys)];
    const tables = [table(columns, { at: { row: 0, column: 26 } })];
    return { name, plan: plan({ tables, charts: [SCATTER] }) };
  };
  const results = [sheet("A", [5, 6, 7, 8]), sheet("B", [0, null, -1e-9, 40])];
  const written = new Written(await writeXlsx([copy({ cells: [[9]] })], results));
  const [a, b] = [1, 2].map((number) => all(written.part(`charts/chart${number}`), "c:numCache"));
  // The second series is written first.
  expect(a.map((cache) => texts(cache, "c:v").join())).toEqual(["4", "8", "1,2,3", "5,6,7"]);
  expect(texts(b[3], "c:v")).toEqual(["0", "-1e-9"]);
  expect(attribute(b[3], "c:pt", "idx")).toEqual(["0", "2"]);
  expect(attribute(b[3], "c:ptCount", "val")).toEqual(["3"]);
});

describe("a sheet of five charts", () => {
  let charts: Element[];
  beforeAll(async () => {
    const written = await writeResult(drawnPlan(3));
    charts = [1, 2, 3, 4, 5].map((number) => written.part(`charts/chart${number}`));
  });

  // The sequences of ECMA-376, without the elements that are never written.
  const AXIS = "axId scaling delete axPos majorGridlines title numFmt majorTickMark minorTickMark";
  test.each([
    ["chart", "title autoTitleDeleted plotArea legend plotVisOnly dispBlanksAs showDLblsOverMax"],
    ["plotArea", "layout scatterChart barChart lineChart catAx valAx"],
    ["barChart", "barDir grouping varyColors ser gapWidth axId"],
    ["lineChart", "grouping varyColors ser marker axId"],
    ["ser", "idx order tx spPr invertIfNegative marker dPt dLbls cat val xVal yVal smooth"],
    ["dPt", "idx invertIfNegative bubble3D spPr"],
    ["catAx", `${AXIS} tickLblPos spPr txPr crossAx crosses auto lblAlgn lblOffset noMultiLvlLbl`],
    ["valAx", `${AXIS} tickLblPos spPr txPr crossAx crosses crossBetween majorUnit`],
    ["legend", "legendPos layout overlay txPr"],
    ["manualLayout", "layoutTarget xMode yMode x y w h"],
  ])("the parts of %s are in the schema's order", (tag, sequence) => {
    const elements = charts.flatMap((one) => all(one, `c:${tag}`));
    expect(elements).not.toEqual([]);
    for (const names of elements.map(childNames)) {
      const inOrder = sequence.split(" ").flatMap((name) => names.filter((one) => one === name));
      expect(names).toEqual(inOrder);
    }
  });

  test("only a series with a line is joined, and a legend or axis title can be left out", () => {
    const lines = all(charts[1], "c:ser").map((one) => childNames(first(one, "a:ln")));
    expect(lines).toEqual([["noFill"], ["solidFill"]]);
    expect(charts.map((one) => all(one, "c:legend").length)).toEqual([1, 0, 0, 0, 1]);
    expect(texts(charts[1], "a:t")).toEqual([AWKWARD, AWKWARD]);
    const names = all(charts[1], "c:ser").map((one) => first(one, "c:tx").textContent);
    expect(names).toEqual(["Chosen", AWKWARD]);
  });

  test("bars run from the top, each with its colour and value, even if negative", () => {
    const bars = charts[2];
    const colours = all(bars, "c:dPt").flatMap((bar) => attribute(bar, "a:srgbClr", "val"));
    expect(colours).toEqual(["0072B2", "E69F00", "009E73"]);
    expect(attribute(bars, "c:invertIfNegative", "val")).toEqual(Array(4).fill("0"));
    expect(attribute(bars, "c:orientation", "val")).toEqual(["maxMin", "minMax"]);
    expect(attribute(bars, "c:showVal", "val")).toEqual(["1"]);
    expect(all(bars, "c:majorGridlines")).toEqual([]);
  });

  test("bars carry their categories, values and number format", () => {
    expect(texts(first(charts[3], "c:strCache"), "c:v")).toEqual([AWKWARD, "007"]);
    expect(texts(first(charts[3], "c:numCache"), "c:v")).toEqual(["0.75", "0.25"]);
    expect(texts(charts[3], "c:formatCode")).toEqual(["0.00"]);
  });

  test("lines are straight, with markers, and their categories at the edge", () => {
    expect(attribute(charts[4], "c:smooth", "val")).toEqual(["0", "0", "0"]);
    expect(all(charts[4], "c:symbol")).toHaveLength(3);
    expect(attribute(first(charts[4], "c:catAx"), "c:tickLblPos", "val")).toEqual(["low"]);
  });
});
