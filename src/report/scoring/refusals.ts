import { ruleOf, type Model } from "../../analysis/model/model";
import { Refusal, say, type MessageParts } from "../../common/message";
import { count, quote } from "../../common/wording";
import type { Formula } from "../../engine/distances/distance";
import { distanceOf } from "../../engine/geometry/metric";
import { gapRuleOf } from "./inputs";

export type Form = "a scoring sheet" | "SQL";

/** Far more than either form holds, so that a huge model is refused before it is described. */
const MOST_COORDINATES = 20_000;

/** The formula of the model's distance, if all of the model can be written in this form. */
export function formulaFor(model: Model, form: Form): Formula {
  const { metric, columns, centres } = model;
  if (ruleOf(model).kind === "landmarks") {
    const reason =
      "its clusters may have any shape, and a row is placed by a search among rows of the table";
    throw cannotExpress(form, reason, say`Cluster with {method=kmeans}`);
  }
  const tags = columns.find(({ source }) => source?.role === "tokens")?.source;
  if (tags) {
    const reason = `${quote(tags.column)} holds lists of tags, which it cannot take apart`;
    throw cannotExpress(form, reason, "Give each tag a column of 0 and 1");
  }
  const { formula } = distanceOf(metric);
  if (typeof formula !== "function") {
    throw cannotExpress(form, say`its {metric} is ${formula.reason(metric)}`, formula.remedy);
  }
  if (gapRuleOf(model) === "mean" && columns.some(({ fill }) => fill === undefined)) {
    throw cannotExpress(form, say`{missing is mean}, but it holds no means`, "Make it again");
  }
  if (columns.length * centres.length > MOST_COORDINATES) throw tooLarge(model, form);
  return formula;
}

export function tooLarge({ columns, centres }: Model, form: Form): Refusal {
  const counting = columns.some(({ source }) => source)
    ? ", counting each value of a category,"
    : "";
  return cannotExpress(
    form,
    `${count(columns.length, "column")}${counting} by ${count(centres.length, "cluster")} ` +
      `need ${form === "SQL" ? "a larger query than a database takes" : "more formula text than a sheet can hold"}`,
    "Use fewer columns or clusters",
  );
}

function cannotExpress(form: Form, reason: string | MessageParts, remedy: typeof reason): Refusal {
  return new Refusal(
    say`The model cannot be written as ${form}: ${reason}. ${remedy}, or assign new rows with the
    saved model instead.`,
  );
}
