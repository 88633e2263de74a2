import type { Model } from "../../analysis/model/model";
import { added, type Dialect, type Expression, type RowArithmetic } from "../../common/dialect";
import { LARGEST_VALUE } from "../../common/matrix";
import { distanceOf } from "../../engine/geometry/metric";
import { allowedGaps } from "../../table/missing";
import { placesOfNumbers } from "../../table/scaling/scaling";
import {
  gapRuleOf,
  inputsOf,
  MISSING_SIGNS,
  missingNumbers,
  missingWords,
  type ScoringInput,
} from "./inputs";
import { readAnswer } from "./read-answer";

/** Why a row has no cluster, said of a column. A fault's code is its place here, from 1. */
export const FAULTS = {
  missing: "is blank, or marked as missing",
  notNumber: "is blank, marked as missing, or not a number",
  text: "is text. Type it as a number",
  date: "is text. Type it as a date, such as 2024-01-31",
  duration: "is text. Type it as hours, minutes and seconds, such as 1:30:00",
  noLogarithm: "must be above -1, to take its logarithm",
  latitude: "must be from -90 to 90",
  longitude: "must be from -180 to 360",
  tooLarge: "is too large",
  notAnswer: "is blank, marked as missing, or not one of its answers",
};

type Fault = keyof typeof FAULTS;

export interface ReadRow {
  /** One for each of the model's columns, in the user's units; nothing where it is missing. */
  values: Expression[];
  /** How many inputs are missing. */
  gaps: Expression;
  /** For each input, that it holds a value which the model does not know; null for a number. */
  isUnknown: (Expression | null)[];
  /** For each input, a fault's code or 0; and the greatest of them. */
  faults: Expression[];
  fault: Expression;
}

export function readRow(model: Model, dialect: Dialect): ReadRow {
  const { define, when, isPresent, isAmong, nothing } = dialect;
  const inputs = inputsOf(model);
  const words = dialect.texts("missing_word", missingWords(model));
  const levels = inputs.map((input, at) => dialect.texts(`level_${at + 1}`, input.levels ?? []));
  const given = define(
    "given",
    inputs.map((input, at) =>
      input.levels || input.order ? dialect.textIn(at) : dialect.numberIn(at),
    ),
  );

  const codes = missingNumbers(model).map((code, at) => dialect.number(`code_${at + 1}`, code));
  const withoutCodes = (number: Expression): Expression =>
    codes.length === 0
      ? number
      : when(dialect.any(codes.map((code) => `${number}=${code}`)), nothing, number);
  // A value that the model knows is never missing: "NA" may be North America.
  const levelPlace = (text: Expression, known: Expression[]): Expression =>
    when(
      isAmong(text, known),
      added(known.map((level, at) => when(isAmong(text, [level]), `${at + 1}`, "0"))),
      when(
        dialect.any([dialect.holdsOnly(text, MISSING_SIGNS), isAmong(text, words)]),
        nothing,
        "0",
      ),
    );
  const answers = inputs.map(({ order }, at) => {
    if (!order) return null;
    const name = `answer_${inputs.findIndex((other) => other.order === order) + 1}`;
    const cell = {
      text: given[at],
      number: withoutCodes(dialect.numberIn(at)),
      missingWords: words,
    };
    return readAnswer(model, { order, name }, cell, dialect);
  });
  const read = define(
    "entry",
    given.map(
      (own, at) =>
        answers[at]?.value ?? (inputs[at].levels ? levelPlace(own, levels[at]) : withoutCodes(own)),
    ),
  );

  const [gaps] = define("gaps", [added(read.map((value) => when(isPresent(value), "0", "1")))]);
  const allowed = allowedGaps(inputs.length, { ...model.reading, missing: gapRuleOf(model) });
  const faults = define(
    "fault",
    inputs.map((input, at) => {
      const lack = codeOf(input.levels ? "missing" : input.order ? "notAnswer" : "notNumber");
      const ifAbsent =
        allowed === 0
          ? lack
          : allowed < inputs.length
            ? when(`${gaps}>${allowed}`, lack, "0")
            : "0";
      if (input.levels) return when(isPresent(read[at]), "0", ifAbsent);
      const isText = !input.order && dialect.hidesNumber?.(at, words);
      return when(
        isPresent(read[at]),
        rangeFault(model, input, read[at], dialect),
        isText ? when(isText, codeOf(input.time ?? "text"), ifAbsent) : ifAbsent,
      );
    }),
  );
  const [fault] = define("worst_fault", [dialect.greatest(faults)]);

  const values: Expression[] = [];
  inputs.forEach((input, at) =>
    input.places.forEach((j, level) => {
      const indicator = dialect.indicator(`${read[at]}=${level + 1}`);
      values[j] = input.levels ? when(isPresent(read[at]), indicator, nothing) : read[at];
    }),
  );
  const isUnknown = read.map((place, at) => {
    const isGap = answers[at]?.isGap;
    if (isGap) return `${when(isPresent(place), "0", when(isGap, "0", "1"))}=1`;
    return inputs[at].levels ? `${place}=0` : null;
  });
  return { values, gaps, isUnknown, faults, fault };
}

function rangeFault(
  { metric, latitudeAt, columns }: Model,
  { places: [j] }: ScoringInput,
  value: Expression,
  { when, any }: Dialect,
): Expression {
  if (distanceOf(metric).isGeographic) {
    return j === latitudeAt
      ? when(`ABS(${value})>90`, codeOf("latitude"), "0")
      : when(any([`${value}<(-180)`, `${value}>360`]), codeOf("longitude"), "0");
  }
  const largest = LARGEST_VALUE.toExponential().toUpperCase();
  const size = when(`ABS(${value})>${largest}`, codeOf("tooLarge"), "0");
  return columns[j].log === true ? when(`${value}<=(-1)`, codeOf("noLogarithm"), size) : size;
}

function codeOf(fault: Fault): Expression {
  return String(Object.keys(FAULTS).indexOf(fault) + 1);
}

/** The steps of `toScaledUnits`, in its order, so that the same numbers come out. */
export function scaleRow(model: Model, values: Expression[], row: RowArithmetic): Expression[] {
  const { columns, scale } = model;
  const rule = gapRuleOf(model);
  const reshaped = row.define(
    "amount",
    columns.map(({ fill = 0, log }, j) => {
      const orElse = (other: Expression): Expression =>
        row.when(row.isPresent(values[j]), values[j], other);
      const filled =
        rule === "mean"
          ? orElse(row.number(`mean_${j + 1}`, fill))
          : rule === "zero"
            ? orElse("0")
            : values[j];
      const logged =
        log === "signed"
          ? `(SIGN(${filled})*${row.logarithm(`1+ABS(${filled})`)})`
          : row.logarithm(`1+${filled}`);
      return log ? row.keepingGap(filled, logged) : filled;
    }),
  );
  const shaped =
    scale === "rows" ? standardised(reshaped, placesOfNumbers(columns), row) : reshaped;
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
