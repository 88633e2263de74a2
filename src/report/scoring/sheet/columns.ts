import type { Model } from "../../../analysis/model/model";
import { added, type Expression } from "../../../common/dialect";
import { distanceOf } from "../../../engine/geometry/metric";
import type { Cell } from "../../../table/cells";
import { DURATION_FORMAT } from "../../../table/values/quantities";
import { ROW_TITLE, type TableColumn } from "../../plan/sheet-plan";
import { formatFor, PERCENT } from "../../style/number-formats";
import { clusterColourRules } from "../../style/palette";
import { gapRuleOf, type GapRule, inputsOf, type ScoringInput } from "../inputs";
import { FAULTS } from "../read-row";
import type { Rule } from "../rule";
import { rangeOf, type SheetDialect } from "./sheet-dialect";

export interface FormulaColumn extends Omit<TableColumn, "values"> {
  formula: Expression;
  width: number;
}

/** The cluster and its name stand before the label, so that a row is still pasted in one piece. */
export const LEADING_ANSWERS = 2;
const NAME_WIDTH = { least: 14, most: 45 };
const PROBABILITY = {
  heading: "Probability",
  align: "right",
  width: 13,
  numberFormat: PERCENT,
} as const;

/** It is needed before the columns are made, as their formulas refer to the workings beyond them. */
export function answerCount({ rule }: Model): number {
  return rule?.kind === "likeliest" ? 6 : 5;
}

/** `headings` are the cells that head the inputs. */
export function answerColumns(
  model: Model,
  rule: Rule,
  sheet: SheetDialect,
  headings: Expression[],
): FormulaColumn[] {
  const { cluster, probability, distances, isSound } = rule;
  const ifSound = (answer: Expression): Expression => sheet.when(isSound, answer, sheet.nothing);
  const longestName = Math.max(NAME_WIDTH.least, ...model.names.map(({ length }) => length + 2));
  return [
    {
      heading: "Cluster",
      formula: cluster,
      align: "center",
      width: 9,
      colourRules: clusterColourRules(model.centres.length),
    },
    {
      heading: "Cluster name",
      formula: ifSound(`${sheet.pick(cluster, sheet.exactTexts("name", model.names))}&""`),
      align: "left",
      width: Math.min(longestName, NAME_WIDTH.most),
    },
    ...(probability ? [{ ...PROBABILITY, formula: probability }] : []),
    {
      heading: distanceOf(model.metric).isGeographic ? "Distance (km)" : "Distance",
      formula: ifSound(sheet.pick(cluster, distances)),
      align: "right",
      width: 13,
      numberFormat: "#,##0.000",
    },
    {
      heading: "Far from every cluster",
      formula: ifSound(farFlag(model, distances, sheet)),
      align: "center",
      width: 16,
    },
    {
      heading: "Note",
      formula: sheet.when(
        isSound,
        doubts(model, rule, headings),
        sheet.when(sheet.isUsed, reason(rule, sheet, headings), sheet.nothing),
      ),
      align: "left",
      width: 70,
    },
  ];
}

function farFlag({ farBeyond }: Model, distances: Expression[], sheet: SheetDialect): Expression {
  if (!farBeyond) return '"Not known"';
  const near = farBeyond.map((limit, at) =>
    sheet.when(`${distances[at]}>${sheet.number(`far_beyond_${at + 1}`, limit)}`, "0", "1"),
  );
  return sheet.when(`${added(near)}=0`, '"Yes"', '"No"');
}

const TREATMENTS: Partial<Record<GapRule, string>> = {
  mean: "filled with the mean",
  zero: "counted as zero",
};

function doubts(model: Model, { gaps, isUnknown }: Rule, headings: Expression[]): Expression {
  const treatment = TREATMENTS[gapRuleOf(model)] ?? "passed over";
  const unknown = isUnknown.flatMap((condition, at) =>
    condition
      ? `IF(${condition},${headings[at]}&" has a value that is new to the model. ","")`
      : [],
  );
  const missing = `IF(${gaps}>0,"Missing values ${treatment}: "&${gaps}&". ","")`;
  return `TRIM(${[missing, ...unknown].join("&")})`;
}

function reason({ fault, faults }: Rule, sheet: SheetDialect, headings: Expression[]): Expression {
  const place = faults.length === 1 ? "1" : `MATCH(${fault},${rangeOf(faults)},0)`;
  const why = sheet.pick(fault, sheet.exactTexts("reason", Object.values(FAULTS)));
  return `"No cluster: "&${sheet.pick(place, headings)}&" "&${why}&"."`;
}

/** The sheet has no gridlines, so two shades tell the rows apart. */
const INPUT_FILLS = ["#FFF9E0", "#FFF2C6"];
/** Keeps 007 and 1-2 as they are typed. */
const AS_TEXT = "@";

/** For each input of answers in words, the cells that list them. They join the sheet's parameters. */
export function dropDownsOf(inputs: ScoringInput[], sheet: SheetDialect): (string | undefined)[] {
  return inputs.map(({ order }) => {
    if (!order) return undefined;
    const name = `choice_${inputs.findIndex((other) => other.order === order) + 1}`;
    return rangeOf(sheet.exactTexts(name, [...order.steps.map(([word]) => word), ...order.gaps]));
  });
}

/** A column for labels, then the model's own. The first rows hold the centroids. */
export function inputColumns(
  model: Model,
  rows: number,
  dropDowns: (string | undefined)[],
): TableColumn[] {
  const fills = Array.from({ length: rows }, (_, row) => INPUT_FILLS[row % INPUT_FILLS.length]);
  const column = (heading: string, examples: Cell[]): Omit<TableColumn, "align"> => ({
    heading,
    values: fills.map((_, row) => examples[row] ?? null),
    fills,
  });
  const labels = model.centroids.map((_, at) => `Centroid ${at + 1}`);
  const inputs = inputsOf(model);
  const label = inputs.some(({ heading }) => heading === model.label) ? null : model.label;
  return [
    { ...column(label ?? ROW_TITLE, labels), align: "left", numberFormat: AS_TEXT },
    ...inputs.map((input, at): TableColumn => {
      if (input.levels) {
        const commonest = model.centroids.map((centroid) => commonestLevel(input, centroid));
        return { ...column(input.heading, commonest), align: "center", numberFormat: AS_TEXT };
      }
      const values = model.centroids.map((centroid) => centroid[input.places[0]]);
      if (input.order) {
        const { steps } = input.order;
        const nearest = values.map((value) => steps[Math.round(value) - 1]?.[0] ?? value);
        const numberFormat = /\d/.test(steps.join()) ? AS_TEXT : undefined;
        const dropDown = dropDowns[at];
        return { ...column(input.heading, nearest), align: "center", numberFormat, dropDown };
      }
      const numberFormat = inputFormat(input, values);
      return { ...column(input.heading, values), align: "right", numberFormat };
    }),
  ];
}

function inputFormat({ time }: ScoringInput, examples: number[]): string | undefined {
  if (time === "duration") return DURATION_FORMAT;
  if (time === "date") return examples.every((days) => days < 1) ? "hh:mm" : "yyyy-mm-dd";
  // A format without decimals would hide those that the user types.
  return examples.every(Number.isInteger) ? undefined : formatFor(examples);
}

function commonestLevel({ places, levels = [] }: ScoringInput, centroid: number[]): string {
  const shares = places.map((j) => centroid[j]);
  return levels[shares.indexOf(Math.max(...shares))];
}
