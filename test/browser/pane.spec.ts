import type { Page } from "@playwright/test";
import { IRIS, IRIS_OPTIMUM, IRIS_SIZES, SMALL } from "../fixtures/tables";
import {
  button,
  choose,
  clusters,
  expect,
  goPlain,
  kField,
  openFold,
  openTab,
  paneWidth,
  result,
  run,
  screenshot,
  tableOn,
  test,
  tick,
  unfold,
} from "./fixtures";

const DETAILS = "Cluster Details (1)";
const RESULT = "Cluster Analysis (1)";

const textbox = (page: Page, name: string) => page.getByRole("textbox", { name });
const changes = (page: Page) =>
  page.getByRole("list", { name: "Your changes" }).getByRole("listitem");

test("iris goes from one selected cell to a result sheet", async ({ page, excel }) => {
  const host = await excel((host) => host.addSheet("Sheet1", IRIS));
  await expect(page.getByLabel("Range")).toHaveValue("Sheet1!A1:E151");
  await expect(page.getByText("150 rows of data, under the header in row 1")).toBeVisible();
  await expect(page.getByRole("combobox", { name: "Label column" })).toContainText("Species");
  await screenshot(page, "selection");

  await run(page, 3);
  await expect(result(page)).toContainText("150 rows into 3 clusters");
  await expect(result(page)).toContainText(`See the sheet ${RESULT}`);
  await expect(clusters(page)).toContainText(IRIS_SIZES.map((size) => `${size} rows`));
  await expect(result(page).getByRole("img", { name: "Scatter plot" })).toBeVisible();
  expect(host.sheet(DETAILS).values().flat()).toContainEqual(expect.closeTo(IRIS_OPTIMUM, 6));
  expect(host.activeSheetName).toBe(RESULT);
  expect(await paneWidth(page)).toBe(320);
  await screenshot(page, "result");
});

test("an empty workbook offers sample data, ready to run", async ({ page, excel }) => {
  const host = await excel();
  await expect(page.getByRole("heading", { name: "Find the groups" })).toBeVisible();
  await screenshot(page, "welcome");
  await page.getByRole("button", { name: "Insert sample data" }).click();
  await expect(page.getByLabel("Range")).toHaveValue("'Sample customers'!A1:E121");
  await run(page, 4);
  // The sizes of the four groups that the sample was drawn from.
  await expect(clusters(page)).toContainText(["42", "36", "26", "16"]);
  expect(host.sheetNames()).toEqual(["Sheet1", "Sample customers", RESULT, DETAILS]);
});

test("the pane follows the selection, but not a click on a result", async ({ page, excel }) => {
  const host = await excel((host) => {
    host.addSheet("Sheet1", SMALL);
    host.addSheet("Other", IRIS, { origin: "C3" });
  });
  const range = page.getByLabel("Range");
  await expect(range).toHaveValue("Sheet1!A1:C6");
  await host.select("Other!C:E");
  await expect(range).toHaveValue("Other!C3:E153");
  await host.select("Sheet1!A1:A6,C2:C6");
  await expect(page.getByText("do not make one table")).toBeVisible();
  await host.select("Sheet1!H20");
  await expect(page.getByRole("button", { name: "Insert sample data" })).toBeVisible();

  await host.select("Sheet1!B2");
  await range.fill("H1:H9");
  await range.press("Escape");
  await expect(range).toHaveValue("Sheet1!A1:C6");
  await range.fill("A1:B5");
  await range.press("Enter");
  await expect(range).toHaveValue("Sheet1!A1:B5");
  await run(page, 2);
  await expect(result(page)).toBeVisible();
  await host.select(`'${RESULT}'!Z1`);
  await host.select(`'${DETAILS}'!A1`);
  await run(page, 3);
  await expect(result(page)).toContainText("4 rows into 3 clusters");
});

