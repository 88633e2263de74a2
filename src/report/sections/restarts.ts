import type { Analysis } from "../../analysis/analyze";
import { count, grouped } from "../../common/wording";
import { section, table, text, type Block } from "../plan/blocks";
import { objectiveName } from "../metric-words";
import { roughFormat, WHOLE } from "../style/number-formats";

const MOST_LISTED = 100;

export function restartSection({ runs = [], foundBest = 0, model }: Analysis): Block[] {
  if (runs.length < 2) return [];
  const listed = runs.slice(0, MOST_LISTED);
  const objectives = listed.map(({ objective }) => objective);
  const doubt = foundBest === 1 ? " More starts may find a better one." : "";
  return section("Restarts", [
    text(
      `${grouped(foundBest)} of ${count(runs.length, "start")} found the result that was kept.${doubt}`,
    ),
    table([
      { heading: "Start", values: listed.map((_, at) => at + 1), align: "center" },
      {
        heading: objectiveName(model.metric),
        values: objectives,
        align: "right",
        numberFormat: roughFormat(objectives),
        fit: "wraps",
      },
      {
        heading: "Iterations",
        values: listed.map(({ iterations }) => iterations),
        align: "right",
        numberFormat: WHOLE,
      },
      {
        heading: "Settled",
        values: listed.map(({ converged }) => (converged ? "yes" : "no")),
        align: "center",
      },
      {
        heading: "Found it",
        values: listed.map(({ isBest }) => (isBest ? "yes" : null)),
        align: "center",
      },
    ]),
    ...(runs.length > MOST_LISTED
      ? [text(`Only the first ${MOST_LISTED} are listed.`, "muted")]
      : []),
  ]);
}
