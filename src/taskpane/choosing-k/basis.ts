// What a suggestion rests on. When any of it changes, the suggestion no longer holds.
import { optionsWith } from "../../analysis/options/options";
import { sizeOf, sourceAddress } from "../../workbook/source";
import { without, type Choices } from "../choices/choices";
import { inForce } from "../choices/in-force";
import type { SelectedTable } from "../data/use-selection";

/** Without those that play no part in a comparison, so that a half-typed one cannot refuse it. */
export function comparedChoices(choices: Choices): Choices {
  return without(inForce(choices).choices, ["k", ...optionsWith("group", "start", "report")]);
}

export function choicesBasis(choices: Choices): string {
  return JSON.stringify(Object.entries(without(comparedChoices(choices), ["workers"])).sort());
}

/**
 * A table's version moves with any edit in the workbook, even the writing of a result. So where all
 * of its cells are at hand, they are compared instead.
 */
export function tableBasis({ source, sample, version }: SelectedTable): string {
  if (sample.cells.length < sizeOf(source).rows) return version;
  return JSON.stringify([sourceAddress(source), sample.cells, sample.hints, sample.hidesRows]);
}
