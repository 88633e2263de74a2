import type { Matrix } from "../../common/matrix";
import { say, type MessageParts } from "../../common/message";
import type { Note } from "../../common/notes";
import type { Steps } from "../../common/progress";
import type { FitConfig, MeasuredRows } from "../../engine/cluster-points";
import type { Points } from "../../engine/data/points";
import type { Distance } from "../../engine/distances/distance";
import type { Metric } from "../../engine/geometry/metric";
import type { MapSize } from "../../engine/methods/map";
import type { NewRowRule } from "../../engine/new-rows/rules";
import type { Clustering, Finding, NumberedFinding } from "../../engine/result";
import type { Search } from "../../engine/search/classic";
import type * as searches from "../../engine/searches";
import type { StartConfig } from "../../engine/starts/starts";
import type { Anchors } from "../../engine/state/space";
import type { Grid } from "../../table/grid";
import type { Table } from "../../table/read-table";
import type { Choice, Clash, SettingsOf } from "../options/option";
import type { SharedSettings } from "../options/shared";
import type { Prepared } from "../prepare/prepared";
import type { Workload } from "../prepare/workload";

export type MethodSettings<Own> = SharedSettings & SettingsOf<Own>;
export type Searches = typeof searches;

/**
 * All that is particular to one method. `Extras` are the fields that it adds to a result. Which
 * options it goes with, and how it is spoken of, follow from this.
 */
export type Method<Own = object, Extras = object, S = MethodSettings<Own>> = Traits<S> & {
  /** Its own. To set one that no other method declares chooses this method. */
  options?: Own;
} & ({ k: "given" | "found" } | { k: "gridded"; gridOf: (settings: S) => MapSize }) &
  (FindsCentres<S, Extras> | FindsLabels<S, Extras>);

/** What all the fits of one run have in common. */
export interface FitTask<S> extends Pick<FitConfig, "threads" | "numbering"> {
  settings: S;
  prepared: Prepared;
  /** No model is made of it, so only rows of weight 0 would need its rule. */
  makesNoModel?: boolean;
}

/** One fit. */
export interface Problem<S> extends FitTask<S> {
  /** Those of `prepared`, or a resample of them. */
  points: Points;
  /** 0 where the method finds it. */
  k: number;
  /** Starting centres, in scaled units. */
  given: Matrix;
  /** With a pin for each of `points`. The search's space gets them too, as its `anchors`. */
  anchors?: Anchors;
}

/** One fit, as a forecast sees it. `restarts` are those of a classic search. */
export interface Attempt {
  k: number;
  isBestFit: boolean;
  restarts: number;
}

/** A change that may shorten a run. It is advised, in these words, only where it would. */
export interface Shortcut<S> {
  change: Partial<S>;
  /** Follows "To shorten it,". */
  words: MessageParts;
}

export interface Conclusion<Extras> {
  extras?: Extras;
  /** Those of its own options that were left to it, as it settled them. The model records these. */
  resolved?: Partial<Extras>;
  notes?: Note[];
}

interface FindsCentres<S, Extras> {
  /** `plain` is k-means as the options have it, whose parts are `start` and `restarts`. */
  findCentres: (
    problem: Problem<S>,
    parts: Searches & { plain: Search; start: StartConfig; restarts: number },
  ) => Search;
  /** Once the clusters are numbered. */
  conclude?: (problem: Problem<S>, clustering: Clustering, parts: Searches) => Conclusion<Extras>;
  /** The starts that a search makes, where they are not those of k-means. */
  restarts?: { classic?: number; best?: (problem: Problem<S>) => number };
  /** Whether the rows need no sorting, as their order can have no effect. */
  isOrderFree?: (problem: Problem<S>) => boolean;
}

interface FindsLabels<S, Extras> {
  /** Gives a label for each of `rows`, in any numbering. Without a `rule`, it needs a `newRowCaveat`. */
  findLabels: (
    problem: Problem<S>,
    rows: MeasuredRows,
    parts: Searches & { restarts: number },
  ) => Steps<Found<Extras>>;
}