test("corrections decide what is clustered", async ({ page, excel }) => {
  const host = await excel((host) => host.addSheet("Sheet1", SMALL, { hiddenRows: [2] }));
  await expect(page.getByText(/^4 rows of data/)).toBeVisible();
  await tick(page, "Include hidden and filtered rows");
  await choose(page, "Label column", "Y");
  await expect(page.getByText("Columns to use (1)")).toBeVisible();
  await run(page, 2);
  await expect(result(page)).toBeVisible();
  expect(tableOn(host, RESULT, "Centroids")).toEqual([
    ["Cluster", "Size", "X"],
    [1, 3, 2],
    [2, 2, 11],
  ]);
  expect(tableOn(host, RESULT, "Assignments")[1].slice(0, 3)).toEqual(["10", 1, 1]);

  await openTab(page, "Data");
  await tick(page, "X");
  await run(page, 2);
  await expect(page.getByRole("alert")).toContainText("No column is ticked");
});

test("a dominant column is standardised in one click, which is remembered for that table alone", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => {
    host.addSheet("Sheet1", SMALL);
    host.addSheet("Other", IRIS);
  });
  await goPlain(page);
  await run(page, 2);
  await expect(result(page)).toContainText('"Y" makes up 99.0% of the distances');
  await screenshot(page, "warning");
  await page.getByRole("button", { name: "Standardise and run again" }).click();
  await expect(result(page)).toContainText("Cluster Analysis (2)");
  await expect(result(page)).not.toContainText("makes up");

  await host.select("Sheet1!A1");
  await page.reload();
  await expect(page.getByLabel("Number of clusters")).toHaveValue("2");
  await expect(page.getByText("Scaling: standardise")).toBeVisible();
  await openFold(page, "Settings", /^Expert/);
  await expect(page.getByRole("radio", { name: "Best fit" })).toBeChecked();
  await button(page, "Reset these").scrollIntoViewIfNeeded();
  await screenshot(page, "options");

  await host.select("Other!A1");
  await expect(page.getByLabel("Range")).toHaveValue("Other!A1:E151");
  await expect(kField(page)).toHaveValue("");
  await expect(page.getByText("Scaling: standardise")).toBeHidden();
});

test("options stored under the first key still open", async ({ page, excel }) => {
  await page.addInitScript(() =>
    localStorage.setItem("@cluster-analysis/options-1", '{"k":"5","seed":"7","restarts":"x"}'),
  );
  await excel((host) => host.addSheet("Sheet1", SMALL));
  await expect(page.getByLabel("Number of clusters")).toHaveValue("5");
  await expect(changes(page)).toHaveText([/^Random seed: 7/]);
  await openFold(page, "Settings", "Expert (1 changed)");
  await expect(textbox(page, "Random seed")).toHaveValue("7");
});

test("stored restarts open as a classic run, and the best fit leaves them aside", async ({
  page,
  excel,
}) => {
  await page.addInitScript(() =>
    localStorage.setItem("@cluster-analysis/options-1", '{"k":"3","restarts":"7"}'),
  );
  await excel((host) => host.addSheet("Sheet1", IRIS));
  await openFold(page, "Settings", /^Expert/);
  await expect(textbox(page, "Restarts")).toHaveValue("7");
  await textbox(page, "Restarts").scrollIntoViewIfNeeded();
  await screenshot(page, "classic");

  await tick(page, "Best fit");
  await page.getByRole("combobox", { name: "Effort" }).click();
  await page.getByRole("option", { name: "Thorough" }).click();
  await openTab(page, "Data");
  await expect(changes(page)).toHaveText([/^Effort: Thorough/]);
  await run(page, 10);
  await unfold(page, "Figures of the fit");
  await expect(result(page)).toContainText("25.83");
});

test("the pane works where storage is forbidden", async ({ page, excel }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new DOMException("Denied", "SecurityError");
      },
    }),
  );
  await excel((host) => host.addSheet("Sheet1", SMALL));
  await run(page, 2);
  await expect(result(page)).toContainText("5 rows into 2 clusters");
});

test("typed starting centres keep their order, and outlast a look at the best fit", async ({
  page,
  excel,
}) => {
  await excel((host) => host.addSheet("Sheet1", SMALL));
  await openFold(page, "Settings", /^Expert/);
  await tick(page, "Classic k-means");
  await textbox(page, "Starting centres").fill("12, 120\n1, 10\n");
  await tick(page, "Best fit");
  await expect(textbox(page, "Starting centres")).toBeHidden();
  await tick(page, "Classic k-means");
  await run(page, 2);
  await expect(clusters(page)).toContainText(["2 rows", "3 rows"]);
});

