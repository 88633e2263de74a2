import type { Model } from "../../analysis/model/model";
import { originOf, placesByOrigin } from "../../table/features";

/** A column that the user supplies. */
export interface ScoringInput {
  heading: string;
  /** Among the model's columns: one for a number, and one for each value of a category. */
  places: number[];
  /** A category's values. */
  levels?: string[];
}

export function inputsOf({ columns }: Model): ScoringInput[] {
  return placesByOrigin(columns).map((places) => {
    const levels = places.flatMap((j) => columns[j].source?.level ?? []);
    return { heading: originOf(columns[places[0]]), places, ...(levels.length > 0 && { levels }) };
  });
}
