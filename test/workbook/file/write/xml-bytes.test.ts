import fc from "fast-check";
import { XmlBytes } from "../../../../src/workbook/file/write/xml-bytes";

const textOf = (xml: XmlBytes) => Buffer.from(xml.take()).toString();

test("a number is spelt as JavaScript spells it", () => {
  const edges = [0, -0, 1e-6, 1e-7, 10, 100.5, 0.1 + 0.2, 999_999_999.999_999, 1e9, -1e21, 5e-324];
  const decimals = fc
    .tuple(fc.maxSafeInteger(), fc.integer({ min: 1, max: 16 }), fc.integer({ min: 0, max: 9 }))
    .map(([whole, digits, places]) => (whole % 10 ** digits) / 10 ** places);
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
  const values = [...edges, ...fc.sample(fc.oneof(decimals, doubles), { numRuns: 5_000, seed: 1 })];
  const xml = new XmlBytes();
  for (const value of values) xml.addNumber(value).add(" ");
  expect(textOf(xml).trim().split(" ")).toEqual(values.map(String));
});

test("text of any script and length is whole", () => {
  const texts = ["plain", "naïve 日本 😀", "é".repeat(300_000), "end"];
  const xml = new XmlBytes();
  for (const text of texts) xml.add(text);
  expect(textOf(xml)).toBe(texts.join(""));
});
