import { parseModel, type Model } from "../../src/analysis/model/model";
import { modelOrName, modelPieces } from "../../src/functions/model-cells";
import pastedModel from "../fixtures/released/model-cells-version-3.json";
import { parseTypedInput } from "../host/workbook/typed-input";

const MODEL = parseModel(pastedModel.join(""));
const manyCentres = Array.from({ length: 3_000 }, (_, at) => [
  -Math.sqrt(at + 1),
  -1e-9 * (at + 1),
]);

test.each<[string, Partial<Model>]>([
  [
    "negative numbers",
    {
      centres: manyCentres,
      centroids: manyCentres,
      names: manyCentres.map(String),
      farBeyond: manyCentres.map(() => 1),
    },
  ],
  ...["7", " ", " ,", "=-", "'", '"', "\\", "😀", "\u00a0:"].map(
    (text): [string, Partial<Model>] => [
      `a long text of ${JSON.stringify(text)}`,
      { label: text.repeat(70_000) },
    ],
  ),
])("a model with %s survives being typed into cells", (_, change) => {
  const model = { ...MODEL, ...change };
  const pieces = modelPieces(model);
  expect(pieces.length).toBeGreaterThan(2);
  for (const piece of pieces) {
    expect(piece.length).toBeLessThanOrEqual(32_767);
    expect(parseTypedInput(piece, "General").cell).toBe(piece.trim());
    expect(piece).not.toMatch(/\p{Surrogate}/u);
  }
  expect(modelOrName(pieces.map((piece) => [piece]))).toEqual(model);
  expect(() => modelOrName([pieces.slice(1)])).toThrow("damaged");
  expect(() => modelOrName([pieces.slice(0, -1)])).toThrow("damaged");
});
