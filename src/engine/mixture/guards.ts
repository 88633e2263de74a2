// Where a fit leans on the guards against collapse, and so is not the plain maximum of the likelihood.
import { COVARIANCES, rowsForOwn } from "./covariances";
import type { Mixture } from "./mixture";
import { factorise, rowStart } from "./triangles";
import type { MeasuredVariables } from "./variables";

/** Factorising anew leaves a floored pivot within this share of its floor. */
const ROUNDING = 1e-3;

/** The places of the columns in which some component's variance is at the floor. */
export function flooredColumns(mixture: Mixture, { numbers, floors }: MeasuredVariables): number[] {
  const { isCorrelated, isRound } = COVARIANCES[mixture.covariance];
  const variances = mixture.covariances.map((own) => {
    const factor = isCorrelated && factorise(own, numbers.length);
    return factor ? numbers.map((_, j) => factor[rowStart(j) + j] ** 2) : own;
  });
  const floorOf = (j: number): number => (isRound ? roundFloor(floors) : floors[j]);
  return numbers.filter((_, j) => variances.some((own) => own[j] <= (1 + ROUNDING) * floorOf(j)));
}

export function roundFloor(floors: readonly number[]): number {
  return floors.reduce((sum, floor) => sum + floor / floors.length, 0);
}

/** Those with too few of the `rows` for a covariance wholly their own. */
export function smallComponents({ covariance, numbers, shares }: Mixture, rows: number): number[] {
  const form = COVARIANCES[covariance];
  if (form.isShared || numbers.length === 0 || shares.length === 1) return [];
  const enough = (1 - ROUNDING) * rowsForOwn(form, numbers.length);
  return [...shares.keys()].filter((label) => shares[label] * rows < enough);
}
