import { areaAddress } from "../../src/table/address";
import { afterKey, areaOf, type Key } from "../../src/taskpane/file-page/span";

const C5 = { row: 4, column: 2 };
const E500 = { row: 499, column: 4 };

test.each<[Key, string | null]>([
  [{ key: "ArrowDown" }, "C6"],
  [{ key: "ArrowLeft", shiftKey: true }, "B5:C5"],
  [{ key: "ArrowDown", shiftKey: true, ctrlKey: true }, "C5:C500"],
  [{ key: "ArrowUp", metaKey: true }, "C1"],
  [{ key: "Tab" }, null],
])("from C5 of A1:E500, %j gives %s", (key, address) => {
  const span = afterKey({ anchor: C5, end: C5 }, key, E500);
  expect(span && areaAddress(areaOf(span))).toBe(address);
});
