// Scales as text: Never<Rarely=Seldom<Often?Can't say|Low<High
import { quote } from "../../common/wording";
import { inQuotes, nameKey, tidyName, unquote } from "../../table/names";
import type { Order } from "../../table/ordered/order";
import type { ValueType } from "./option";

/** An answer, or its several spellings. */
type GivenStep = string | readonly string[];
type GivenOrder = readonly GivenStep[] | { steps: readonly GivenStep[]; gaps?: readonly string[] };

export const orderList: ValueType<Order[], string | GivenOrder | readonly GivenOrder[]> = {
  expects: "answers from low to high, such as Never<Rarely=Seldom<Often, with | between scales",
  read: (given) => {
    const orders = ordersIn(given);
    const isSound = orders?.every((order) => order.steps.length > 1 && !repeatedIn(order));
    return isSound && orders?.length ? orders : undefined;
  },
  advise: (given) => {
    const repeated = ordersIn(given)?.map(repeatedIn).find(Boolean);
    return repeated ? ` It has ${quote(repeated)} twice in one scale.` : "";
  },
  write: ordersText,
  store: ordersText,
};

export function ordersText(orders: readonly Order[]): string {
  const answer = (text: string): string => (/[<|=?;"]/.test(text) ? inQuotes(text) : text);
  const scale = ({ steps, gaps }: Order): string =>
    [steps.map((step) => step.map(answer).join("=")).join("<"), ...gaps.map(answer)].join("?");
  return orders.map(scale).join("|");
}

function ordersIn(given: unknown): Order[] | undefined {
  const isSeveral = Array.isArray(given) && given.every((one) => typeof one === "object");
  const scales: unknown[] =
    typeof given === "string" ? split(given, "|").map(scaleInText) : isSeveral ? given : [given];
  const orders = scales.flatMap((scale) => orderIn(scale) ?? []);
  return orders.length === scales.length ? orders : undefined;
}

function scaleInText(text: string): GivenOrder {
  const [steps, ...gaps] = split(text, "?");
  const spellings = (step: string): string[] => split(step, "=").map(unquote);
  return { steps: split(steps, "<").map(spellings), gaps: gaps.flatMap(spellings) };
}

/** Empty pieces stay, to be refused. */
function split(text: string, sign: string): string[] {
  const outsideQuotes = new RegExp(`[${sign}](?=(?:[^"]*"[^"]*")*[^"]*$)`);
  return text.split(outsideQuotes).map((piece) => piece.trim());
}

function orderIn(given: unknown): Order | undefined {
  const { steps, gaps = [] } = (Array.isArray(given) ? { steps: given } : (given ?? {})) as {
    steps?: unknown;
    gaps?: unknown;
  };
  if (!Array.isArray(steps)) return undefined;
  const wordsIn = (one: unknown): string[] =>
    [one].flat().map((word) => (/string|number/.test(typeof word) ? tidyName(String(word)) : ""));
  const order = { steps: steps.map(wordsIn), gaps: wordsIn(gaps) };
  const hasBlank = order.steps.some(({ length }) => length === 0) || answersOf(order).includes("");
  return hasBlank ? undefined : order;
}

function repeatedIn(order: Order): string | undefined {
  const keys = answersOf(order).map(nameKey);
  return answersOf(order).find((_, at) => keys.indexOf(keys[at]) < at);
}

function answersOf({ steps, gaps }: Order): string[] {
  return [...steps.flat(), ...gaps];
}
