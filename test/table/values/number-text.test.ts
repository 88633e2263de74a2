import fc from "fast-check";
import { readNumberText, readShortDecimal } from "../../../src/table/values/number-text";
import { REPEATABLE } from "../../fixtures/numbers";

function readWith(reader: typeof readNumberText, text: string) {
  const column = {
    holds: new Uint8Array(1),
    numbers: new Float64Array(1),
    units: new Map(),
    evidence: { point: 0, comma: 0 },
  };
  return { holds: reader(text, 0, column), column };
}

test("the quick reader agrees with the full one on whatever it takes", () => {
  const law = fc.property(fc.stringMatching(/^-?\d{0,5}[.,]?(\d{0,4}|\d{0,20})$/), (text) => {
    const quick = readWith(readShortDecimal, text);
    fc.pre(quick.holds !== null);
    expect(quick).toEqual(readWith(readNumberText, text));
  });
  fc.assert(law, { ...REPEATABLE, numRuns: 3000 });
});
