import { readModel, type Model, type SavedModel } from "../../../analysis/model/model";
import { sum } from "../../../common/numbers";
import { columnLetters, SHEET_COLUMNS, SHEET_ROWS } from "../../../table/address";
import {
  formulaInRow,
  type SheetPlan,
  type TableColumn,
  type TextBlock,
} from "../../plan/sheet-plan";
import { shownText } from "../../style/number-formats";
import { inputsOf } from "../inputs";
import { formulaFor, tooLarge } from "../refusals";
import { describeRule, howRowsArePlaced, ruleCaveats } from "../rule";
import {
  answerColumns,
  answerCount,
  dropDownsOf,
  inputColumns,
  LEADING_ANSWERS,
  type FormulaColumn,
} from "./columns";
import { sheetDialect } from "./sheet-dialect";

const LONGEST_FORMULA = 8_192;
/** Beyond the examples. A model with long formulas gets the fewer, to keep the file small. */
const READY_ROWS = { usual: 500, fewer: 200 };
/** Of all the formulas in one row. */
const ROW_CHARACTERS = { usual: 10_000, most: 100_000 };
const INPUT_WIDTH = { least: 14, most: 30 };
const WORKING_WIDTH = 18;
const GAP_WIDTH = 4;
/** Above the rows of input, so that deleting or sorting those leaves the parameters whole. */
const PARAMETER_ROW = 2;

type Line = Omit<TextBlock, "at">;

/** A sheet whose ordinary formulas give each row that is typed into it its cluster. */
export function planScoringSheet(saved: SavedModel, modelName: string): SheetPlan {
  const model = readModel(saved);
  const formula = formulaFor(model, "a scoring sheet");
  const inputs = inputsOf(model);
  const visible = 1 + inputs.length + answerCount(model);
  const firstInput = LEADING_ANSWERS + 1;
  const firstWorking = visible + 1;
  const headingRow = introduction(model, modelName, 0).length + 1;

  const sheet = sheetDialect({ firstInput, firstWorking, parameterRow: PARAMETER_ROW }, inputs);
  const headings = inputs.map((_, at) => `$${columnLetters(firstInput + at)}$${headingRow + 1}`);
  const answers = answerColumns(model, describeRule(model, formula, sheet), sheet, headings);
  const dropDowns = dropDownsOf(inputs, sheet);
  const workings = sheet.workings.map(({ name, formula }): FormulaColumn => ({
    heading: name,
    formula,
    align: "right",
    width: WORKING_WIDTH,
  }));
  const parameters = [...sheet.parameters].map(([heading, value]): TableColumn => ({
    heading,
    values: [value],
    align: "right",
  }));
  const hiddenAway = Math.max(workings.length, parameters.length);
  if (firstWorking + hiddenAway > SHEET_COLUMNS) throw tooLarge(model, "a scoring sheet");

  const rows = model.centres.length + readyRows(model, [...answers, ...workings]);
  const filledDown = ({ width: _width, ...column }: FormulaColumn): TableColumn => ({
    ...column,
    values: new Array<null>(rows).fill(null),
  });
  const typed = inputColumns(model, rows, dropDowns);
  const leading = answers.slice(0, LEADING_ANSWERS);
  const trailing = answers.slice(LEADING_ANSWERS);
  const aside = (row: number, text: string): TextBlock => ({
    at: { row, column: firstWorking },
    text,
    style: "muted",
  });
  return {
    columnWidths: [
      ...leading.map(({ width }) => width),
      ...typed.map(inputWidth),
      ...trailing.map(({ width }) => width),
      GAP_WIDTH,
      ...new Array<number>(hiddenAway).fill(WORKING_WIDTH),
    ],
    texts: [
      ...introduction(model, modelName, headingRow + 1 + rows).map((line, row) => ({
        ...line,
        at: { row, column: 0 },
      })),
      aside(PARAMETER_ROW - 2, "The model's parameters. Leave them as they are."),
      aside(headingRow - 1, "The workings of each row. Leave them as they are."),
    ],
    tables: [
      {
        at: { row: headingRow, column: 0 },
        columns: [...leading.map(filledDown), ...typed, ...trailing.map(filledDown)],
      },
      { at: { row: headingRow, column: firstWorking }, columns: workings.map(filledDown) },
      { at: { row: PARAMETER_ROW - 1, column: firstWorking }, columns: parameters },
    ],
    charts: [],
    frozen: { rows: headingRow + 1, columns: firstInput },
    print: {
      area: { row: 0, column: 0, rows: headingRow + 1 + rows, columns: visible },
      orientation: "landscape",
      isOnePage: false,
      breaks: [],
    },
  };
}

function introduction(model: Model, modelName: string, lastRow: number): Line[] {
  const body = (text: string): Line => ({ text, style: "body" });
  return [
    { text: `Scoring sheet for ${modelName}`, style: "title" },
    {
      text: "Type or paste rows into the yellow cells. Each row's cluster appears on its left, and any note on its right.",
      style: "lead",
    },
    body(
      "The first rows are the centroids, as examples: type over them. To move a row, copy it; do not cut it.",
    ),
    body(
      `Rows are ready down to row ${lastRow}. For more, copy that whole row and paste it into the rows below.`,
    ),
    { text: howRowsArePlaced(model), style: "muted" },
    ...ruleCaveats(model).map((text): Line => ({ text, style: "warning" })),
  ];
}

/** The formulas must still fit when they are copied to the sheet's last row. */
function readyRows(model: Model, columns: FormulaColumn[]): number {
  const lengths = columns.map(({ formula }) => `=${formulaInRow(formula, SHEET_ROWS - 1)}`.length);
  const total = sum(lengths);
  if (total > ROW_CHARACTERS.most || lengths.some((length) => length > LONGEST_FORMULA)) {
    throw tooLarge(model, "a scoring sheet");
  }
  return total > ROW_CHARACTERS.usual ? READY_ROWS.fewer : READY_ROWS.usual;
}

function inputWidth({ heading, values, numberFormat }: TableColumn): number {
  const examples = values.filter((value) => value !== null);
  const texts = [...heading.split(" "), ...examples.map((value) => shownText(value, numberFormat))];
  const longest = Math.max(INPUT_WIDTH.least, ...texts.map(({ length }) => length + 2));
  return Math.min(longest, INPUT_WIDTH.most);
}
