// The part of the option table that says how the clusters are found.
import { EMPTY_RULES } from "../engine/refine/empty-clusters";
import { METRICS } from "../engine/geometry/metric";
import type { DistanceFunction } from "../engine/distances/by-definition";
import { SPLIT_RULES } from "../engine/methods/bisecting";
import { LINKAGES } from "../engine/methods/hierarchical";
import { ALGORITHMS } from "../engine/search/classic";
import { EFFORTS } from "../engine/search/plan";
import { CUTS } from "../engine/starts/partitions";
import { INITS } from "../engine/starts/start";
import { SHEET_ROWS } from "../table/address";
import {
  aboveZero,
  cellRows,
  corners,
  dataRows,
  gridSize,
  numberFrom,
  oneOf,
  option,
  orFunction,
  perRowAmounts,
  wholeNumber,
} from "./options/option";

export const METHODS = [
  "kmeans",
  "kmedians",
  "minibatch",
  "bisecting",
  "balanced",
  "hierarchical",
  "som",
  "grid",
] as const;
export type Method = (typeof METHODS)[number];

/** Is given the rows in scaled units, and gives k centres in the same. */
export type StartFunction = (rows: number[][], k: number, random: () => number) => number[][];

export const METHOD_OPTIONS = {
  method: option({
    title: "Method",
    help: "How the clusters are found. An option that only one method has chooses that method.",
    type: oneOf(METHODS),
    default: "kmeans",
  }),
  metric: option({
    title: "Distance",
    help: "What makes two rows alike. The default is cityblock for kmedians, and haversine for grid.",
    type: orFunction<DistanceFunction>()(oneOf(METRICS)),
    default: "euclidean",
  }),
  search: option({
    title: "Search",
    help: "Look for the best fit, or run classic k-means. Auto is classic if a start or restarts are set.",
    type: oneOf(["auto", "best", "classic"]),
    default: "auto",
  }),
  effort: option({
    title: "Effort",
    help: "How hard to look for the best fit. Quick takes a tenth of the time, and thorough ten times.",
    type: oneOf(EFFORTS),
    default: "normal",
  }),
  algorithm: option({
    title: "Algorithm",
    help: "How a classic run goes. All give Lloyd's clusters but hartigan-wong, which gives R's.",
    type: oneOf(ALGORITHMS),
    default: undefined,
  }),
  init: option({
    title: "Start",
    help: "How a classic run picks its starting centres. Unset: kmeans++.",
    type: orFunction<StartFunction>()(oneOf(INITS)),
    default: undefined,
  }),
  candidates: option({
    title: "Candidates per centre",
    help: "How many rows kmeans++ tries for each centre; 1 is its classic form. Unset: 2 + ln k.",
    type: wholeNumber(1, 100),
    default: undefined,
  }),
  initFraction: option({
    title: "Share of rows to start from",
    help: "The share of the rows that kmeans++ or quantile looks at. Unset: all, or a tenth for quantile.",
    type: aboveZero(1),
    default: undefined,
  }),
  initTolerance: option({
    title: "Least gap between starts",
    help: "How far apart separated centres must be: the sum of their differences, after scaling.",
    type: numberFrom(0),
    default: 0.3,
  }),
  sizeAdjustment: option({
    title: "Favour large parts",
    help: "At 1, variance-partition cuts the part with most spread in all; at 0, most per row.",
    type: numberFrom(0, 1),
    default: 1,
  }),
  varianceCut: option({
    title: "Cut at",
    help: "Where variance-partition cuts a column: where it leaves least spread, or at the mean.",
    type: oneOf(CUTS),
    default: "best",
  }),
  centroids: option({
    title: "Starting centres",
    help: "All or some of the centres to start from, in the data's own units. They keep their order.",
    type: cellRows,
    default: undefined,
  }),
  startRows: option({
    title: "Starting rows",
    help: "The data rows to start all or some of the centres on; the first below the header is 1.",
    type: dataRows,
    default: undefined,
  }),
  restarts: option({
    title: "Restarts",
    help: "How many starts a classic run tries; the best is kept. Unset: 10, or 3 for minibatch.",
    type: wholeNumber(1, 100_000),
    default: undefined,
  }),
  maxIterations: option({
    title: "Maximum iterations",
    help: "How often one start may move its centres.",
    type: wholeNumber(1, 1_000_000),
    default: 300,
  }),
  tolerance: option({
    title: "Stop when centres move less than",
    help: "Stops once the centres' squared shifts add up to this share of a column's mean variance.",
    type: numberFrom(0),
    default: 0,
  }),
  minReassigned: option({
    title: "Stop when fewer rows move than",
    help: "Stops once no more than this share of the rows changes cluster, such as 0.001.",
    type: numberFrom(0, 1),
    default: 0,
  }),
  emptyClusters: option({
    title: "Empty clusters",
    help: "What becomes of a cluster with no rows: refill it, keep its centre, or drop it. A grid never refills.",
    type: oneOf(EMPTY_RULES),
    default: "refill",
  }),
  batchSize: option({
    title: "Batch size",
    help: "How many rows each step of minibatch draws.",
    type: wholeNumber(1, SHEET_ROWS),
    default: 1024,
  }),
  initSize: option({
    title: "Rows to start from",
    help: "How many rows minibatch picks its starting centres from. Unset: three batches.",
    type: wholeNumber(1, SHEET_ROWS),
    default: undefined,
  }),
  patience: option({
    title: "Stop early after",
    help: "Stops minibatch after so many batches without improvement; 0 never stops early.",
    type: wholeNumber(0, 1_000_000),
    default: 10,
  }),
  reassignmentRatio: option({
    title: "Reassignment ratio",
    help: "Moves a minibatch centre that has had less than this share of the busiest one's rows.",
    type: numberFrom(0, 1),
    default: 0.01,
  }),
  splitBy: option({
    title: "Split next",
    help: "Which cluster bisecting splits next: the one with most spread, or the largest.",
    type: oneOf(SPLIT_RULES),
    default: "spread",
  }),
  minSize: option({
    title: "Fewest rows per group",
    help: "The fewest rows that a balanced cluster may have. With no limit set, all are of equal size.",
    type: wholeNumber(0, 1e9),
    default: undefined,
  }),
  maxSize: option({
    title: "Most rows per group",
    help: "The most rows that a balanced cluster may have.",
    type: wholeNumber(1, 1e9),
    default: undefined,
  }),
  load: option({
    title: "Balance this column",
    help: "A column, such as demand, whose totals balanced makes equal, in place of the numbers of rows.",
    type: perRowAmounts,
    default: undefined,
  }),
  maxLoad: option({
    title: "Most load per group",
    help: "The most that the load may add up to in a cluster. The totals need then not be equal.",
    type: aboveZero(),
    default: undefined,
  }),
  linkage: option({
    title: "Linkage",
    help: "How hierarchical measures between clusters. The default is average where ward cannot be used.",
    type: oneOf(LINKAGES),
    default: "ward",
  }),
  gridSize: option({
    title: "Grid size",
    help: "The cells of som or grid, across by down. Unset: k cells, or else 4x4 for som and 8x8 for grid.",
    type: gridSize,
    default: undefined,
  }),
  gridBounds: option({
    title: "Grid bounds",
    help: "The area of grid: south, west, north, east; or lowest x, y and highest x, y. Unset: the data's.",
    type: corners,
    default: undefined,
  }),
  learningRate: option({
    title: "Learning rate",
    help: "How far a row pulls the nodes of som at first. It falls evenly to 0.",
    type: aboveZero(1),
    default: 0.3,
  }),
  trainingSteps: option({
    title: "Training steps",
    help: "How many rows som is shown, one at a time. Unset: 1,000 for each cell, and at least 20,000.",
    type: wholeNumber(1, 100_000_000),
    default: undefined,
  }),
};
