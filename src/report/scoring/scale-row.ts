import type { Model } from "../../analysis/model/model";
import { profileOf } from "../../table/scaling/scaling";
import type { Expression } from "../../common/dialect";
import { gapRuleOf } from "./missing-values";
import type { RowArithmetic } from "./row-arithmetic";

/** The steps of `toScaledUnits`, in its order, so that the same numbers come out. */
export function scaleRow(model: Model, values: Expression[], row: RowArithmetic): Expression[] {
  const { columns, scale } = model;
  const fills = gapRuleOf(model) === "mean";
  const reshaped = row.define(
    "amount",
    columns.map(({ fill = 0, log }, j) => {
      const filled = fills
        ? row.when(row.isPresent(values[j]), values[j], row.number(`mean_${j + 1}`, fill))
        : values[j];
      return log ? row.keepingGap(filled, `LN(1+${filled})`) : filled;
    }),
  );
  const shaped = scale === "rows" ? standardised(reshaped, profileOf(columns), row) : reshaped;
  const scaled = columns.map(({ offset, divisor, weight = 1 }, j) => {
    let value = shaped[j];
    if (offset !== 0) value = `(${value}-${row.number(`offset_${j + 1}`, offset)})`;
    if (divisor !== 1) value += `/${row.number(`divisor_${j + 1}`, divisor)}`;
    if (weight !== 1) value += `*${row.number(`factor_${j + 1}`, Math.sqrt(weight))}`;
    return row.keepingGap(reshaped[j], value);
  });
  return scaled.every((value, j) => value === reshaped[j])
    ? reshaped
    : row.define("scaled", scaled);
}

/** A flat row has no shape, and becomes all 0. */
function standardised(values: Expression[], profile: number[], row: RowArithmetic): Expression[] {
  const { define, when, sumOver } = row;
  const own = profile.map((j) => values[j]);
  const [count] = row.hasGaps ? define("row_count", [sumOver(own, () => "1")]) : [`${own.length}`];
  const total = sumOver(own, (at) => own[at]);
  const [mean] = define("row_mean", [
    row.hasGaps ? when(`${count}>0`, `${total}/${count}`, "0") : `${total}/${count}`,
  ]);
  const [squares] = define("row_squares", [
    sumOver(own, (at) => row.squared(`${own[at]}-${mean}`)),
  ]);
  const [spread] = define("row_spread", [row.beyondRounding(squares, mean, count)]);
  return values.map((value, j) =>
    profile.includes(j)
      ? when(`${spread}>0`, `(${value}-${mean})/SQRT(${spread}/(${count}-1))`, "0")
      : value,
  );
}
