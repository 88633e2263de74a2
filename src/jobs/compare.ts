// Comparisons read the table, and write nothing.
import type { Recalled } from "../analysis/compare/recall";
import type { SeveralK } from "../analysis/compare/several-k";
import type { OnScores } from "../analysis/fit/k-choice";
import { settingsForRun } from "../analysis/model/previous";
import type { ChosenOptions } from "../analysis/options/options";
import { resolveOptions } from "../analysis/options/read";
import { readSource, type Job } from "./run";
import { previousResult } from "./saved-models";

export async function compareSeveralK(
  job: Job,
  options: ChosenOptions,
  onScores?: OnScores,
): Promise<SeveralK> {
  const settings = resolveOptions(options);
  const { feed } = await readSource(job, settings);
  return job.analyst("compareCandidates", feed, { ...job.control, onScores, settings });
}

/** `reading` says how today's table is laid out. The result's own options do the rest. */
export async function recallSaved(
  job: Job,
  name: string,
  reading: ChosenOptions,
): Promise<Recalled> {
  const previous = await previousResult(job.workbook, name, job.control);
  const settings = settingsForRun({ transpose: false, ...reading }, previous);
  const { feed } = await readSource(job, settings);
  return job.analyst("recallResult", feed, { ...job.control, previous, settings });
}
