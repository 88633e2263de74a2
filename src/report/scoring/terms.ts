import type { Model } from "../../analysis/model/model";
import type { Expression } from "../../common/dialect";
import type { RowArithmetic } from "./row-arithmetic";

/** The columns that count towards a distance: those whose weight is not 0. */
export interface Terms {
  values: Expression[];
  centreOf: (name: string, centre: number[]) => Expression[];
  /** The weighted sum of a term for each value that is there. */
  total: (term: (at: number) => Expression) => Expression;
}

export function termsOf({ columnWeights }: Model, scaled: Expression[], row: RowArithmetic): Terms {
  const places = [...scaled.keys()].filter((j) => columnWeights?.[j] !== 0);
  const values = places.map((j) => scaled[j]);
  const factors = places.map((j) => {
    const weight = columnWeights?.[j] ?? 1;
    return weight === 1 ? "" : `${row.number(`weight_${j + 1}`, weight)}*`;
  });
  return {
    values,
    centreOf: (name, centre) => places.map((j) => row.number(`${name}_${j + 1}`, centre[j])),
    total: (term) => row.sumOver(values, (at) => factors[at] + term(at)),
  };
}
