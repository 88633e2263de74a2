import { findClusters, type AnalyzeOptions, type Findings } from "../analysis/analyze";
import type { Staffed } from "../analysis/fit";
import { inspect, type Inspection } from "../analysis/inspect";
import type { SavedModel } from "../analysis/model/model";
import { predict, type Prediction, type PredictOptions } from "../analysis/predict";
import {
  askFit,
  placementsOf,
  stageFit,
  type Answers,
  type Placements,
  type StagedFit,
  type StagedOptions,
} from "../analysis/staged-fit";
import { suggestK, type Suggestion, type SuggestOptions } from "../analysis/suggest";
import { runSteps, type Control } from "../common/progress";
import type { Cells } from "../table/cells";
import { Packer, type Parcel } from "./sliced-result";

/** What runs inside the worker: for each question it is sent the rows, and then asked about them. */
export class AnalysisJob {
  private readonly slices: Cells[] = [];
  private readonly packer = new Packer();

  constructor(private readonly staffed: Staffed = {}) {}

  addRows(rows: Cells): void {
    this.slices.push(rows);
  }

  nextSlice(list: number): unknown[] | undefined {
    return this.packer.nextSlice(list);
  }

  async findClusters(
    options: AnalyzeOptions,
    onProgress: Control["onProgress"],
  ): Promise<Parcel<Findings>> {
    return this.packer.pack(
      await findClusters(this.takeRows(), { ...options, onProgress }, this.staffed),
    );
  }

  suggestK(
    options: AnalyzeOptions,
    onProgress: Control["onProgress"],
    onScores: SuggestOptions["onScores"],
  ): Promise<Suggestion> {
    return suggestK(this.takeRows(), { ...options, onProgress, onScores }, this.staffed);
  }

  async predict(
    model: SavedModel,
    options: PredictOptions,
    onProgress: Control["onProgress"],
  ): Promise<Parcel<Prediction>> {
    return this.packer.pack(await predict(model, this.takeRows(), { ...options, onProgress }));
  }

  inspect(options: AnalyzeOptions): Inspection {
    return inspect(this.takeRows(), options);
  }

  stageFit(options: StagedOptions): Promise<StagedFit> {
    return runSteps(stageFit(this.takeRows(), options, this.staffed), {});
  }

  askFit(
    question: keyof Answers,
    staged: StagedFit,
    options: StagedOptions,
  ): Promise<Answers[keyof Answers]> {
    return runSteps(askFit(question, staged, this.takeRows(), options, this.staffed), {});
  }

  async placeRows(model: SavedModel, options: PredictOptions): Promise<Placements> {
    return placementsOf(await predict(model, this.takeRows(), options));
  }

  /** A worker of a pool goes on to other rows, so these must not stay. */
  private takeRows(): Cells {
    return this.slices.splice(0).flat();
  }
}
