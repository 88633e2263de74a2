import type { Model } from "../../../analysis/model/model";
import { clusterColourRules } from "../../style/palette";
import type { TableColumn } from "../../plan/sheet-plan";
import { sum, type Expression } from "../../../common/dialect";
import { gapRuleOf } from "../missing-values";
import { FAULTS } from "../read-row";
import type { Rule } from "../rule";
import { rangeOf, type SheetDialect } from "./sheet-dialect";

export interface FormulaColumn extends Omit<TableColumn, "values"> {
  formula: Expression;
  width: number;
}

export const ANSWER_COLUMNS = 5;
const NAME_WIDTH = { least: 14, most: 45 };

/** `headings` are the cells that head the inputs. */
export function answerColumns(
  model: Model,
  rule: Rule,
  sheet: SheetDialect,
  headings: Expression[],
): FormulaColumn[] {
  const { cluster, distances, isSound } = rule;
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
    {
      heading: model.metric === "haversine" ? "Distance (km)" : "Distance",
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
  return sheet.when(`${sum(near)}=0`, '"Yes"', '"No"');
}

function doubts(model: Model, { gaps, isUnknown }: Rule, headings: Expression[]): Expression {
  const treatment = gapRuleOf(model) === "mean" ? "filled with the mean" : "passed over";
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
