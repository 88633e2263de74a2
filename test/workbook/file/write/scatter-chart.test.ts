import type { Element } from "@xmldom/xmldom";
import type { ScatterBlock, ScatterSeries } from "../../../../src/report/sheet-plan";
import { all, attribute, first, writeResult } from "./written";

function series(name: string, row: number, rows: number): ScatterSeries {
  return {
    name,
    points: [],
    x: { row, column: 26, rows, columns: 1 },
    y: { row, column: 27, rows, columns: 1 },
    marker: { shape: "diamond", size: 7, fill: "#0072b2", outline: "#000000" },
  };
}

const SCATTER: ScatterBlock = {
  area: { row: 2, column: 1, rows: 15, columns: 6 },
  title: "<c:marker> & y",
  xAxis: { title: "two\nlines", min: -5, max: 0, step: 2.5, numberFormat: "0.0" },
  yAxis: { title: "a\u0001b", min: 0, max: 100, step: 20, numberFormat: '0" kg"' },
  series: [series("Cluster 1", 1, 3), series("Data!A1", 4, 1)],
};

const write = () => writeResult({ charts: [SCATTER] }, "Ann's (1)");
const texts = (parent: Element, tag: string) => all(parent, tag).map((node) => node.textContent);
const childNames = (parent: Element) => [...parent.childNodes].map(({ localName }) => localName);

let chart: Element;
beforeAll(async () => {
  chart = (await write()).part("charts/chart1");
});

test("each series refers to its cells, and has its name as plain text", () => {
  const written = all(first(chart, "c:scatterChart"), "c:ser");
  expect(written.map((one) => texts(one, "c:f"))).toEqual([
    ["'Ann''s (1)'!$AA$2:$AA$4", "'Ann''s (1)'!$AB$2:$AB$4"],
    ["'Ann''s (1)'!$AA$5", "'Ann''s (1)'!$AB$5"],
  ]);
  expect(written.map((one) => first(one, "c:tx").textContent)).toEqual(["Cluster 1", "Data!A1"]);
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
