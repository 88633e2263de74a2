import { elements } from "./xlsx-package";

const SHORT_DATE = "m/d/yyyy";

/** The formats that a file may name by number alone, as Excel shows them in US English. */
const BUILT_IN_FORMATS: Partial<Record<number, string>> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  5: '"$"#,##0_);\\("$"#,##0\\)',
  6: '"$"#,##0_);[Red]\\("$"#,##0\\)',
  7: '"$"#,##0.00_);\\("$"#,##0.00\\)',
  8: '"$"#,##0.00_);[Red]\\("$"#,##0.00\\)',
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: SHORT_DATE,
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: "m/d/yyyy h:mm",
  32: "h:mm",
  33: "h:mm:ss",
  37: "#,##0_);\\(#,##0\\)",
  38: "#,##0_);[Red]\\(#,##0\\)",
  39: "#,##0.00_);\\(#,##0.00\\)",
  40: "#,##0.00_);[Red]\\(#,##0.00\\)",
  41: '_(* #,##0_);_(* \\(#,##0\\);_(* "-"_);_(@_)',
  42: '_("$"* #,##0_);_("$"* \\(#,##0\\);_("$"* "-"_);_(@_)',
  43: '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)',
  44: '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)',
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mm:ss.0",
  48: "##0.0E+0",
  49: "@",
};

/** The number format of each cell style in a styles part; undefined for "General". */
export function formatsByStyle(stylesXml: string): (string | undefined)[] {
  const definitions = elements(section(stylesXml, "numFmts"), "numFmt");
  const custom = new Map(definitions.map(({ numFmtId, formatCode }) => [numFmtId, formatCode]));
  return elements(section(stylesXml, "cellXfs"), "xf").map(({ numFmtId }) => {
    const format = custom.get(numFmtId) ?? builtInFormat(Number(numFmtId));
    return format && format.toLowerCase() !== "general" ? format : undefined;
  });
}

function builtInFormat(id: number): string | undefined {
  // These are dates whose look depends on the East Asian edition of Excel that opens them.
  const isLocalDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return BUILT_IN_FORMATS[id] ?? (isLocalDate ? SHORT_DATE : undefined);
}

/** Conditional formats and named styles use the same element names in other sections. */
function section(xml: string, tag: string): string {
  return new RegExp(`<${tag}\\b.*?</${tag}>`, "s").exec(xml)?.[0] ?? "";
}
