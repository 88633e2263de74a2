import type { Analysis } from "../../analysis/analyze";
import { count, grouped } from "../../common/wording";
import { section, table, text, type Block } from "../plan/blocks";
import { roughFormat, WHOLE } from "../style/number-formats";
import { centred, countingTo, figures, WRAPS } from "../tables/columns";
import { objectiveName } from "../text/metric-words";

const MOST_LISTED = 100;

export function restartSection({ runs = [], foundBest = 0, model }: Analysis): Block[] {
  if (runs.length < 2) return [];
  const listed = runs.slice(0, MOST_LISTED);
  const iterations = listed.map((run) => run.iterations);
  const settled = listed.map(({ converged }) => (converged ? "yes" : "no"));
  const found = listed.map(({ isBest }) => (isBest ? "yes" : null));
  const objectives = listed.map(({ objective }) => objective);
  const doubt = foundBest === 1 ? " More starts may find a better one." : "";
  return section("Restarts", [
    text(
      `${grouped(foundBest)} of ${count(runs.length, "start")} found the result that was kept.${doubt}`,
    ),
    table([
      centred("Start", countingTo(listed.length)),
      figures(objectiveName(model.metric), objectives, roughFormat(objectives), WRAPS),
      figures("Iterations", iterations, WHOLE),
      centred("Settled", settled),
      centred("Found it", found),
    ]),
    ...(runs.length > MOST_LISTED
      ? [text(`Only the first ${MOST_LISTED} are listed.`, "muted")]
      : []),
  ]);
}
