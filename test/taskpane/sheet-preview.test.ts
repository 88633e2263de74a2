import { JSDOM } from "jsdom";
import { createElement } from "react";
import { areaAddress } from "../../src/table/address";
import { SheetPreview } from "../../src/taskpane/file-page/sheet-preview";
import { areaOf } from "../../src/taskpane/file-page/span";

test("a drag selects up to its last cell, even if the button is let go at once", async () => {
  const { window } = new JSDOM("<main></main>");
  Object.assign(globalThis, { window, document: window.document, navigator: window.navigator });
  // React looks for a window as it loads.
  const { flushSync } = await import("react-dom");
  const { createRoot } = await import("react-dom/client");
  const cells = [1, 2, 3].map((row) => [row, row, row]);
  const sheet = {
    name: "Data",
    cells,
    numberFormats: [],
    hiddenRows: [],
    tables: [],
    untyped: false,
  };
  const selections: string[] = [];
  const root = createRoot(document.querySelector("main")!);
  flushSync(() =>
    root.render(
      createElement(SheetPreview, {
        sheet,
        selected: [],
        onSelect: (span) => selections.push(areaAddress(areaOf(span))),
      }),
    ),
  );
  const mouse = (type: string, cell: number): boolean =>
    document
      .querySelectorAll("tbody td")
      .item(cell)
      .dispatchEvent(new window.MouseEvent(type, { bubbles: true }));

  flushSync(() => mouse("mousedown", 1));
  mouse("mouseover", 8);
  mouse("mouseup", 8);
  root.unmount();
  expect(selections).toEqual(["B1:C3"]);
});
