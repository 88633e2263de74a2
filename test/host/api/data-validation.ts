import type { SheetRange, Validation } from "../workbook/sheet";
import { ApiObject, property } from "./api-object";
import { flag, matching, oneOf, recordOf, text } from "./checks";

/** Only a list from one row of cells is known here. */
const listSource = matching("a row of cells", /^=\$[A-Z]+\$(\d+):\$[A-Z]+\$\1$/);

export function dataValidationObject({ sheet, area }: SheetRange): ApiObject {
  const own: Validation = { area };
  const setter =
    <Key extends "rule" | "errorAlert">(key: Key, check: (value: unknown) => Validation[Key]) =>
    (value: unknown) => {
      own[key] = check(value);
      if (!sheet.validations.includes(own)) sheet.validations.push(own);
    };
  return new ApiObject("DataValidation", {
    Rule: property("1.8", () => own.rule, setter("rule", listRule)),
    ErrorAlert: property("1.8", () => own.errorAlert, setter("errorAlert", errorAlert)),
  });
}

function listRule(value: unknown): Validation["rule"] {
  const list = recordOf("inCellDropDown", "source")(recordOf("list")(value).list);
  return { list: { inCellDropDown: flag(list.inCellDropDown), source: listSource(list.source) } };
}

function errorAlert(value: unknown): Validation["errorAlert"] {
  const { showAlert, style, title, message } = recordOf(
    "showAlert",
    "style",
    "title",
    "message",
  )(value);
  return {
    showAlert: flag(showAlert),
    style: oneOf("Stop", "Warning", "Information")(style),
    title: text(title),
    message: text(message),
  };
}
