import { TANIMOTO } from "./by-definition";
import { CITY_BLOCK } from "./city-block";
import type { Distance } from "./distance";
import { EUCLIDEAN_DISTANCE, SQUARED_EUCLIDEAN } from "./euclidean";
import { HAVERSINE } from "./haversine";
import {
  ABSOLUTE_COSINE,
  ABSOLUTE_PEARSON,
  ANGLE,
  COSINE,
  KENDALL,
  PEARSON,
  SPEARMAN,
} from "./shapes";

export const DISTANCES = {
  euclidean: EUCLIDEAN_DISTANCE,
  sqeuclidean: SQUARED_EUCLIDEAN,
  cityblock: CITY_BLOCK,
  cosine: COSINE,
  "abs-cosine": ABSOLUTE_COSINE,
  pearson: PEARSON,
  "abs-pearson": ABSOLUTE_PEARSON,
  spearman: SPEARMAN,
  kendall: KENDALL,
  angle: ANGLE,
  tanimoto: TANIMOTO,
  haversine: HAVERSINE,
} satisfies Record<string, Distance>;

export type DistanceName = keyof typeof DISTANCES;
