import { say } from "../../common/message";
import { sum } from "../../common/numbers";
import { count } from "../../common/wording";
import { SHEET_ROWS } from "../../table/address";
import type { OptionTable } from "../options/option";
import { numberFrom, wholeNumber } from "../options/value-types";
import { GIVEN_CENTRES, STARTING, type Method } from "./method";

const OPTIONS = {
  batchSize: {
    label: "Batch size",
    help: "How many rows each step of minibatch draws.",
    hint: "How many rows each step draws.",
    type: wholeNumber(1, SHEET_ROWS),
    default: 1024,
    group: "method",
  },
  initSize: {
    label: "Rows to start from",
    help: "How many rows minibatch picks its starting centres from. Unset: three batches.",
    hint: "How many rows the starting centres are picked from.",
    type: wholeNumber(1, SHEET_ROWS),
    group: "method",
  },
  patience: {
    label: "Stop early after",
    help: "Stops minibatch after so many batches without improvement; 0 never stops early.",
    hint: "So many batches without improvement. 0 never stops early.",
    type: wholeNumber(0, 1_000_000),
    default: 10,
    group: "method",
  },
  reassignmentRatio: {
    label: "Reassignment ratio",
    help: "Moves a minibatch centre that has had less than this share of the busiest one's rows.",
    hint: "Moves a centre that has had less than this share of the busiest one's rows.",
    type: numberFrom(0, 1),
    default: 0.01,
    group: "method",
  },
} satisfies OptionTable;

const TYPICAL_BATCHES = 100;

export const MINI_BATCH: Method<typeof OPTIONS> = {
  label: "Mini-batch k-means",
  formerLabel: "Quick groups for huge tables",
  help: "Quick groups for huge tables: learns from small samples, for a slightly looser fit.",
  isExpert: true,
  words: {
    name: "mini-batch k-means",
    how: ({ batchSize, reassignmentRatio }) =>
      `Each step drew ${count(batchSize, "row")}, with a reassignment ratio of ${reassignmentRatio}.`,
    earlyStop: ({ patience }) =>
      patience > 0 && `${patience} ${patience === 1 ? "batch" : "batches"} brought no improvement`,
    centre: "an estimate, from the batches, of its rows' mean",
  },
  options: OPTIONS,
  uses: [...STARTING, ...GIVEN_CENTRES, "emptyClusters"],
  clashWith({ isEuclidean }) {
    const reason = "running means are centres only for the Euclidean distance";
    const remedy = say`Set {metric to euclidean}, or {method to kmeans}`;
    return !isEuclidean && ["method", "metric", reason, remedy];
  },
  needsWholeRows: () => "method",
  k: "given",
  restarts: { classic: 3 },
  work: ({ rows, pair }, { k }, { batchSize }) => (rows + TYPICAL_BATCHES * batchSize) * k * pair,
  findCentres({ points, settings }, { miniBatchSearch, start, restarts }) {
    const rows = sum(Array.from(points.weighted, (point) => points.counts[point]));
    return miniBatchSearch({ ...settings, rows, start, starts: restarts });
  },
};
