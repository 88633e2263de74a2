import type { Model } from "../../analysis/model/model";
import type { Cell } from "../../table/cells";
import { formatFor } from "../style/number-formats";
import { ROW_TITLE, type TableColumn } from "../plan/sheet-plan";
import { inputsOf, type ScoringInput } from "./inputs";

/** The sheet has no gridlines, so two shades tell the rows apart. */
const INPUT_FILLS = ["#FFF9E0", "#FFF2C6"];
/** Keeps 007 and 1-2 as they are typed. */
const AS_TEXT = "@";

/** A column for labels, then the model's own. The first rows hold the centroids. */
export function inputColumns(model: Model, rows: number): TableColumn[] {
  const fills = Array.from({ length: rows }, (_, row) => INPUT_FILLS[row % INPUT_FILLS.length]);
  const column = (heading: string, examples: Cell[]): Omit<TableColumn, "align"> => ({
    heading,
    values: fills.map((_, row) => examples[row] ?? null),
    fills,
  });
  const labels = model.centroids.map((_, at) => `Centroid ${at + 1}`);
  const inputs = inputsOf(model);
  const label = inputs.some(({ heading }) => heading === model.label) ? null : model.label;
  return [
    { ...column(label ?? ROW_TITLE, labels), align: "left", numberFormat: AS_TEXT },
    ...inputs.map((input): TableColumn => {
      if (input.levels) {
        const commonest = model.centroids.map((centroid) => commonestLevel(input, centroid));
        return { ...column(input.heading, commonest), align: "center", numberFormat: AS_TEXT };
      }
      const values = model.centroids.map((centroid) => centroid[input.places[0]]);
      // A format without decimals would hide those that the user types.
      const numberFormat = values.every(Number.isInteger) ? undefined : formatFor(values);
      return { ...column(input.heading, values), align: "right", numberFormat };
    }),
  ];
}

function commonestLevel({ places, levels = [] }: ScoringInput, centroid: number[]): string {
  const shares = places.map((j) => centroid[j]);
  return levels[shares.indexOf(Math.max(...shares))];
}
