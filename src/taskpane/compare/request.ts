import type { Recalled } from "../../analysis/compare/recall";
import type { SeveralK } from "../../analysis/compare/several-k";
import type { OnScores } from "../../analysis/fit/k-choice";
import type { Progress } from "../../common/progress";

/** Several k, or the saved results of these names. */
export type Request = { several: true } | { saved: readonly string[] };

export type Working = { progress: Progress } & Partial<Parameters<OnScores>[0]>;

export interface Found {
  several?: SeveralK;
  recalled?: ReadonlyMap<string, Recalled>;
  problem?: string;
}
