import { sheet } from "../fixtures/sheet";
import {
  button,
  choose,
  expect,
  openFold,
  result,
  run,
  screenshot,
  tableOn,
  test,
} from "./fixtures";

const SURVEY = sheet(
  "Person | Age | Pay is fair | Work is fun | Bus",
  "Ann | 30 | Strongly agree | Agree | Oft",
  "Bob | 31 | Agree | Strongly agree | Immer",
  "Cy | 32 | Disagree | Strongly disagree | Nie",
  "Di | 33 | Strongly disagree | Neutral | Nie",
  "Ed | 34 | Neutral | Don't know | Egal",
);

test("a battery's order shows once, and any column's can be edited", async ({ page, excel }) => {
  const host = await excel((own) => own.addSheet("Sheet1", SURVEY));
  const answers = (name: string) => page.getByRole("list", { name }).locator("li > span");
  const count = (column: string) => choose(page, "Put a column's answers in order", column);
  await openFold(page, "Settings", "Order of answers");
  await expect(answers("Pay is fair and 1 more column")).toHaveText([
    ...["Strongly disagree", "Disagree", "Neutral", "Agree", "Strongly agree", "Don't know"],
  ]);

  await count("Bus");
  await expect(answers("Bus")).toHaveText(["Egal", "Immer", "Nie", "Oft"]);
  await button(page, "Gap: Egal").click();
  await expect(button(page, "Count: Egal")).toBeFocused();
  await button(page, "Move down: Immer").click();
  await page.keyboard.press("Enter");
  await expect(answers("Bus")).toHaveText(["Nie", "Oft", "Immer", "Egal"]);
  await expect(button(page, "Move down: Immer")).toBeDisabled();
  await answers("Bus").last().scrollIntoViewIfNeeded();
  await screenshot(page, "ordered");

  await run(page, 1);
  await expect(result(page)).toBeVisible();
  const [headings, centroid] = tableOn(host, "Cluster Analysis (1)", "Centroids");
  const means = ["Pay is fair", "Work is fun", "Bus"].map(
    (name) => centroid[headings.indexOf(name)],
  );
  expect(means).toEqual([3, 3.25, 1.75].map((mean) => expect.closeTo(mean, 9)));
});
