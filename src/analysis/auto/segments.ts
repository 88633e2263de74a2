// Where the job is to segment, rows without clear groups are cut into a number that one can act on.
import { isRefusal } from "../../common/message";
import { sum } from "../../common/numbers";
import { partOf, stretch, type Steps } from "../../common/progress";
import type { Consensus } from "../../engine/consensus/consensus";
import type { FitTask } from "../methods/method";
import type { ChosenOptions, Settings } from "../options/options";
import { withDefaults } from "../options/read";
import { FAIR_SILHOUETTE } from "../quality/clarity";
import { judgedFit, scoredFit } from "../quality/judged-fit";
import { decisionNote, optionsIn, type Decision } from "./decision";

const SEGMENTS = [3, 4, 5, 6];
const LEAST_SHARE = 0.05;
/** Two components with no more of the rows between them are groups, whatever their silhouette. */
const FEW_IN_BETWEEN = 0.04;

export function isSegmentation({ value, groupBy }: Settings): boolean {
  return value !== undefined || groupBy !== undefined;
}

/** Undefined where the `voted` options, which give what was `found`, are to stand. */
export function* decideSegments(
  task: FitTask<Settings>,
  found: Consensus,
  voted: ChosenOptions,
): Steps<Decision | undefined> {
  const ks = SEGMENTS.filter((k) => task.settings.kRange.includes(k));
  if (found.by === "borders" || found.recipe.by === "crowds" || ks.length === 0) return undefined;
  const under = (options: ChosenOptions): FitTask<Settings> => ({
    ...task,
    settings: withDefaults({ ...optionsIn(task.settings), ...options }),
  });

  const judged = yield* partOf("comparing", [0, 0.3], judgedFit(under(voted), found.k));
  const { doubt, silhouette, inBetween = 1 } = judged;
  const isClear = (silhouette ?? 0) >= FAIR_SILHOUETTE || inBetween <= FEW_IN_BETWEEN;
  if (!doubt && (found.k > 2 || isClear)) return undefined;

  const cuts = yield* partOf("comparing", [0.3, 1], cutsInto(ks, under({ auto: false })));
  const even = cuts.filter(({ leastShare }) => leastShare >= LEAST_SHARE);
  const best =
    even.sort((a, b) => b.silhouette - a.silhouette).at(0) ??
    cuts.sort((a, b) => b.leastShare - a.leastShare).at(0);
  if (!best) return undefined;

  const why = doubt ? "The rows show no separate groups" : "The rows part only into high and low";
  const purpose = task.settings.groupBy ? "they are customers" : "there is a value to share out";
  const among = `k-means cuts into ${[...new Set([ks[0], ks.at(-1)])].join(" to ")}`;
  const how =
    even.length > 0
      ? `of the ${among} with no segment under 5%, this has the best silhouette`
      : `all ${among} have a segment under 5%, and here the smallest is largest`;
  const note = decisionNote(
    `cut the ${task.settings.groupBy ? "customers" : "rows"} into ${best.k} segments`,
    `${why}, and ${purpose}, so they were cut into ${best.k} segments: ${how}.`,
  );
  return { options: { auto: false, k: best.k }, notes: [note], cutsSegments: true };
}

interface Cut {
  k: number;
  silhouette: number;
  leastShare: number;
}

function* cutsInto(ks: readonly number[], task: FitTask<Settings>): Steps<Cut[]> {
  const cuts: Cut[] = [];
  for (const [at, k] of ks.entries()) {
    try {
      const fit = yield* partOf("comparing", stretch(at, ks.length), scoredFit(task, k));
      const { weightTotals } = fit.clustering.tally;
      const leastShare = Math.min(...weightTotals) / sum(weightTotals);
      cuts.push({ k, silhouette: fit.silhouette ?? 0, leastShare });
    } catch (error) {
      // Rows that barely differ rule out the higher numbers.
      if (!isRefusal(error)) throw error;
    }
  }
  return cuts;
}