test("bad input gets a message, and writes nothing", async ({ page, excel }) => {
  const host = await excel((host) => {
    host.addSheet("Sheet1", [["X"], [2], [2], [2], [7], [7]]);
    host.addSheet("Words", [["Name"], ["a"], ["b"]]);
  });
  for (const [k, message] of [
    ["2.5", '“Number of clusters (k)” is "2.5", but it must be'],
    ["0", '“Number of clusters (k)” is "0", but it must be'],
    ["3", "only 2 distinct rows"],
    ["6", "too few rows"],
  ]) {
    await run(page, k);
    await expect(page.getByRole("alert")).toContainText(message);
  }
  await screenshot(page, "refusal");

  await host.select("Words!A1");
  await expect(page.getByLabel("Range")).toHaveValue("Words!A1:A3");
  await run(page, 2);
  await expect(page.getByRole("alert")).toContainText("no column of numbers");
  expect(host.sheetNames()).toEqual(["Sheet1", "Words"]);
});

test("Run waits for a range that was just typed, and never uses the one before", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => host.addSheet("Sheet1", IRIS));
  const runButton = page.getByRole("button", { name: "Run", exact: true });
  await page.getByLabel("Number of clusters").fill("3");
  await page.getByLabel("Range").fill("the top rows");
  await runButton.click();
  await expect(page.getByRole("alert")).toContainText('"the top rows" is not a range');
  expect(host.sheetNames()).toEqual(["Sheet1"]);

  let release = () => {};
  const busy = new Promise<void>((resolve) => (release = resolve));
  host.beforeBatch = () => busy;
  await page.getByLabel("Range").fill("A1:C21");
  await runButton.click();
  release();
  await expect(result(page)).toContainText("20 rows into 3 clusters");
  await expect(result(page)).toContainText(`See the sheet ${RESULT}`);
});

test("a double click on Run does not cancel", async ({ page, excel }) => {
  await excel((host) => host.addSheet("Sheet1", IRIS));
  await page.getByRole("button", { name: "Run", exact: true }).dblclick({ delay: 30 });
  await expect(result(page)).toContainText(RESULT);
});

test("a closed pane reads nothing, and catches up when it opens", async ({ page, excel }) => {
  const host = await excel((host) => host.addSheet("Sheet1", IRIS));
  await expect(page.getByLabel("Range")).toHaveValue("Sheet1!A1:E151");
  const selectionReads: string[] = [];
  host.beforeBatch = (_, loads) => selectionReads.push(...loads.filter((x) => x === "areaCount"));
  await host.setPane("Hidden");
  await host.select("Sheet1!A1:B9");
  await host.select("Sheet1!A1:C9");
  await host.setPane("Visible");
  await expect(page.getByLabel("Range")).toHaveValue("Sheet1!A1:C9");
  expect(selectionReads).toHaveLength(1);
});

test("choices stay with their table, and edits show at once", async ({ page, excel }) => {
  const host = await excel((host) => {
    host.addSheet("Sheet1", SMALL);
    host.addSheet("Other", [["Town", "Rain", "Sun"], ...SMALL.slice(1)]);
  });
  await tick(page, "X");
  await openFold(page, "Settings", /^Expert/);
  await tick(page, "Classic k-means");
  await textbox(page, "Starting centres").fill("10");

  await host.select("Other!A1");
  await expect(page.getByText("Columns to use (2)")).toBeVisible();
  await openTab(page, "Settings");
  await expect(page.getByRole("radio", { name: "Best fit" })).toBeChecked();
  await openTab(page, "Data");
  await host.edit("Other!C2:C6", "text");
  await expect(page.getByText("Columns to use (1)")).toBeVisible();

  await host.edit("Sheet1!A7:C7", 5);
  await host.select("Sheet1!A1");
  await expect(page.getByLabel("Range")).toHaveValue("Sheet1!A1:C7");
  await expect(page.getByRole("checkbox", { name: "X" })).not.toBeChecked();
  await openTab(page, "Settings");
  await expect(textbox(page, "Starting centres")).toHaveValue("10");
});

