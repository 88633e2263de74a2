// What the clusters are worth: their shares of the `value` column, and how their `outcome` compares.
import type { Note } from "../../common/notes";
import { sum, sumInAnyOrder } from "../../common/numbers";
import { plainNumber, quote } from "../../common/wording";
import { NOISE } from "../../engine/labelling";
import type { ComparedColumn } from "../../table/columns/compared";
import { givenWeights } from "../../table/read-table";
import type { PreparedTable } from "../prepare/prepare-table";

export interface ValueSummary {
  column: string;
  numberFormat: string;
  /** One for each cluster. A row counts as often as its weight says. */
  totals: number[];
  /** Of the rows that have a cluster. */
  total: number;
}

export interface OutcomeSummary {
  column: string;
  numberFormat: string;
  /** Only of a rate: the value whose share of the rows it is, such as "Yes" or "1". */
  counted?: string;
  /** One for each cluster; null where none of its rows has a value. */
  means: (number | null)[];
  /** Of the rows that have a cluster. */
  overall: number | null;
}

export interface Worth {
  /** Only with `value`: each cluster's share of the total. Null where there is no total to share out. */
  valueShares?: number[] | null;
  value?: ValueSummary;
  outcome?: OutcomeSummary;
}

/** What is left of gains and losses that cancel, as a share of their size. */
const ROUNDING = 1e-12;

/** `labels` has one for each row of the matrix. Extreme rows count: they are often the best customers. */
export function worthOf(
  { layout, table, settings }: PreparedTable,
  labels: Int32Array,
  k: number,
): { worth: Worth; notes: Note[] } {
  const { value, outcome } = table.compared;
  if (!value && !outcome) return { worth: {}, notes: [] };
  const weights = givenWeights(layout, table, settings);
  const totalsOf = ({ values }: ComparedColumn, term = (one: number): number => one): number[] => {
    const terms = Array.from({ length: k }, (): number[] => []);
    table.gridRows.forEach((row, at) => {
      if (labels[at] !== NOISE && !Number.isNaN(values[row]))
        terms[labels[at]].push(term(values[row]) * (weights?.[at] ?? 1));
    });
    return terms.map(sumInAnyOrder);
  };

  const worth: Worth = {};
  const notes: Note[] = [];
  if (value) {
    const totals = totalsOf(value);
    const total =
      Math.abs(sum(totals)) > ROUNDING * sum(totalsOf(value, Math.abs)) ? sum(totals) : 0;
    // Of a net loss, a cluster that made a profit would seem to have a negative share.
    const canShare = total > 0 || (total < 0 && totals.every((own) => own <= 0));
    worth.valueShares = canShare ? totals.map((own) => own / total || 0) : null;
    worth.value = { column: value.name, numberFormat: value.numberFormat, totals, total };
    const isClustered = new Uint8Array(value.values.length);
    table.gridRows.forEach((row, at) => (isClustered[row] = Number(labels[at] !== NOISE)));
    const outside = layout.dataRows.filter((row) => !isClustered[row] && value.values[row]);
    notes.push(
      ...valueNotes(
        worth.value,
        canShare,
        outside.map((row) => value.values[row]),
      ),
    );
  }
  if (outcome) {
    const { name: column, numberFormat, counted } = outcome;
    const [totals, amounts] = [totalsOf(outcome), totalsOf(outcome, () => 1)];
    worth.outcome = {
      column,
      numberFormat,
      ...(counted !== undefined && { counted }),
      means: totals.map((total, label) => (amounts[label] > 0 ? total / amounts[label] : null)),
      overall: sum(amounts) > 0 ? sum(totals) / sum(amounts) : null,
    };
  }
  return { worth, notes };
}

function valueNotes(
  { column, totals, total }: ValueSummary,
  canShare: boolean,
  outside: readonly number[],
): Note[] {
  const messages = [
    !canShare &&
      `${quote(column)} adds up to ${plainNumber(total)}, so the clusters have totals of it, but no shares.`,
    canShare &&
      totals.some((own) => own / total < 0) &&
      `A cluster whose total of ${quote(column)} is a loss has a share below 0, and the others then have over 100%.`,
    outside.length > 0 &&
      `The total of ${quote(column)} is that of the rows with a cluster. The others hold a further ${plainNumber(sumInAnyOrder(outside))}.`,
  ];
  return messages.flatMap((message) => (message ? { code: "value-total", message } : []));
}
