// What the editor does to an order, and how that becomes the option.
import type { InspectedColumn } from "../../analysis/inspect";
import { ordersText } from "../../analysis/options/order";
import { haveSameSteps, ordersOf, type Order } from "../../table/ordered/order";
import type { Choices } from "../choices/choices";
import { itemsOf, listOf } from "../choices/lists";

/** A step changes places with the one at `to`. */
export function withStepMoved(order: Order, from: number, to: number): Order {
  const steps = [...order.steps];
  [steps[from], steps[to]] = [steps[to], steps[from]];
  return { ...order, steps };
}

export function withStepAsGap({ steps, gaps }: Order, at: number): Order {
  return { steps: steps.filter((_, other) => other !== at), gaps: [...gaps, ...steps[at]] };
}

/** It comes last, from where it can be moved. */
export function withGapAsStep({ steps, gaps }: Order, gap: string): Order {
  return { steps: [...steps, [gap]], gaps: gaps.filter((other) => other !== gap) };
}

export function orderChange(
  columns: readonly InspectedColumn[],
  old: Order,
  edited: Order,
): Choices {
  return asOption(ordersOf(columns).map((order) => (haveSameSteps(order, old) ? edited : order)));
}

/** Counts a column of text, with the others that have the same answers. */
export function countingChange(
  columns: readonly InspectedColumn[],
  choices: Choices,
  order: Order,
): Choices {
  const places = columns
    .filter(({ role }) => role !== "ignored")
    .filter(({ possibleOrder }) => possibleOrder && haveSameSteps(possibleOrder, order))
    .map(({ place }) => place);
  const without = (list: string | undefined): string[] =>
    itemsOf(list).filter((place) => !places.includes(place));
  const { columns: ticked, categories, tokens } = choices;
  return {
    ...asOption(ordersOf([...columns, { order }])),
    columns: ticked === undefined ? undefined : listOf([...without(ticked), ...places]),
    categories: listOf(without(categories)),
    tokens: listOf(without(tokens)),
  };
}

/** A column takes the first order that has all of its answers, so the shorter ones come first. */
export function asOption(orders: Order[]): Choices {
  const size = ({ steps, gaps }: Order): number => steps.flat().length + gaps.length;
  return { order: ordersText(orders.sort((a, b) => size(a) - size(b))) };
}
