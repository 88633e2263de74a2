import { emptyMatrix, type Matrix } from "../../common/matrix";
import { partOf, stretch, type Steps } from "../../common/progress";
import { isRefusal, Refusal } from "../../common/refusal";
import { count } from "../../common/wording";
import { calinskiHarabasz, daviesBouldin } from "../../engine/scores/centre-scores";
import { gapMeter, type GapMeter } from "../../engine/scores/gap";
import { silhouette } from "../../engine/scores/silhouette";
import { advise, type Advice, type Criterion } from "../quality/criteria";
import { isMap } from "../applicability";
import { fit, partitionOf, type ScaledFit, type Staffed } from "../fit";
import { ksIn, widened } from "../options/k-range";
import { mapSizeOf } from "../maps";
import type { Settings } from "../options";
import type { Prepared } from "../prepare";
import { explainedShare, totalVariation } from "../quality/variation";

/** Of the fit that a run with this k gives. A score is null where it is undefined. */
export interface KScores {
  k: number;
  objective: number;
  explained: number | null;
  silhouette: number | null;
  calinskiHarabasz: number | null;
  daviesBouldin: number | null;
  /** In rows. */
  smallestSize: number;
  /** These two only under `chooseBy=gap`. */
  gap?: number | null;
  gapError?: number;
}

export interface KChoice extends Advice {
  chooseBy: Criterion;
  scores: KScores[];
  /** A `kRange` to try, where the advice is the top of this one. */
  widerRange: string | null;
  /** Null when the silhouettes are exact. */
  silhouetteSampleSize: number | null;
}

export type OnScores = (soFar: { ks: number[]; scores: KScores[] }) => void;

/** A guess, for showing progress. */
const SHARES: Record<"fit" | "silhouette" | "gap", [number, number]> = {
  fit: [0, 0.7],
  silhouette: [0.7, 0.9],
  gap: [0.9, 1],
};

/** Fitting the advised k once more costs less than keeping every k's labels. */
export function* fitChoosingK(
  prepared: Prepared,
  given: Matrix,
  settings: Settings,
  staffed: Staffed,
): Steps<{ fitted: ScaledFit; kChoice: KChoice | null }> {
  const fitWith = (k: number): Steps<ScaledFit> =>
    fit(prepared, given, { ...settings, k }, staffed);
  if (isMap(settings.method)) {
    const { across, down } = mapSizeOf(settings);
    const gridSize = `${across}x${down}`;
    const fitted = yield* fit(
      prepared,
      given,
      { ...settings, k: across * down, gridSize },
      staffed,
    );
    return { fitted, kChoice: null };
  }
  const k = settings.k === "auto" ? given.rows : settings.k;
  if (k === 0) {
    const kChoice = yield* compareKs(prepared, settings, staffed);
    return { fitted: yield* fitWith(kChoice.k), kChoice };
  }
  const fitted = yield* fitWith(k);
  return {
    fitted,
    kChoice: settings.compareK ? yield* compareKs(prepared, settings, staffed) : null,
  };
}

export function* compareKs(
  prepared: Prepared,
  settings: Settings,
  staffed: Staffed,
  onScores?: OnScores,
): Steps<KChoice> {
  const { chooseBy, seed, method } = settings;
  if (isMap(method)) {
    throw new Refusal(
      `method is ${method}, whose clusters are the cells of a grid, so k cannot be chosen. Set gridSize.`,
    );
  }
  const { ks, highest } = feasibleKs(prepared, settings);
  const gapOf = chooseBy === "gap" ? gapMeter(prepared.points, ks[ks.length - 1], seed) : undefined;
  const scores: KScores[] = [];
  const refusals: Refusal[] = [];
  let silhouetteSampleSize = null;
  onScores?.({ ks, scores: [] });

  for (const [index, k] of ks.entries()) {
    const trial = tryK(prepared, { ...settings, k }, staffed, gapOf);
    try {
      const { sampleSize, ...own } = yield* partOf("comparing", stretch(index, ks.length), trial);
      scores.push(own);
      silhouetteSampleSize ??= sampleSize;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      refusals.push(error);
      // Limits rule out some numbers. Rows that differ only by gaps or rounding rule out all the rest.
      if (method !== "balanced") break;
    }
    onScores?.({ ks, scores: [...scores] });
  }

  if (scores.length === 0) throw refusalOfAll(ks, refusals, settings);
  const advice = advise(chooseBy, scores, totalVariation(prepared));
  const isAtTop = ks.length > 1 && advice.k === ks[ks.length - 1];
  const widerRange = isAtTop ? widened(ks, highest) : null;
  return { chooseBy, ...advice, widerRange, scores, silhouetteSampleSize };
}

/** Under an upper limit the highest k came nearest to it, and under a lower one the lowest. */
function refusalOfAll(ks: number[], refusals: Refusal[], settings: Settings): Refusal {
  const [first, last] = [refusals[0], refusals[refusals.length - 1]];
  const { minSize, maxSize, maxLoad } = settings;
  if (first.message === last.message || (minSize ?? maxSize ?? maxLoad) === undefined) return first;
  const nearest = minSize === undefined ? last : first;
  return new Refusal(
    `No k from ${ks[0]} to ${ks[ks.length - 1]} meets the limits: ${nearest.message}`,
  );
}

function* tryK(
  prepared: Prepared,
  settings: Settings & { k: number },
  staffed: Staffed,
  gapOf: GapMeter | undefined,
): Steps<KScores & { sampleSize: number | null }> {
  const noCentres = emptyMatrix(0, prepared.points.source.columns);
  const fitted = yield* partOf(
    "comparing",
    SHARES.fit,
    fit(prepared, noCentres, settings, staffed),
  );
  const { k } = settings;
  const { objective, sizes } = fitted.summary;
  const partition = partitionOf(fitted);
  const score = yield* partOf("comparing", SHARES.silhouette, silhouette(partition, settings.seed));
  const gap = gapOf && (yield* partOf("comparing", SHARES.gap, gapOf(k, objective)));
  return {
    k,
    objective,
    explained: explainedShare(fitted),
    silhouette: score?.mean ?? null,
    calinskiHarabasz: calinskiHarabasz(partition, totalVariation(prepared)),
    daviesBouldin: daviesBouldin(partition),
    smallestSize: sizes.reduce((a, b) => Math.min(a, b)),
    ...(gapOf && { gap: gap?.mean ?? null, gapError: gap?.error ?? 0 }),
    sampleSize: score?.sampleSize ?? null,
  };
}

/** A cluster for every row has no score, so it is tried only if nothing else can be. */
function feasibleKs({ points }: Prepared, { kRange }: Settings): { ks: number[]; highest: number } {
  const asked = ksIn(String(kRange));
  const { distinct } = points;
  if (asked[0] > distinct) {
    const remedy =
      distinct === 1 ? "Choose rows that differ" : `Choose a kRange within 2-${distinct}`;
    throw new Refusal(
      `kRange starts at ${asked[0]}, but there ${distinct === 1 ? "is" : "are"} only ` +
        `${count(distinct, "distinct row")} to cluster. ${remedy}.`,
    );
  }
  const highest = Math.max(Math.min(distinct, points.pointOf.length - 1), asked[0]);
  return { ks: asked.filter((k) => k <= highest), highest };
}
