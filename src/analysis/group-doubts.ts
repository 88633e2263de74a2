import { emptyMatrix, type WeightedRows } from "../common/matrix";
import type { Steps } from "../common/progress";
import { principalComponents, type Components } from "../engine/data/principal-components";
import { shapeMetric } from "../engine/geometry/metric";
import { evenSample, seededRandom } from "../engine/data/random";
import { lacksGroups, type Run } from "../engine/scores/structure";
import { profileOf } from "../table/scaling/scaling";
import { hasLinkedCategory } from "./category-links";
import type { Prepared } from "./prepare";
import { unrounded } from "./unrounded";
import { viewedPoints } from "./describe/view";

export type Doubt = "like-noise" | "only-categories";

const SAMPLED_ROWS = 1_500;
/** Apart from the streams that the noise is drawn from. */
const STREAM = -1;

/** Any category divides the rows, so it counts as structure only if it goes with something else. */
export function* doubtAboutGroups(
  prepared: Prepared,
  components: Components,
  run: Run,
): Steps<Doubt | null> {
  const { columns } = prepared.scaling;
  const random = seededRandom(run.seed, STREAM);
  const rows = shapeMetric(prepared.metric.kind)
    ? viewedPoints(prepared)
    : unrounded(prepared, random);
  const numbers = profileOf(columns);
  if (numbers.length === columns.length || numbers.length === 0) {
    return (yield* lacksGroups(rows, components, run)) ? "like-noise" : null;
  }

  const sample = evenSample(rows, SAMPLED_ROWS, random);
  if (hasLinkedCategory(sample, columns)) return null;
  const rest = withColumns(sample, numbers);
  const isNoise = yield* lacksGroups(rest, principalComponents(rest, run.seed), run);
  return isNoise ? "only-categories" : null;
}

function withColumns({ data, weights }: WeightedRows, places: readonly number[]): WeightedRows {
  const narrow = emptyMatrix(data.rows, places.length);
  for (let row = 0, to = 0; row < data.rows; row++) {
    for (const j of places) narrow.values[to++] = data.values[row * data.columns + j];
  }
  return { data: narrow, weights };
}
