// What a model's reader needs of each rule for new rows. The arithmetic is in `engine/new-rows/`,
// of which only types are imported here, so that the pane does not load it.
import * as v from "valibot";
import { NOISE } from "../../engine/labelling";
import type { NewRowRule } from "../../engine/new-rows/rules";
import { finite, label, rows } from "./fields";
import { fitsModel, STORED_MIXTURE } from "./stored-mixture";

interface StoredRule<Rule> {
  schema: v.GenericSchema<unknown, Rule> & v.VariantOptions<"kind">[number];
  /** Whether it suits a model of so many clusters and columns. */
  fits: (rule: Rule, size: { k: number; columns: number }) => boolean;
  /** Follows "Each row". */
  placing: string;
}

export const SPLITS = v.array(v.object({ cluster: label, into: label, centres: rows }));

const STORED_RULES: { [Rule in NewRowRule as Rule["kind"]]: StoredRule<Rule> } = {
  "nearest-centre": {
    schema: v.object({ kind: v.literal("nearest-centre") }),
    fits: () => true,
    placing: "goes to the nearest centroid",
  },
  splits: {
    schema: v.object({ kind: v.literal("splits"), splits: SPLITS }),
    fits: ({ splits }, { k, columns }) =>
      splits.every(
        ({ cluster, into, centres: pair }) =>
          Math.max(cluster, into) < k &&
          pair.length === 2 &&
          pair.every(({ length }) => length === columns),
      ),
    placing: "follows the model's splits",
  },
  landmarks: {
    schema: v.object({
      kind: v.literal("landmarks"),
      rows,
      clusters: v.array(v.union([label, v.literal(NOISE)])),
      reaches: v.array(v.pipe(finite, v.minValue(0))),
      misplaced: v.pipe(finite, v.minValue(0), v.maxValue(1)),
    }),
    fits: ({ rows: all, clusters, reaches }, { k, columns }) =>
      [clusters, reaches].every(({ length }) => length === all.length) &&
      all.every(({ length }) => length === columns) &&
      clusters.every((cluster) => cluster < k),
    placing: "goes with the nearest of the model's landmark rows, or is noise if that is too far",
  },
  likeliest: {
    schema: v.object({ kind: v.literal("likeliest"), mixture: STORED_MIXTURE }),
    fits: ({ mixture }, size) => fitsModel(mixture, size),
    placing: "goes to its most probable cluster",
  },
};

export const RULE = v.variant(
  "kind",
  Object.values(STORED_RULES).map(({ schema }) => schema),
) as v.GenericSchema<unknown, NewRowRule>;

export function storedRule({ kind }: NewRowRule): StoredRule<NewRowRule> {
  return STORED_RULES[kind] as StoredRule<NewRowRule>;
}
