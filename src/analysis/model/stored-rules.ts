// What a model's reader needs of each rule for new rows. The arithmetic is in `engine/new-rows/`,
// of which only types are imported here, so that the pane does not load it.
import * as v from "valibot";
import type { NewRowRule } from "../../engine/new-rows/rules";
import { label, rows } from "./fields";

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
};

export const RULE = v.variant(
  "kind",
  Object.values(STORED_RULES).map(({ schema }) => schema),
) as v.GenericSchema<unknown, NewRowRule>;

export function storedRule({ kind }: NewRowRule): StoredRule<NewRowRule> {
  return STORED_RULES[kind] as StoredRule<NewRowRule>;
}
