import type { Scatter } from "../../analysis/describe/scatter";
import { extent } from "../../common/numbers";

/** Unless the map becomes this much narrower, the longitudes are better left as they are. */
const WORTH_MOVING = 0.8;

/** Places on both sides of the date line are drawn side by side. The longitude is the first axis. */
export function acrossDateLine(scatter: Scatter): Scatter {
  const longitudes = scatter.dots.map(({ at }) => at[0]);
  const isMostlyWest = 2 * longitudes.filter((degrees) => degrees < 0).length > longitudes.length;
  const moved = (degrees: number): number => {
    if (isMostlyWest) return degrees > 0 ? degrees - 360 : degrees;
    return degrees < 0 ? degrees + 360 : degrees;
  };
  if (spanOf(longitudes.map(moved)) >= WORTH_MOVING * spanOf(longitudes)) return scatter;

  const [longitude, ...others] = scatter.axes;
  const place = ([degrees, ...rest]: number[]): number[] => [moved(degrees), ...rest];
  return {
    axes: [{ ...longitude, title: `${longitude.title}, on past the date line` }, ...others],
    dots: scatter.dots.map((dot) => ({ ...dot, at: place(dot.at) })),
    centroids: scatter.centroids.map(place),
  };
}

function spanOf(values: readonly number[]): number {
  const { lowest, highest } = extent(values);
  return highest - lowest;
}