test("Enter runs and cancels, and the pane then catches up", async ({ page, excel }) => {
  const host = await excel((host) => host.addSheet("Sheet1", IRIS));
  await expect(page.getByLabel("Range")).toBeVisible();
  host.editingCell = true;
  await page.getByLabel("Number of clusters").press("Enter");
  await expect(page.getByRole("button", { name: "Cancel" })).toBeFocused();
  await host.select("Sheet1!A1:C9");
  await page.keyboard.press("Enter");
  host.editingCell = false;
  await expect(page.getByLabel("Range")).toHaveValue("Sheet1!A1:C9");
  await expect(page.getByRole("button", { name: "Run", exact: true })).toBeFocused();
  expect(host.sheetNames()).toEqual(["Sheet1"]);
});

test("the pane keeps its bearings through slips, other tables and a changed sheet", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => {
    host.addSheet("Sheet1", SMALL);
    host.addSheet("Other", [["Town", "Rain", "Sun"], ...SMALL.slice(1)]);
  });
  const range = page.getByLabel("Range");
  const panel = page.getByRole("tabpanel");

  await test.step("all that a first run needs is in view", async () => {
    const label = page.getByRole("combobox", { name: "Label column" });
    for (const control of [label, range, kField(page), button(page, "Run")])
      await expect(control).toBeInViewport({ ratio: 1 });
  });

  await test.step("the arrow keys go round the tabs", async () => {
    await openTab(page, "Data");
    for (const [key, name] of [
      ["ArrowRight", "Settings"],
      ["ArrowRight", "Result"],
      ["ArrowRight", "Data"],
      ["ArrowLeft", "Result"],
      ["Home", "Data"],
    ]) {
      await page.keyboard.press(key);
      await expect(page.getByRole("tab", { name, selected: true })).toBeFocused();
      await expect(panel).toHaveAccessibleName(name);
    }
  });

  await test.step("a mistyped range goes at the next click in the sheet", async () => {
    await range.fill("the top rows");
    await range.press("Enter");
    await expect(panel).toContainText('"the top rows" is not a range');
    await host.select("Sheet1!B2");
    await expect(range).toHaveValue("Sheet1!A1:C6");
    await expect(panel).not.toContainText("is not a range");
  });

  await test.step("an empty range keeps the field, and says so", async () => {
    await range.fill("H1:H9");
    await range.press("Enter");
    await expect(panel).toContainText("Sheet1!H1:H9 holds no data");
    await expect(range).toHaveValue("Sheet1!A1:C6");
    await expect(range).toBeFocused();
    await expect(panel).toContainText("Sheet1!H1:H9 holds no data");
    await range.press("Escape");
  });

  await test.step("a failure stays with its table", async () => {
    await run(page, 6);
    await expect(page.locator(".run-bar")).toContainText("too few rows");
    await host.select("Other!A1");
    await expect(range).toHaveValue("Other!A1:C6");
    await expect(page.locator(".run-bar")).toHaveText("Run");
  });

  await test.step("choices outlast a renamed sheet and an inserted column", async () => {
    await host.select("Sheet1!A1");
    await panel.getByText("X", { exact: true }).click();
    await page.evaluate(() =>
      Excel.run(async (context) => {
        context.workbook.worksheets.getItem("Sheet1").name = "Sales";
        await context.sync();
      }),
    );
    await host.select("Sales!A2");
    await expect(range).toHaveValue("Sales!A1:C6");
    await expect(page.getByRole("checkbox", { name: "X" })).not.toBeChecked();

    for (const [at, [, x, y]] of SMALL.entries()) {
      await host.edit(`Sales!D${at + 1}`, y);
      await host.edit(`Sales!C${at + 1}`, x);
      await host.edit(`Sales!B${at + 1}`, at === 0 ? "Note" : `note ${at}`);
    }
    await expect(range).toHaveValue("Sales!A1:D6");
    await run(page, 2);
    await expect(result(page)).toBeVisible();
    expect(tableOn(host, RESULT, "Centroids")).toEqual([
      ["Cluster", "Size", "Y"],
      [1, 3, 20],
      [2, 2, 110],
    ]);
  });
});
