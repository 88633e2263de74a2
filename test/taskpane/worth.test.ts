import { inspect } from "../../src/analysis/inspect";
import { withDefaults } from "../../src/analysis/options/read";
import { analyze } from "../../src/index";
import { roleChange } from "../../src/taskpane/choices/column-choices";
import { runOptions } from "../../src/taskpane/choices/run-options";
import { reopenedChoices } from "../../src/taskpane/models/reopen";
import { sheet } from "../fixtures/sheet";

const cells = sheet(
  "Who | X | Sales | Left",
  "a | 1 | 5 | No",
  "b | 2 | 7 | No",
  "c | 9 | 4 | Yes",
);
const { columns } = inspect({ cells, settings: withDefaults({}) });

test("a column has the role of value until it is given another", () => {
  const choices = roleChange(columns, {}, columns[2], "value");
  expect(choices.value).toBe("#3");
  expect(roleChange(columns, choices, columns[2], "outcome")).toMatchObject({
    value: undefined,
    outcome: "#3",
  });
});

test("Reopen puts the value and the outcome back", async () => {
  const { model } = await analyze(cells, { k: 2, value: "Sales", outcome: "Left" });
  expect(runOptions(reopenedChoices(model, columns, {}))).toMatchObject({
    columns: ["#2"],
    value: "#3",
    outcome: "#4",
  });
});
