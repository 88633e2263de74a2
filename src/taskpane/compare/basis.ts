// What a comparison rests on. When any of it changes, the comparison no longer holds.
import type { Candidate } from "../../analysis/compare/several-k";
import { optionsWith } from "../../analysis/options/options";
import { sizeOf, sourceAddress } from "../../workbook/source";
import { without, type Choices } from "../choices/choices";
import { runKey } from "../choices/in-force";
import type { SelectedTable } from "../data/use-selection";

/** They are for one k only. */
export const STARTS = optionsWith("group", "start");

/** Without those that play no part in a comparison, so that a half-typed one cannot refuse it. */
export function comparedChoices(choices: Choices): Choices {
  return without(choices, ["k", ...STARTS, ...optionsWith("group", "report")]);
}

/** Those under which Run gives this candidate, with its names. */
export function choicesGiving({ k }: Candidate, choices: Choices): Choices {
  const rest = without(choices, ["k", "clusterNames", ...STARTS]);
  return k === undefined ? rest : { ...rest, k: String(k) };
}

export function choicesBasis(choices: Choices): string {
  return runKey(comparedChoices(choices));
}

/**
 * A table's version moves with any edit in the workbook, even the writing of a result. So where all
 * of its cells are at hand, they are compared instead.
 */
export function tableBasis({ source, sample, version }: SelectedTable): string {
  if (sample.cells.length < sizeOf(source).rows) return version;
  return JSON.stringify([sourceAddress(source), sample.cells, sample.hints, sample.hidesRows]);
}
