import type { Model } from "../../analysis/model/model";
import { Refusal } from "../../common/refusal";
import { count, quote } from "../../common/wording";
import { gapRuleOf } from "./missing-values";

export type Form = "a scoring sheet" | "SQL";

/** Far more than either form holds, so that a huge model is refused before it is described. */
const MOST_COORDINATES = 20_000;

export function requireExpressible(model: Model, form: Form): void {
  const { metric, columns, centres } = model;
  const tags = columns.find(({ source }) => source?.role === "tokens")?.source;
  if (metric === "custom") {
    throw cannotExpress(form, "its metric is a program's own function", "Use a named metric");
  }
  if (tags) {
    throw cannotExpress(
      form,
      `${quote(tags.column)} holds lists of tags, which it cannot take apart`,
      "Give each tag a column of 0 and 1",
    );
  }
  if (metric === "spearman" || metric === "kendall") {
    throw cannotExpress(
      form,
      `its metric is ${metric}, which ranks the values within each row`,
      "Cluster with the metric pearson",
    );
  }
  if (gapRuleOf(model) === "mean" && columns.some(({ fill }) => fill === undefined)) {
    throw cannotExpress(form, "missing is mean, but it holds no means", "Make it again");
  }
  if (columns.length * centres.length > MOST_COORDINATES) throw tooLarge(model, form);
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

function cannotExpress(form: Form, reason: string, remedy: string): Refusal {
  return new Refusal(
    `The model cannot be written as ${form}: ${reason}. ` +
      `${remedy}, or assign new rows with the saved model instead.`,
  );
}
