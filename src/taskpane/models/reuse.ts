// Assigning and refreshing: the model decides how rows are clustered; the form, how they are read, and k.
import { groupingIn } from "../../analysis/lines/model-lines";
import type { Model } from "../../analysis/model/model";
import { servesMethod } from "../../analysis/options/applicability";
import { optionsWith, type ChosenOptions } from "../../analysis/options/options";
import { readOptions } from "../../analysis/options/read";
import type { AssignedRows } from "../../analysis/predict";
import type { Note } from "../../common/notes";
import type { Control } from "../../common/progress";
import {
  runAssigning,
  runClustering,
  writePrediction,
  writeResult,
  type ClusteredSheet,
} from "../../jobs/run";
import { listModels, previousResult, type NamedModel } from "../../jobs/saved-models";
import type { Source } from "../../workbook/source";
import type { AddedSheet, Workbook } from "../../workbook/workbook";
import { workerAnalyst } from "../../workers/analyst";
import type { Choices } from "../choices/choices";
import { inForce } from "../choices/in-force";
import { ON_SHEETS } from "../notes/vocabulary";
import { typedCodes } from "../numbers/typed-codes";

export interface Reuse extends NamedModel {
  action: "assign" | "refresh";
}

export interface AssignedSheet {
  source: Source;
  prediction: AssignedRows;
  sheet: AddedSheet;
  reuse: Reuse;
}

/** With `reuse`, it came from a saved model, and so must a second try. */
export type Outcome = (ClusteredSheet & { reuse?: Reuse }) | AssignedSheet;

/** The form always has a rule for missing values, and the model's must hold. */
const ABOUT_READING = optionsWith("group", "reading");

export async function reuseModel(
  workbook: Workbook,
  source: Source,
  asked: Reuse,
  choices: Choices,
  control: Control,
): Promise<Outcome> {
  const job = { workbook, analyst: workerAnalyst(), source, control, vocabulary: ON_SHEETS };
  // A renaming may have ended since the list of models was read.
  const saved = (await listModels(workbook)).find(({ name }) => name === asked.name);
  const reuse = saved && "model" in saved ? { ...asked, ...saved } : asked;
  const options = todaysReading(reuse, choices);
  if (reuse.action === "assign") {
    const prediction = await runAssigning(job, reuse.model, options);
    return { source, prediction, sheet: await writePrediction(job, prediction, reuse), reuse };
  }
  const previous = await previousResult(workbook, reuse.name, control);
  const result = await runClustering(
    job,
    { ...options, ...typedSize(reuse.model, choices) },
    previous,
  );
  return { ...(await writeResult(job, result)), reuse };
}

/** Codes for missing add to the model's, as a 99 does not become an answer when -1 is named too. */
export function todaysReading({ model }: NamedModel, choices: Choices): ChosenOptions {
  const added = typedCodes(choices);
  const codes = [...new Set([...model.reading.missingCodes, ...added])];
  const given = { ...choices, missingCodes: added.length > 0 ? codes : undefined };
  const names = groupingIn(model).dateColumn ? [...ABOUT_READING, "asOf" as const] : ABOUT_READING;
  return readOptions(names.map((name) => [name, given[name]]));
}

/** The number of clusters, or the grid, that the form shows, if the model's method can take it. */
export function typedSize({ method }: Model, all: Choices): ChosenOptions {
  const { choices } = inForce(all);
  const names = (["k", "gridSize"] as const).filter((name) => servesMethod(name, method));
  return readOptions(names.map((name) => [name, choices[name]]));
}

/** A link that changes any other option would do nothing, since the model's own holds. */
export function withReadingFixes(notes: readonly Note[]): Note[] {
  return notes.map((note) =>
    ABOUT_READING.some((name) => name === note.fix?.option) ? note : { ...note, fix: undefined },
  );
}

export type AddScoringSheet = (saved: NamedModel) => Promise<AddedSheet>;

/** What can be done with a model only while a table is selected. */
export interface TableActions {
  address: string;
  /** Those in force. */
  choices: Choices;
  reuse: (reuse: Reuse) => void;
  reopen: (saved: NamedModel) => Promise<void>;
}
