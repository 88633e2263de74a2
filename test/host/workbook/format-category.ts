const CATEGORIES: [RegExp, string][] = [
  [/^General$/i, "General"],
  [/^@$/, "Text"],
  [/[dy]|mmm/i, "Date"],
  [/[hs]/i, "Time"],
  [/%/, "Percentage"],
  [/E[+-]/i, "Scientific"],
  [/[$€£¥]/, "Currency"],
  [/^[#0,.]+$/, "Number"],
];

/** The heading under which the Format Cells dialog would list a number format. */
export function formatCategory(format: string): string {
  const codes = format.replace(/"[^"]*"|\[[^\]]*\]|\\./g, "");
  return CATEGORIES.find(([pattern]) => pattern.test(codes))?.[1] ?? "Custom";
}
