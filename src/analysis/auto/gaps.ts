import { count } from "../../common/wording";
import { numberColumns } from "../../table/columns/roles";
import { countGaps } from "../../table/gaps";
import { rowWord } from "../../table/grid";
import type { Layout } from "../../table/layout";
import { allowedGaps, ruleInForce } from "../../table/missing";
import { declinesToAnswer } from "../../table/ordered/read-ordered";
import { readWantedColumn } from "../../table/values/wanted-column";
import type { Settings } from "../options/options";
import { decisionNote, goesWith, isOpen, type Decision } from "./decision";

/** A row that has less than half of its values says too little to be placed. */
const MOST_GAPS = 0.5;

export function decideGaps(layout: Layout, settings: Settings): Decision | undefined {
  const { inputs, pivot, grid, dataRows } = layout;
  if (!isOpen(settings, "missing") || ruleInForce(settings.missing, pivot) !== settings.missing)
    return undefined;
  for (const column of numberColumns(layout)) readWantedColumn(grid, dataRows, column);
  const gaps = countGaps(layout);
  if (gaps.every((own) => own === 0)) return undefined;

  const mostGaps = settings.mostGaps ?? limitFor(layout, gaps);
  const allowed = allowedGaps(inputs.length, { missing: "partial", mostGaps });
  const kept = gaps.filter((own) => own > 0 && own <= allowed).length;
  const { options, notes } = keepingGaps(count(kept, rowWord(grid)), settings);
  const needsLimit = gaps.some((own) => own >= MOST_GAPS * inputs.length);
  return { options: { ...options, ...(needsLimit && { mostGaps }) }, notes: kept > 0 ? notes : [] };
}

/** "Don't know" is a gap, but whoever says it has answered, and stays. */
function limitFor({ grid, dataRows, inputs }: Layout, gaps: Int32Array): number {
  const half = MOST_GAPS * inputs.length;
  let most = half;
  dataRows.forEach((row, at) => {
    if (gaps[at] <= most || gaps[at] === inputs.length) return;
    const declined = inputs.filter(({ column }) => declinesToAnswer(grid, column, row));
    if (gaps[at] - declined.length <= half) most = gaps[at];
  });
  return Math.ceil((100 * most) / inputs.length) / 100;
}

/** `rows` says how many have gaps. Some methods need a value in every column. */
export function keepingGaps(rows: string, settings: Settings): Decision {
  const missing = goesWith(settings, { missing: "partial" }) ? "partial" : "mean";
  const how =
    missing === "partial"
      ? "going by the values that are there"
      : "with the column's mean in each gap";
  const wayBack = { title: "Skip them", option: "missing", value: "skip" } as const;
  return {
    options: { missing },
    notes: [decisionNote(`kept ${rows} with gaps`, `Kept ${rows} with gaps, ${how}.`, wayBack)],
  };
}
