// Assigning and refreshing: the model decides how rows are clustered, the form only how they are read.
import { readOptions, type Options } from "../../analysis/options";
import { PREDICT_OPTIONS, type Prediction } from "../../analysis/predict";
import type { Note } from "../../common/note";
import type { Control } from "../../common/progress";
import {
  assignToSheet,
  clusterToSheet,
  type ClusteredSheet,
} from "../../workbook/cluster-to-sheet";
import { previousResult } from "../../jobs/saved-models";
import type { Source } from "../../workbook/source";
import type { AddedSheet, Workbook } from "../../workbook/workbook";
import { workerAnalyst } from "../../workers/analyst";
import { itemsOf, listOf, type Corrections } from "../choices/corrections";
import { shownMessage } from "../notes/shown-message";
import type { NamedModel } from "./use-saved-models";

export interface Reuse extends NamedModel {
  action: "assign" | "refresh";
}

export interface AssignedSheet {
  source: Source;
  prediction: Prediction;
  sheet: AddedSheet;
  reuse: Reuse;
}

/** With `reuse`, it came from a saved model, and so must a second try. */
export type Outcome = (ClusteredSheet & { reuse?: Reuse }) | AssignedSheet;

/** The form always has a rule for missing values, and the model's must hold. */
const ABOUT_READING = PREDICT_OPTIONS.filter((name) => name !== "missing");

export async function reuseModel(
  workbook: Workbook,
  source: Source,
  reuse: Reuse,
  corrections: Corrections,
  control: Control,
): Promise<Outcome> {
  const options = { ...todaysReading(reuse, corrections), ...control };
  if (reuse.action === "assign") {
    const assigned = await assignToSheet(workbook, workerAnalyst(), source, reuse, options);
    return { ...assigned, source, reuse };
  }
  const previous = await previousResult(workbook, reuse.name, control);
  const done = await clusterToSheet(workbook, workerAnalyst(), source, { ...options, previous });
  return { ...done, reuse };
}

/** Codes for missing add to the model's, as a 99 does not become an answer when -1 is named too. */
export function todaysReading({ model }: NamedModel, corrections: Corrections): Options {
  const added = itemsOf(corrections.missingCodes);
  const codes = added.length > 0 ? new Set([...model.reading.missingCodes, ...added]) : [];
  const given = { ...corrections, missingCodes: listOf([...codes]) };
  return readOptions(ABOUT_READING.map((name) => [name, given[name]]));
}

/** A link that changes any other option would do nothing, since the model's own holds. */
export function withReadingFixes(notes: readonly Note[]): Note[] {
  return notes.map((note) =>
    ABOUT_READING.some((name) => name === note.fix?.option)
      ? note
      : { ...note, message: shownMessage(note), fix: undefined },
  );
}
