import type { Analysis } from "../../analysis/analyze";
import type { UnusualRow } from "../../analysis/describe/unusual-rows";
import type { Cell } from "../../table/cells";
import { section, table, text, type Block } from "../plan/blocks";
import { centred, clusterColumn, figures, texts } from "../tables/columns";
import { formatOfRow, NOTHING_UNUSUAL, unusualCount } from "../text/unusual-rows";

const HEADING = "Unusual rows";
const AMONG: Record<UnusualRow["among"], string> = { all: "All rows", cluster: "Its cluster" };
const KEY =
  "Usual: the median of the rows that it stands out among. " +
  "Deviations: how far above or below that it lies, in standard deviations of their ordinary values.";

export function unusualSection(analysis: Analysis): Block[] {
  const { k, unusualRows: rows, unusualRowCount } = analysis;
  if (rows.length === 0) return section(HEADING, [text(NOTHING_UNUSUAL)]);
  const each = (field: keyof UnusualRow): Cell[] => rows.map((row) => row[field]);
  const numberFormats = rows.map((row) => formatOfRow(analysis, row));
  const listed = rows.length < unusualRowCount ? `, of which ${rows.length} are listed` : "";
  return section(HEADING, [
    text(`${unusualCount(analysis)}${listed}. Such a value may be a mistake, or a special case.`),
    table([
      centred("Row", each("rowNumber"), "0"),
      texts("Its label", each("label"), "spans"),
      clusterColumn("In cluster", k, each("cluster")),
      texts("Column", each("column"), "spans"),
      figures("Value", each("value"), undefined, { numberFormats }),
      figures("Usual", each("usual"), undefined, { numberFormats }),
      figures("Deviations", each("deviations"), "+#,##0.0;-#,##0.0"),
      centred(
        "Among",
        rows.map(({ among }) => AMONG[among]),
      ),
    ]),
    text(KEY, "muted"),
  ]);
}
