import { fromRows, presentIn, toRows, type Matrix } from "../../common/matrix";
import type { Steps } from "../../common/progress";
import { distanceOf } from "../geometry/metric";
import { labelledFit } from "../refine/lloyd";
import type { CentreFit } from "../result";
import type { Search } from "../search/classic";
import type { Space } from "../state/space";
import { cellsOf, settleEmptyCells, type MapPlan } from "./map";

type Span = [from: number, to: number];

/**
 * Clusto's one pass: the rows of two columns go to the nearest middle of a grid's cells, and each
 * centre then moves to its rows. `corners` holds the lowest values and then the highest.
 */
export function gridSearch(plan: MapPlan, corners?: Matrix): Search {
  return function* (space): Steps<CentreFit> {
    yield { phase: "clustering", fraction: 0 };
    const { kind, latitudeAt = 0 } = space.settings.metric;
    const { isGeographic: isGlobe = false } = distanceOf(kind);
    // North is up on the globe. Elsewhere the first column runs across, as on a chart.
    const acrossAt = isGlobe ? 1 - latitudeAt : 0;
    const spans = corners
      ? givenSpans(corners)
      : [0, 1].map((j) => spanOf(space, j, isGlobe && j === acrossAt));
    const [[left, farEdge], [bottom, top]] = [spans[acrossAt], spans[1 - acrossAt]];
    const right = farEdge < left ? farEdge + 360 : farEdge;

    // A row midway between two cells goes to the first, so they are in Clusto's order.
    const cells = cellsOf(plan).sort((a, b) =>
      isGlobe ? b.column - a.column || b.row - a.row : 0,
    );
    const middles = cells.map(({ row, column }) => {
      const x = left + ((column + 0.5) * (right - left)) / plan.across;
      const y = top - ((row + 0.5) * (top - bottom)) / plan.down;
      const across = isGlobe && x > 180 ? x - 360 : x;
      return acrossAt === 0 ? [across, y] : [y, across];
    });
    space.place(fromRows(middles, 2));
    space.assign();
    space.recentre();
    const all = cells.map(({ row, column }) => row * plan.across + column);
    const ids = settleEmptyCells(space, all, plan);
    return { ...labelledFit(space), ids };
  };
}

function givenSpans(corners: Matrix): Span[] {
  const [lowest, highest] = toRows(corners);
  return lowest.map((from, j) => [from, highest[j]]);
}

/** Longitudes that keep to half of the globe run east across the place where their numbers jump. */
function spanOf({ data }: Space, column: number, isLongitude: boolean): Span {
  const endsOf = (values: Float64Array): Span => [values.sort()[0], values[values.length - 1]];
  const present = presentIn(data, column);
  const plain = endsOf(present);
  if (!isLongitude) return plain;
  const eastOf = (west: number): Span =>
    endsOf(present.map((degrees) => west + ((degrees - west + 360) % 360)));
  return [plain, eastOf(0), eastOf(-180)].find(([from, to]) => to - from <= 180) ?? plain;
}
