import type { Cell } from "../cells";
import { cellKey, nameKey } from "../names";

/** A scale of answers in words. Its steps count from 1. */
export interface Order {
  /** From low to high, each with all of its spellings. */
  steps: string[][];
  /** Answers that stand beside the scale, and count as missing. */
  gaps: string[];
}

export interface OrderChoices {
  order?: readonly Order[];
  missingCodes: readonly (string | number)[] | undefined;
  columns?: readonly string[];
  categories?: readonly string[];
  tokens?: readonly string[];
}

export function haveSameSteps(a: Order, b: Order): boolean {
  return a === b || JSON.stringify(a.steps) === JSON.stringify(b.steps);
}

/** Each once, though a model has a copy in every column. */
export function ordersOf(columns: readonly { order?: Order }[]): Order[] {
  const orders: Order[] = [];
  for (const { order } of columns) {
    if (order && !orders.some((other) => haveSameSteps(order, other))) orders.push(order);
  }
  return orders;
}

/** Gives a cell its step in the first of the orders that has it; else undefined. */
export function stepFinder(
  orders: readonly Order[],
): (cell: Cell | undefined) => number | undefined {
  const numbers = orders.map(numbersOf);
  return (cell) => numbers.map((own) => own.get(cellKey(cell))).find(Boolean);
}

/** The number of each answer, by its `nameKey`; NaN for a gap. */
export function numbersOf({ steps, gaps }: Order): Map<string, number> {
  return new Map([
    ...gaps.map((gap) => [nameKey(gap), NaN] as const),
    ...steps.flatMap((step, at) => step.map((word) => [nameKey(word), at + 1] as const)),
  ]);
}

/** As a reader is told it: "1 = Never; 2 = Rarely or Seldom; 3 = Often". */
export function stepsInWords({ steps }: Order): string {
  return steps.map((step, at) => `${at + 1} = ${step.join(" or ")}`).join("; ");
}
