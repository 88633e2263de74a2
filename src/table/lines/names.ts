export const FIGURES = { recency: "Recency", frequency: "Frequency", monetary: "Monetary" };
/** Before the name of a category. */
export const SHARE_OF = "Share of ";

/** The options that name a column of the lines. */
export const LINE_COLUMNS = [
  "groupBy",
  "dateColumn",
  "amountColumn",
  "orderColumn",
  "sharesOf",
] as const;

export type LineColumn = (typeof LINE_COLUMNS)[number];

export type LineChoices = Partial<Record<LineColumn | "asOf", string>>;
