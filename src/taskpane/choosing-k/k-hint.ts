import type { InspectedColumn } from "../../analysis/inspect";
import { methodOf } from "../../analysis/options/options";
import { readStartingCentres } from "../../analysis/prepare/starting-centres";
import { isRefusal } from "../../common/message";
import { distanceOf } from "../../engine/geometry/metric";
import type { Choices } from "../choices/choices";
import { isClustered } from "../choices/column-choices";
import type { Form } from "../choices/form";
import { count } from "../numbers/shown";
import { typedCentres } from "../numbers/typed-centres";

/** Says where k will come from, unless it is simply the typed number. */
export function kHint({ choices, settings, columns }: Form): string {
  const { k = "" } = choices;
  if (!typedCentres(choices.centroids) && !settings.startRows) {
    if (k !== "") return "";
    return methodOf(settings).limitOn && distanceOf(settings.metric).isGeographic
      ? "Type the number of territories, such as one for each driver. Loads and depots are under Settings."
      : "Run finds the best number. Or type your own.";
  }
  const centres = settings.startRows?.length ?? countCentres(choices, columns);
  const noun = settings.fixedCentroids ? "centre" : "starting centre";
  if (k === "") {
    if (!centres) return `One cluster for each ${noun}.`;
    return `${count(centres, "cluster")}: one for each ${noun}.`;
  }
  return centres && centres < Number(k)
    ? `k is ${k}, so the run adds ${count(Number(k) - centres, noun)} to your ${centres}.`
    : "";
}

/** Undefined while they cannot be read, as when they are half typed. */
function countCentres(choices: Choices, columns: readonly InspectedColumn[]): number | undefined {
  const used = columns.filter(isClustered);
  const [names, orders] = [used.map(({ name }) => name), used.map(({ order }) => order)];
  try {
    return readStartingCentres(typedCentres(choices.centroids) ?? [], names, names, names, orders)
      .rows;
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}
