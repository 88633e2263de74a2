import * as v from "valibot";
import { sum } from "../../common/numbers";
import { COVARIANCES } from "../../engine/mixture/covariances";
import { levelCount, type Mixture } from "../../engine/mixture/mixture";
import { namesIn } from "../options/option";
import { finite, label, rows } from "./fields";

const chance = v.pipe(finite, v.gtValue(0), v.maxValue(1));
const places = v.array(label);

export const STORED_MIXTURE = v.object({
  covariance: v.picklist(namesIn(COVARIANCES)),
  numbers: places,
  categories: v.array(v.object({ columns: v.pipe(places, v.nonEmpty()), cuts: v.array(finite) })),
  shares: v.array(chance),
  means: rows,
  covariances: v.array(v.array(finite)),
  chances: v.array(v.array(chance)),
});

export function fitsModel(
  mixture: Mixture,
  { k, columns }: { k: number; columns: number },
): boolean {
  const { numbers, categories, shares, means, covariances, chances } = mixture;
  const { isCorrelated, isShared } = COVARIANCES[mixture.covariance];
  const has = (lists: number[][], count: number, length: number): boolean =>
    lists.length === count && lists.every((list) => list.length === length);
  const triangle = (size: number): number => (size * (size + 1)) / 2;
  const variances = numbers.map((_, j) => (isCorrelated ? triangle(j + 1) - 1 : j));
  return (
    [...numbers, ...categories.flatMap((category) => category.columns)].every((j) => j < columns) &&
    categories.every((category) => category.cuts.length === category.columns.length) &&
    shares.length === k &&
    has(means, k, numbers.length) &&
    has(chances, k, sum(categories.map(levelCount))) &&
    has(covariances, isShared ? 1 : k, isCorrelated ? triangle(numbers.length) : numbers.length) &&
    covariances.every((own) => variances.every((at) => own[at] > 0))
  );
}
