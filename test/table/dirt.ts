// Ways in which people keep a table, none of which should change its clusters.
import type { AnalyzeOptions, Cell } from "../../src";

export interface Line {
  kind: "header" | "data" | "other";
  cells: Cell[];
}

/** The label is in column 0 and the measures follow it, until dirt that adds columns comes last. */
export interface Draft {
  lines: Line[];
  measures: number;
  options: AnalyzeOptions;
  /** Gives a whole number below its argument. */
  pick: (count: number) => number;
}

const other = (...cells: Cell[]): Line => ({ kind: "other", cells });
const dataOf = ({ lines }: Draft) => lines.filter(({ kind }) => kind === "data");
const headerOf = ({ lines }: Draft) => lines.find(({ kind }) => kind === "header");
const oneOf = <Item>({ pick }: Draft, items: Item[]): Item => items[pick(items.length)];

/** Before any data row but the first. */
function insertAmid(draft: Draft, line: Line): void {
  draft.lines.splice(draft.lines.indexOf(oneOf(draft, dataOf(draft).slice(1))), 0, line);
}

function totalOf(label: Cell, lines: Line[]): Line {
  const sum = (j: number) => lines.reduce((total, { cells }) => total + Number(cells[j]), 0);
  return other(...lines[0].cells.map((_, j) => (j === 0 ? label : Number(sum(j).toFixed(2)))));
}

function addColumn(
  draft: Draft,
  heading: Cell,
  valueAt: (row: number) => Cell,
  at = draft.measures + 1,
): void {
  let row = 0;
  for (const { kind, cells } of draft.lines) {
    if (cells.length < at) continue;
    const isHeader =
      kind === "header" || (kind === "other" && cells[1] === headerOf(draft)?.cells[1]);
    cells.splice(at, 0, kind === "data" ? valueAt(row++) : isHeader ? heading : null);
  }
}

const inLocale =
  (locale: string, style: object = {}) =>
  (value: number) =>
    value.toLocaleString(locale, { minimumFractionDigits: 2, ...style });
const SPELLINGS = [
  (value: number) => ` ${value}\u00a0`,
  (value: number) => String(value).replace("-", "−"),
  ...["en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "sv-SE"].map((locale) => inLocale(locale)),
  inLocale("en-US", { style: "currency", currency: "USD", currencySign: "accounting" }),
  inLocale("de-DE", { style: "currency", currency: "EUR" }),
  inLocale("pt-BR", { style: "currency", currency: "BRL" }),
  inLocale("en-US", { style: "percent" }),
];

/** In the order in which they are applied. */
export const DIRT: Record<string, (draft: Draft) => void> = {
  subtotals(draft) {
    const data = dataOf(draft);
    const label = oneOf(draft, ["Subtotal", "Region", null]);
    const half = 3 + draft.pick(data.length - 5);
    draft.lines.splice(half + 1, 0, totalOf(label, data.slice(0, half)));
    draft.lines.push(totalOf(label, data.slice(half)));
  },
  total: (draft) =>
    draft.lines.push(totalOf(oneOf(draft, ["Total", "Gesamt", "All", null]), dataOf(draft))),
  yearsAsHeadings(draft) {
    const header = headerOf(draft)!;
    if (draft.measures > 1)
      header.cells = header.cells.map((cell, j) => (j === 0 ? cell : 2018 + j));
  },
  repeatedHeadings(draft) {
    if (draft.measures > 2)
      headerOf(draft)!.cells[2] = oneOf(draft, [null, headerOf(draft)!.cells[1]]);
  },
  numbersAsText(draft) {
    for (let j = 1; j <= draft.measures; j++) {
      const spell = oneOf(draft, SPELLINGS);
      for (const { kind, cells } of draft.lines)
        if (kind !== "header") cells[j] = spell(cells[j] as number);
    }
  },
  repeatedHeader: (draft) => insertAmid(draft, other(...headerOf(draft)!.cells)),
  blankRows: (draft) => [0, 1].forEach(() => insertAmid(draft, other())),
  id: (draft) =>
    addColumn(draft, oneOf(draft, ["ID", "Order no.", "customer_id"]), (row) => 5000 + 7 * row),
  dates: (draft) =>
    addColumn(draft, "Joined", (row) => `2024-03-${String(1 + (row % 28)).padStart(2, "0")}`),
  constant: (draft) => addColumn(draft, "Wave", () => 3),
  mostlyEmpty: (draft) => addColumn(draft, "Tip", (row) => (row === 2 ? 5 : null)),
  freeText: (draft) => addColumn(draft, "Comment", (row) => (row % 2 ? "Call again, 2 pm" : "ok")),
  blankColumn: (draft) => addColumn(draft, null, () => null, 1),
  notesBeside({ lines, pick }) {
    const width = Math.max(...lines.map(({ cells }) => cells.length));
    for (const note of ["Checked by finance", 2024]) {
      const { cells } = lines[pick(lines.length)];
      cells.push(...Array(Math.max(width + 1 - cells.length, 0)).fill(null), note);
    }
  },
  title(draft) {
    const titles = [
      [other("Sales by shop")],
      [other("Sales by shop"), other("in dollars"), other()],
      [other("Report for", 2024), other()],
    ];
    draft.lines.unshift(...oneOf(draft, titles));
  },
  footnotes(draft) {
    const footnotes = [
      [other("Source: our own figures")],
      [other(), other("Provisional"), other("* rounded")],
    ];
    draft.lines.push(...oneOf(draft, footnotes));
  },
  margin({ lines }) {
    for (const { cells } of lines) cells.unshift(null);
    lines.unshift(other());
  },
};

/** Each of these stands alone, since it takes away what the others build on. */
export const WHOLESALE: Record<string, (draft: Draft) => void> = {
  noHeader: (draft) => draft.lines.shift(),
  hiddenRows(draft) {
    const hidden = other("Closed", ...Array(draft.measures).fill(1e6));
    insertAmid(draft, hidden);
    draft.options.hints = { hiddenRows: [draft.lines.indexOf(hidden)] };
  },
  transposed(draft) {
    const { lines } = draft;
    draft.lines = lines[0].cells.map((_, j) => other(...lines.map(({ cells }) => cells[j])));
    draft.options.transpose = true;
  },
  rowsWithGaps(draft) {
    const gap = oneOf(draft, [null, "NA", "n/a", "-", "#DIV/0!", "tbc", 99]);
    insertAmid(draft, other("Unknown", gap, ...Array(draft.measures - 1).fill(7)));
    draft.options.missingCodes = [99];
  },
};
