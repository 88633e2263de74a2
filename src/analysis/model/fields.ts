// The parts that a model's schemas are made of.
import * as v from "valibot";
import { LARGEST_VALUE } from "../../common/matrix";

export const finite = v.pipe(v.number(), v.finite());
/** Rounding may leave a mean a little beyond the largest value. */
const coordinate = v.pipe(finite, v.minValue(-2 * LARGEST_VALUE), v.maxValue(2 * LARGEST_VALUE));
export const rows = v.pipe(v.array(v.array(coordinate)), v.nonEmpty());
/** A cluster, from 0. */
export const label = v.pipe(v.number(), v.integer(), v.minValue(0));
