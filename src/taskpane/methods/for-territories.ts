import { appliesTo } from "../../analysis/options/applicability";
import { methodOf, type Settings } from "../../analysis/options/options";
import { distanceOf } from "../../engine/geometry/metric";

/** The one field that then holds the centres, and which of them stay put. */
export const DEPOTS = "Depots";

/** Depots and pins are then everyday settings, and otherwise an expert's. */
export function isForTerritories(settings: Settings): boolean {
  const isLikely = methodOf(settings).onlyDivides ?? distanceOf(settings.metric).isGeographic;
  return Boolean(isLikely) && appliesTo("fixedCentroids", settings);
}
