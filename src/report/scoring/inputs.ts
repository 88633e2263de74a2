import type { Model } from "../../analysis/model/model";
import { distanceOf } from "../../engine/geometry/metric";
import { originOf, placesByOrigin, type TimeKind } from "../../table/features/features";
import type { MissingRule } from "../../table/missing";
import { nameKey, unquote } from "../../table/names";
import type { Order } from "../../table/ordered/order";
import { readAmount } from "../../table/values/amount";
import { hasRoomForGaps } from "./mixture";

/** A column that the user supplies. */
export interface ScoringInput {
  heading: string;
  /** Among the model's columns: one for a number, and one for each value of a category. */
  places: number[];
  /** A category's values. */
  levels?: string[];
  time?: TimeKind;
  /** Of answers in words. The columns of a battery have the same object. */
  order?: Order;
}

/** In a column of dates, these numbers are read as 2024-01-31 is. */
export const PACKED_DATES = { first: 19_000_101, last: 21_001_231 };

export function inputsOf({ columns }: Model): ScoringInput[] {
  const orders = new Map(columns.map(({ order }) => [JSON.stringify(order), order]));
  return placesByOrigin(columns).map((places) => {
    const levels = places.flatMap((j) => columns[j].source?.level ?? []);
    const first = columns[places[0]];
    return {
      heading: originOf(first),
      places,
      time: first.time,
      order: orders.get(JSON.stringify(first.order)),
      ...(levels.length > 0 && { levels }),
    };
  });
}

export type GapRule = Exclude<MissingRule, "error">;

/** The words that `marksMissing` knows, but for "none", which is an answer in a category. */
const MARKERS = ["na", "n/a", "n.a", "n.a.", "nan", "null", "missing"];
const ERRORS = ["#n/a", "#div/0!", "#value!", "#ref!", "#name?", "#num!", "#null!"];

/** Text of nothing but these is missing too. */
export const MISSING_SIGNS = "-–—−.…?";

/** One row cannot stop the others, so `error` skips it; and a place needs both coordinates. */
export function gapRuleOf(model: Model): GapRule {
  const { missing } = model.reading;
  const needsAll = distanceOf(model.metric).isGeographic || lacksRoomForGaps(model);
  return missing === "error" || needsAll ? "skip" : missing;
}

export function lacksRoomForGaps({ rule, reading }: Model): boolean {
  return (
    reading.missing === "partial" && rule?.kind === "likeliest" && !hasRoomForGaps(rule.mixture)
  );
}

export function missingNumbers({ reading }: Model): number[] {
  const values = reading.missingCodes.map((code) => readAmount(code.trim())?.point ?? NaN);
  return [...new Set(values.filter(Number.isFinite))];
}

export function missingWords(model: Model): string[] {
  const codes = model.reading.missingCodes.map((code) => nameKey(unquote(code)));
  const words = new Set([...MARKERS, ...ERRORS, ...codes, ...missingNumbers(model).map(String)]);
  return [...words].filter((word) => word !== "" && word !== "none");
}