export interface Found<Extras> extends Finding {
  /** Once the clusters are numbered. */
  conclude?: (clustering: NumberedFinding) => Conclusion<Extras>;
}

type Traits<S> = Choice & {
  words: {
    /** Follows "The method was". */
    name: string;
    how?: (
      settings: S,
      result: { k: number; loadName: string | null; rule?: NewRowRule },
    ) => string;
    /** Follows "It set out from", where `init` has no say. */
    start?: string;
    /** What is run from a start, where that is not the whole fit. */
    eachRun?: string;
    /** Follows "A run was to stop early once". */
    earlyStop?: (settings: S) => string | false;
    /** Follows "A centre is", where the distance does not say it. */
    centre?: string;
    /** Of a gridded method: what a cell's place tells. */
    places?: (distance: Distance, columns: readonly string[]) => string;
    /** What to try where clusters do not come back in resamples, if not another k. */
    ifUnstable?: MessageParts;
    /** Why its own rows need not be nearest to their centroids, as new rows will be. */
    newRowCaveat?: string;
  };
  /** Of the shared options that serve only some methods. */
  uses: readonly (keyof SharedSettings)[];
  /** In place of the option table's. */
  defaults?: (settings: S) => Partial<S>;

  clashWith?: (distance: Distance, settings: S) => Clash<keyof S | "method"> | false;
  clash?: (settings: S) => Clash<keyof S | "method"> | false;
  /** The option, if any, under which it cannot take rows with gaps. */
  needsWholeRows?: (settings: S) => keyof S | "method" | false;
  /** Refuses too many, before any work is done. */
  requireRows?: (rows: number, settings: S) => void;
  /** Refuses as its fit would, for a preview that fits nothing. */
  requireColumns?: (prepared: Prepared, settings: S) => void;
  rowNotes?: (settings: S, grid: Grid, table: Table, metric: Metric) => Note[];
  /** Of a method that keeps to limits, which rule out some k and not others: what they hold back. */
  limitOn?: (settings: S) => "large clusters" | "small clusters" | null;

  /** About how many nanoseconds a fit takes, where it is not as k-means. Only forecasts go by it. */
  work?: (workload: Workload, attempt: Attempt, settings: S) => number;
  shortcuts?: readonly Shortcut<S>[];
  /** One fit serves for every k. */
  fitsOnce?: boolean;

  /** Multiplying a column by a number leaves the clusters as they are. */
  ignoresScale?: (settings: S) => boolean;
  /** It goes by likelihood and not by a distance, and its result has a `bic`. */
  hasLikelihood?: boolean;
  usesMedians?: boolean;
  /** What the options ask of each cluster by its number. Only those that are alike in it trade numbers. */
  kindsOfClusters?: (settings: S) => readonly number[] | undefined;
  /** It may put equal rows in different clusters. */
  partsEqualRows?: boolean;
  /** It sets its borders whether or not there are groups. */
  onlyDivides?: boolean;
  /**
   * Where its clusters need not be round, which the silhouette takes them to be, what shows that a
   * row lies between two: its probabilities, or its contact with the rows of another cluster.
   */
  judgedBy?: (settings: S) => "probabilities" | "contact" | undefined;
  isExactInOneColumn?: boolean;
};

/** What a method that runs from a start has a use for; one that searches; and one from given centres. */
export const STARTING = ["init", "restarts", "maxIterations", "tolerance"] as const;
export const SEARCHING = [...STARTING, "search", "effort", "minReassigned"] as const;
export const GIVEN_CENTRES = ["centroids", "startRows"] as const;
/** And one whose classic search can leave centres and rows where they are put. */
export const ANCHORING = ["fixedCentroids", "pinned"] as const;

/** For a method whose centres do not turn their rows to point one way. */
export function cancelsSigns({
  ignoresSign = false,
}: Distance): Clash<"method" | "metric"> | false {
  const reason = "rows of opposite sign would cancel in their centre";
  return ignoresSign && ["method", "metric", reason, say`Set {method to kmeans}`];
}
