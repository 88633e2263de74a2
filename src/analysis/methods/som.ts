import { say } from "../../common/message";
import { count } from "../../common/wording";
import type { MapSize } from "../../engine/methods/map";
import type { Training } from "../../engine/methods/som";
import type { OptionTable } from "../options/option";
import { aboveZero, wholeNumber } from "../options/value-types";
import { MAP_OPTIONS, mapOf, mapSize, type ClusterMap } from "./maps";
import { cancelsSigns, type Method, type MethodSettings } from "./method";

const OPTIONS = {
  ...MAP_OPTIONS,
  learningRate: {
    label: "Learning rate",
    help: "How far a row pulls the nodes of som at first. It falls evenly to 0.",
    hint: "How far a row pulls the map at first, up to 1. It falls evenly to 0.",
    type: aboveZero(1),
    default: 0.3,
    group: "method",
  },
  trainingSteps: {
    label: "Training steps",
    help: "How many rows som is shown, one at a time. Unset: 1,000 for each cell, and at least 20,000.",
    hint: "How many rows the map is shown, one at a time.",
    type: wholeNumber(1, 100_000_000),
    group: "method",
  },
} satisfies OptionTable;

type SomSettings = MethodSettings<typeof OPTIONS>;

const STEPS = { perCell: 1_000, fewest: 20_000 };
const gridOf = (settings: SomSettings): MapSize => mapSize(settings, 4);

export const SOM: Method<typeof OPTIONS, { map: ClusterMap }> = {
  label: "Self-organising map",
  formerLabel: "Map of similar groups",
  help: "A grid of groups in which neighbours are alike.",
  isExpert: true,
  words: {
    name: "a self-organising map",
    how(settings) {
      const { across, down, steps, rate } = trainingOf(settings);
      return `Its ${across} by ${down} cells were trained for ${count(steps, "step")}, at a rate that fell from ${rate} to 0 (seed ${settings.seed}). Each node then moved to the centre of its rows, and each row went to the nearest.`;
    },
    places: () => "Cells that are neighbours tend to hold rows that are alike.",
  },
  options: OPTIONS,
  uses: ["emptyClusters"],
  clashWith: cancelsSigns,
  k: "gridded",
  gridOf,
  work: ({ pair, columns }, { k }, settings) =>
    trainingOf(settings).steps * k * (pair + 2 * columns),
  shortcuts: [
    {
      change: { gridSize: { across: 4, down: 4 }, k: "auto" },
      words: say`choose a smaller {gridSize}`,
    },
    { change: { trainingSteps: STEPS.fewest }, words: say`lower {trainingSteps}` },
  ],
  findCentres: ({ settings }, { somSearch }) =>
    somSearch({
      ...trainingOf(settings),
      keepsEmpty: settings.emptyClusters === "keep",
      refills: settings.emptyClusters === "refill",
    }),
  conclude: ({ settings }, clustering) => ({
    extras: { map: mapOf(gridOf(settings), clustering) },
  }),
};

function trainingOf(settings: SomSettings): Training {
  const { across, down } = gridOf(settings);
  const steps = settings.trainingSteps ?? Math.max(STEPS.perCell * across * down, STEPS.fewest);
  return { across, down, steps, rate: settings.learningRate };
}
