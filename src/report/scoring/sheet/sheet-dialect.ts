import { numbered, OTHER_SPACES, type Dialect, type Expression } from "../../../common/dialect";
import { columnLetters } from "../../../table/address";
import { THIS_ROW } from "../../plan/sheet-plan";
import { PACKED_DATES, type ScoringInput } from "../inputs";

/** Columns and rows count from 0. */
export interface Places {
  /** It follows the column of labels. */
  firstInput: number;
  /** Of the workings, and of the parameters above them. */
  firstWorking: number;
  parameterRow: number;
}

export interface SheetDialect extends Dialect {
  workings: { name: string; formula: Expression }[];
  parameters: Map<string, number | string>;
  /** That anything was typed into the row. */
  isUsed: Expression;
  /** The texts as they are. */
  exactTexts: (name: string, values: readonly string[]) => Expression[];
}

/** A number as text has the decimal sign of the user's language, and so has a half. */
const DECIMAL_SIGN = "MID(1/2,2,1)";

function cellOf(column: number): Expression {
  return `$${columnLetters(column)}${THIS_ROW}`;
}

/** Of cells that stand side by side. */
export function rangeOf(cells: Expression[]): Expression {
  return cells.length === 1 ? cells[0] : `${cells[0]}:${cells.at(-1)}`;
}

export function sheetDialect(places: Places, inputs: ScoringInput[]): SheetDialect {
  const { firstInput, firstWorking, parameterRow } = places;
  const typed = rangeOf([cellOf(firstInput - 1), cellOf(firstInput + inputs.length - 1)]);
  const workings = [
    { name: "used", formula: `IF(IFERROR(SUMPRODUCT(LEN(TRIM(${typed}))),1)>0,1,"")` },
  ];
  const isUsed = `${cellOf(firstWorking)}=1`;
  const parameters = new Map<string, number | string>();
  const cells = new Map<string, Expression>();

  const parameter = (name: string, value: number | string): Expression => {
    const cell =
      cells.get(name) ?? `$${columnLetters(firstWorking + cells.size)}$${parameterRow + 1}`;
    cells.set(name, cell);
    parameters.set(name, value);
    return cell;
  };
  const exactTexts = (name: string, values: readonly string[]): Expression[] =>
    values.map((value, at) => parameter(`${name}_${at + 1}`, value));
  const inputAt = (input: number): Expression => cellOf(firstInput + input);

  const textIn = (input: number): Expression => {
    const cell = inputAt(input);
    // In cells, since CHAR depends on the system's code page.
    const spaces = exactTexts(
      "space",
      OTHER_SPACES.map((code) => String.fromCharCode(code)),
    );
    const spaced = spaces.reduce((rest, space) => `SUBSTITUTE(${rest},${space}," ")`, cell);
    return (
      `IFERROR(IF(ISLOGICAL(${cell}),IF(${cell},"true","false"),` +
      `IF(ISNUMBER(${cell}),SUBSTITUTE(${cell},${DECIMAL_SIGN},"."),LOWER(TRIM(${spaced})))),"")`
    );
  };

  return {
    workings,
    parameters,
    isUsed,
    exactTexts,
    define: (name, expressions, onlyIf = isUsed) =>
      expressions.map((expression, at) => {
        const formula = `IF(${onlyIf},${expression},"")`;
        workings.push({ name: numbered(name, at, expressions.length), formula });
        return cellOf(firstWorking + workings.length - 1);
      }),
    number: parameter,
    // `isAmong` lowers them, by the same function as the input.
    texts: exactTexts,
    numberIn(input) {
      const [cell, { time, order }] = [inputAt(input), inputs[input]];
      if (order) return `IF(ISNUMBER(${cell}),${cell},"")`;
      if (time) return time === "date" ? dateIn(cell) : durationIn(cell);
      return `IF(OR(ISNUMBER(${cell}),ISLOGICAL(${cell})),${cell}+0,"")`;
    },
    textIn,
    // Which number "1,250" is depends on the language, so text is never converted.
    hidesNumber(input, missingWords) {
      const cell = inputAt(input);
      const marks = `{0,1,2,3,4,5,6,7,8,9,"true","false"}`;
      const looksNumeric = `SUMPRODUCT(--ISNUMBER(FIND(${marks},LOWER(${cell}))))>0`;
      const isMissing = isAmong(`LOWER(TRIM(${cell}))`, missingWords);
      return `IF(ISTEXT(${cell}),IF(${isMissing},FALSE,${looksNumeric}),FALSE)`;
    },
    nothing: '""',
    isPresent: (value) => `ISNUMBER(${value})`,
    when: (condition, then, otherwise) => `IF(${condition},${then},${otherwise})`,
    indicator: (condition) => `IF(${condition},1,0)`,
    all: (conditions) => `AND(${conditions.join()})`,
    any: (conditions) => `OR(${conditions.join()})`,
    isAmong,
    holdsOnly: (text, characters) =>
      `${[...characters].reduce((rest, one) => `SUBSTITUTE(${rest},"${one}","")`, text)}=""`,
    squared: (value) => `(${value})^2`,
    logarithm: (value) => `LN(${value})`,
    greatest: (values) => `MAX(${rangeOf(values)})`,
    placeOfFirstLeast: (values) =>
      values.length === 1 ? "1" : `MATCH(MIN(${rangeOf(values)}),${rangeOf(values)},0)`,
    pick: (place, values) => `INDEX(${rangeOf(values)},1,${place})`,
  };
}

/** Of text, only 2024-01-31, 09:30 or both, which every language reads alike. */
function dateIn(cell: Expression): Expression {
  const isPacked = `AND(${cell}>=${PACKED_DATES.first},${cell}<=${PACKED_DATES.last})`;
  const day = `DATE(INT(${cell}/10000),MOD(INT(${cell}/100),100),MOD(${cell},100))`;
  // DATE would take 30 February for a day in March.
  const unpacked = `IF(MONTH(${day})*100+DAY(${day})=MOD(${cell},10000),${day},"")`;
  const text = `TRIM(${cell})`;
  const isIso = `OR(MID(${text},5,1)&MID(${text},8,1)="--",MID(${text},3,1)=":")`;
  const read = `VALUE(SUBSTITUTE(SUBSTITUTE(${text},"T"," "),"Z",""))`;
  return `IF(ISNUMBER(${cell}),IF(${isPacked},${unpacked},${cell}),IFERROR(IF(${isIso},${read},""),""))`;
}

/** Of text, only 1:02:03, since 58:30 may be hours or minutes. */
function durationIn(cell: Expression): Expression {
  const hasSeconds = `LEN(${cell})-LEN(SUBSTITUTE(${cell},":",""))=2`;
  return `IF(ISNUMBER(${cell}),${cell},IFERROR(IF(${hasSeconds},VALUE(TRIM(${cell})),""),""))`;
}

/** MATCH and COUNTIF would take *, ? and ~ as wildcards. */
function isAmong(text: Expression, texts: Expression[]): Expression {
  const isSame = `EXACT(${text},LOWER(${rangeOf(texts)}))`;
  return texts.length === 1 ? isSame : `SUMPRODUCT(--${isSame})>0`;
}
