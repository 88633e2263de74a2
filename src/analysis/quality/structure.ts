import { pickColumns, rowOf, type Matrix } from "../../common/matrix";
import { partOf, type Steps } from "../../common/progress";
import type { Components } from "../../engine/data/principal-components";
import { NOISE } from "../../engine/labelling";
import type { Clustering } from "../../engine/result";
import { shareInContact } from "../../engine/scores/contact";
import { condensed, showsGroups, type StructureTest } from "../../engine/scores/structure";
import type { Feature } from "../../table/features/features";
import { placesOfNumbers } from "../../table/scaling/scaling";
import { standardised } from "../../table/scaling/spread";
import { dominanceIn } from "../notes/data-notes";
import { methodOf } from "../options/options";
import type { PreparedTable } from "../prepare/prepare-table";
import {
  CLEAR_SILHOUETTE,
  FAIR_SILHOUETTE,
  SURE_FROM,
  type Doubt,
  type Structure,
} from "./clarity";
import { judgedRows } from "./judged-rows";
import { hasLinkedCategory } from "./linked-categories";
import type { Quality } from "./quality";

/** With fewer, even plain groups could be chance. */
const FEWEST_ROWS = 12;

interface Judged {
  data: Matrix;
  columns: readonly Feature[];
  mayBeOutweighed: boolean;
}

/** Whether there are groups is asked of all the rows that were prepared, noise included. */
export function* structureOf(
  { prepared, settings }: Pick<PreparedTable, "prepared" | "settings">,
  clustering: Clustering,
  { silhouette, silhouettePerCluster }: Pick<Quality, "silhouette" | "silhouettePerCluster">,
  components: Components,
): Steps<Structure> {
  const [method, { seed }] = [methodOf(settings), settings];
  if (method.onlyDivides) return {};
  const { data, labels, isCoarse } = judgedRows(prepared, clustering.labels, seed);
  const { columns } = prepared.scaling;
  const judgedBy = method.judgedBy?.(settings);
  const structure: Structure = {};
  if (judgedBy === "contact")
    structure.inBetween = shareInContact(condensed(data, seed, components), labels);
  if (judgedBy === "probabilities") structure.inBetween = unsureShare(clustering);

  // Not by the mean, which a skewed cloud's dense end lifts. Few values, or noise left out, lift them all.
  const clear = silhouettePerCluster.filter((own) => (own ?? 0) >= CLEAR_SILHOUETTE);
  const isPlain =
    !isCoarse && !labels.includes(NOISE) && 2 * clear.length > silhouettePerCluster.length;
  if (isPlain || data.rows < FEWEST_ROWS) return structure;

  // A mixture measures each column by its own spread, so none can outweigh another.
  const isScaleFree = judgedBy === "probabilities";
  const mayBeOutweighed = !isScaleFree && dominanceIn(prepared) !== null;
  const judged = { data: isScaleFree ? standardised(data) : data, columns, mayBeOutweighed };
  const doubt = yield* doubtAbout(judged, {
    k: clustering.centroids.rows,
    seed,
    components: isScaleFree ? undefined : components,
    labels,
    takeAnyShape: judgedBy !== undefined,
    lookApart: (silhouette ?? 0) >= FAIR_SILHOUETTE && data.columns > 1,
    hasTags: columns.some(({ source }) => source?.role === "tokens"),
  });
  return doubt ? { ...structure, doubt } : structure;
}

/** Any category divides the rows, so it counts as structure only if it goes with something else. */
function* doubtAbout(
  { data, columns, mayBeOutweighed }: Judged,
  test: StructureTest,
): Steps<Doubt | null> {
  const places = placesOfNumbers(columns);
  const hasCategories = places.length < columns.length;
  if (hasCategories && hasLinkedCategory(data, columns)) return null;
  if (places.length === 0) return "only-categories";

  const numbers = hasCategories ? pickColumns(data, places) : data;
  const asPrepared = showsGroups(
    numbers,
    hasCategories ? { ...test, components: undefined } : test,
  );
  if (yield* partOf("scoring", [0, 0.7], asPrepared)) return null;
  if (mayBeOutweighed) {
    const { k, seed, hasTags } = test;
    const onEqualTerms = showsGroups(standardised(numbers), { k, seed, hasTags });
    if (yield* partOf("scoring", [0.7, 1], onEqualTerms)) return "outweighed";
  }
  return hasCategories ? "only-categories" : "one-cloud";
}

/** With one row added, since a small table may have none by chance. */
function unsureShare({ labels, memberships }: Clustering): number | undefined {
  if (!memberships) return undefined;
  const unsure = labels.filter(
    (label, row) => label === NOISE || rowOf(memberships, row)[label] < SURE_FROM,
  );
  return (unsure.length + 1) / (labels.length + 1);
}
