import {
  OPTION_NAMES,
  optionText,
  type ChosenOptions,
  type OptionName,
} from "../analysis/options/options";
import { Refusal, say } from "../common/message";
import { count, quote } from "../common/wording";
import { widthOf } from "../table/cell-store";
import { withoutBlankRows, type Cell, type Cells } from "../table/cells";
import { inQuotes } from "../table/names";
import { sourceAddress, type Source } from "../workbook/source";

/** Excel's own limits, in characters. */
const LONGEST = { formula: 8_192, constant: 255 };

/**
 * The =KMEANS formula that repeats a run, as Excel's API takes it: in English, with commas.
 * `hidesRows` says whether any row of the source is hidden or filtered out.
 */
export function formulaText(
  source: Source,
  options: ChosenOptions,
  { hidesRows = options.hiddenRows === "skip" }: { hidesRows?: boolean } = {},
): string {
  requireRepeatable(source, options, hidesRows);
  const { k, centroids = [], transpose, hiddenRows: _alwaysIncluded, ...others } = options;
  const settings = [...(transpose ? ["transpose=true"] : []), ...optionTexts(others)];
  const args = [
    reference(source),
    typeof k === "number" ? String(k) : "",
    textConstants(settings.join("; ")),
    arrayConstant(centroids),
  ];
  while (args.at(-1) === "") args.pop();
  return withinLength(`=KMEANS(${args.join(",")})`);
}

/** The fit's cluster 1 shows as the first of `numbers`, and so on. Its heading and blanks stay. */
export function renumberedText(fit: string, numbers: readonly number[]): string {
  if (numbers.every((number, at) => number === at + 1)) return fit;
  const renumbered = `IF(ISNUMBER(found),INDEX({${numbers.join(",")}},found),found)`;
  return withinLength(`=LET(found,${fit.slice(1)},${renumbered})`);
}

function withinLength(formula: string): string {
  if (formula.length <= LONGEST.formula) return formula;
  throw new Refusal(
    `These settings need a formula of ${count(formula.length, "character")}, and Excel allows 8,192. ` +
      "Put the options or the starting centres in cells, and point =KMEANS at those.",
  );
}

export function predictionText(source: Source, model: string, reading: ChosenOptions): string {
  const args = [reference(source), inQuotes(model), textConstants(optionTexts(reading).join("; "))];
  return `=KMEANS.PREDICT(${args.filter(Boolean).join(",")})`;
}

function requireRepeatable({ areas }: Source, options: ChosenOptions, hidesRows: boolean): void {
  if (areas.length !== 1) {
    throw new Refusal(
      `A formula takes one range, but the selection has ${count(areas.length, "range")}. ` +
        "Select the whole table, and untick the columns that it should not use.",
    );
  }
  if (hidesRows && options.hiddenRows !== "include") {
    throw new Refusal(
      "A formula cannot leave out hidden rows, so it would give other clusters. " +
        "Show the rows, or choose to include hidden rows.",
    );
  }
}

/** A sheet's name that reads as an R1C1 address needs quotes too. */
function reference(source: Source): string {
  return sourceAddress(source).replace(/^(R\d*C?\d*|C\d*|TRUE|FALSE)!/i, "'$1'!");
}

function optionTexts(options: ChosenOptions): string[] {
  return OPTION_NAMES.flatMap((name) => {
    const text = options[name] === undefined ? "" : valueText(name, options[name]);
    return text === "" ? [] : `${name}=${text}`;
  });
}

function valueText(name: OptionName, value: unknown): string {
  const text = optionText(name, value);
  if (text !== null) return text;
  throw new Refusal(
    say`A formula cannot repeat this {${name}}, which was given by a program. Give it by name.`,
  );
}

function textConstants(text: string): string {
  const pieces: string[] = [];
  let room = 0;
  for (const character of text) {
    const length = character === '"' ? 2 : character.length;
    if (length > room) {
      pieces.push("");
      room = LONGEST.constant;
    }
    pieces[pieces.length - 1] += character;
    room -= length;
  }
  return pieces.map(inQuotes).join("&");
}

function arrayConstant(cells: Cells): string {
  const rows = withoutBlankRows(cells);
  const columns = [...Array(widthOf(rows)).keys()];
  const lines = rows.map((row) => columns.map((column) => element(row[column] ?? "")).join(","));
  return rows.length > 0 ? `{${lines.join(";")}}` : "";
}

/** Typed centres are text. Only what reads the same as a number becomes one, so 007 stays a heading. */
function element(cell: NonNullable<Cell>): string {
  const text = String(cell).trim();
  if (Number.isFinite(Number(text)) && String(Number(text)) === text) return text.toUpperCase();
  if (text.length <= LONGEST.constant) return inQuotes(text);
  throw new Refusal(
    `The starting centres hold ${quote(text)}, which is too long for a formula. Give them with no headings.`,
  );
}
