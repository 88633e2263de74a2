import { findColumns, placeOf } from "../columns/column-reference";
import type { RoleChoices } from "../columns/roles";
import type { Shape } from "../layout";
import { FIGURES } from "./names";

/** Unless the user says otherwise, the ID is the label, the figures are clustered, and Monetary is the value. */
export function withGroupedRoles<Choices extends RoleChoices>(
  { grouping, columns }: Shape,
  choices: Choices,
): Choices {
  if (!grouping) return choices;
  const namedIn = (...options: (keyof RoleChoices)[]): number[] =>
    options.flatMap((option) => {
      const references = [choices[option]].flat().filter((one) => typeof one === "string");
      return findColumns(columns, references, option).map(({ index }) => index);
    });
  const ignored = namedIn("ignore");
  const taken = [...ignored, ...namedIn("weights", "load", "outcome")];
  const monetary = grouping.figures.find((index) => columns[index].name === FIGURES.monetary);
  const placeAt = (index?: number): string | undefined =>
    index === undefined || ignored.includes(index) ? undefined : placeOf(columns[index]);
  const measures = grouping.measures.filter((index) => !taken.includes(index));
  return {
    ...choices,
    label:
      choices.label.toLowerCase() === "auto" ? (placeAt(grouping.id) ?? "none") : choices.label,
    columns: choices.columns ?? (choices.seeksCoordinates ? undefined : measures.map(placeAt)),
    value: choices.value ?? placeAt(monetary),
  };
}
