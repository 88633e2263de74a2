import { dayOf, dayText, LATEST_DAY } from "../../table/values/day-text";
import type { OptionTable, ValueType } from "../options/option";
import { oneColumn } from "../options/value-types";

/** No earlier number is taken for a day of Excel's, since 2024 is a year. */
const EARLIEST_DAY = 10_000;

/** Only what means the same everywhere: the year first, or a date cell's number. */
const day: ValueType<string, string | number> = {
  expects: "a date such as 2024-01-31",
  read: (given) => {
    const text = String(given).trim();
    const number = /^\d{5}(\.\d+)?$/.test(text) ? Math.floor(Number(text)) : NaN;
    if (number >= EARLIEST_DAY) return dayText(number);
    const date = /^(\d{4})[-/]?(\d\d)[-/]?(\d\d)$/.exec(text)?.slice(1).join("-") ?? "";
    return dayOf(date) <= LATEST_DAY && dayText(dayOf(date)) === date ? date : undefined;
  },
};

const OF_LINES = { type: oneColumn, group: "lines", scope: "table" } as const;

export const LINE_OPTIONS = {
  groupBy: {
    label: "Customer",
    help: "The column that says whose each line is. The lines become one row per customer, and those are clustered.",
    ...OF_LINES,
  },
  dateColumn: {
    label: "Date",
    help: "The day of each line. It gives Recency: the days since a customer's last line.",
    ...OF_LINES,
  },
  amountColumn: {
    label: "Amount",
    help: "What each line came to. It gives Monetary: a customer's total, net of returns.",
    ...OF_LINES,
  },
  orderColumn: {
    label: "Order number",
    help: "Frequency counts its different values. Unset: the different days, or else the lines.",
    ...OF_LINES,
  },
  sharesOf: {
    label: "Share of spend by",
    help: "A column of categories. Each becomes a column with its share of a customer's spend.",
    ...OF_LINES,
  },
  asOf: {
    label: "As of",
    help: "The day that Recency is counted to. Later lines do not count. Unset: the latest date in the table.",
    hint: "Recency is counted to this day. Empty: the latest date in the table.",
    type: day,
    group: "lines",
    scope: "run",
  },
} satisfies OptionTable;
