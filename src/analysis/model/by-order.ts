// Which columns are a model's, where no headings say so. A gap must never move the other columns up.
import { areDateNumbers } from "../../table/values/dates";
import { nameKey } from "../../table/names";
import type { Model } from "./model";

/** A column of new data. */
export interface Slot {
  /** By its place on the sheet, as in "Column C", or by its heading. */
  name: string;
  /**
   * - "names": texts that differ from row to row. One "word" alone may also stand for a missing value.
   * - "id": numbers that seem to name the rows, or for another reason to measure nothing.
   */
  holds: "number" | "gap" | "word" | "names" | "date" | "time" | "id";
  /** A fit would pass its numbers over, as they are all equal or mostly missing. */
  isIdle?: boolean;
  /** Of its numbers. */
  lowest: number;
  highest: number;
}

type Range = Pick<Slot, "lowest" | "highest">;

/** What is set aside as a label, in turn, for as long as there are too many columns. */
const LABELS: Slot["holds"][][] = [["names"], ["names", "id"], ["names", "id", "date", "time"]];
/** With these, the table that was fitted may have had numbers besides the model's. */
const CHOOSING_OPTIONS = ["columns", "label", "weights", "load", "value", "outcome", "ignore"];
const TEN_YEARS = 3_653;

/** One slot for each of the model's columns of numbers; null unless it is beyond doubt. */
export function numbersByOrder<One extends Slot>(model: Model, slots: One[]): One[] | null {
  const numbers = [...model.columns.keys()].filter((j) => !model.columns[j].source);
  const fit = (chosen: readonly One[]): boolean =>
    chosen.length === numbers.length &&
    chosen.every((slot, at) => mayHold(slot, model, numbers[at], slots));

  const names = numbers.map((j) => nameKey(model.columns[j].name));
  const samePlaces = names.flatMap((name) => slots.find((one) => nameKey(one.name) === name) ?? []);
  if (samePlaces.length === names.length && standAsFitted(model, samePlaces, slots))
    return samePlaces;

  const choices = LABELS.map((labels) => slots.filter(({ holds }) => !labels.includes(holds)));
  // A date may be a label where an ID is a measure, too.
  choices.push(slots.filter(({ holds }) => !["names", "date", "time"].includes(holds)));
  return choices.map((rest) => withoutLeadingLabels(rest, numbers.length)).find(fit) ?? null;
}

export function centroidRange({ centroids }: Model, j: number): Range {
  const values = centroids.map((centroid) => centroid[j]);
  return { lowest: Math.min(...values), highest: Math.max(...values) };
}

/** An ID in a measure's place, or a measure that the fit did not use, shows that the table is another. */
function standAsFitted(model: Model, used: readonly Slot[], slots: readonly Slot[]): boolean {
  if (used.some(({ holds }) => ["gap", "word", "names"].includes(holds))) return false;
  if (CHOOSING_OPTIONS.some((name) => name in model.options)) return true;
  const after = slots.slice(slots.findIndex((slot) => used.includes(slot)));
  const spanning = used.map((slot, j) => spans(slot, centroidRange(model, j)));
  // Where the centroids lie among the rows, however few, those may be the very rows of the fit.
  const wasPassedOver = ({ holds, isIdle, lowest, highest }: Slot): boolean =>
    holds !== "number" || isIdle === true || (lowest === highest && spanning.every(Boolean));
  return (
    used.every(({ holds }, j) => holds !== "id" || spanning[j]) &&
    after.every((slot) => used.includes(slot) || wasPassedOver(slot))
  );
}

function spans({ lowest, highest }: Range, inner: Range): boolean {
  const rounding = 1e-9 * Math.max(Math.abs(lowest), Math.abs(highest));
  return lowest - rounding <= inner.lowest && inner.highest <= highest + rounding;
}

function withoutLeadingLabels<One extends Slot>(slots: One[], needed: number): One[] {
  const isLabel = ({ holds }: Slot): boolean => ["word", "date", "time"].includes(holds);
  const spare = Math.max(slots.length - needed, 0);
  return slots.slice(0, spare).every(isLabel) ? slots.slice(spare) : slots;
}

/** Whether a slot can be the model's column `j`. Released models do not say which were dates. */
function mayHold(slot: Slot, model: Model, j: number, slots: readonly Slot[]): boolean {
  const centroids = centroidRange(model, j);
  if (slot.holds === "id") return spans(slot, centroids);
  const { time } = model.columns[j];
  const mayBeDates =
    (time === "date" || model.columns.every((column) => !column.time)) &&
    areDateNumbers({
      lowest: Math.round(centroids.lowest),
      highest: Math.round(centroids.highest),
    });
  if (slot.holds === "date") return mayBeDates;
  const standsInForDates =
    mayBeDates && slot.holds === "number" && slots.some(({ holds }) => holds === "date");
  if (!standsInForDates) return true;
  // The dates were set aside, and their place must not go to a number, such as an income.
  const next = slots.at(slots.indexOf(slot) + 1);
  const mayBeShifted = next?.holds === "date" && liesAmong(next, centroids);
  return time !== "date" && !mayBeShifted && slot.highest >= centroids.lowest / 100;
}

/** Amounts seldom lie within ten years of the dates. Dates in text have no range yet. */
function liesAmong(dates: Range, centroids: Range): boolean {
  const ends = [dates, centroids]
    .flatMap(({ lowest, highest }) => [lowest, highest])
    .filter(Number.isFinite);
  return spans(dates, centroids) || Math.max(...ends) - Math.min(...ends) <= TEN_YEARS;
}
