import { OPTION_NAMES, optionOf } from "../../analysis/options/options";
import { only, type ChoiceName, type Choices } from "./choices";
import { itemsOf, listOf } from "./lists";

const NAMING_COLUMNS: readonly ChoiceName[] = [
  ...OPTION_NAMES.filter((name) => optionOf(name).type.namesColumns),
  "coordinates",
];

/** An item of a list is a place, a place with its weight, or a word such as "all". */
const PLACE = /^#\d+(?=:|$)/;

/** A column that is moved to nowhere leaves every list. */
export function withPlacesMoved(
  choices: Choices,
  move: (place: string) => string | undefined,
): Choices {
  const moved = { ...choices };
  for (const name of NAMING_COLUMNS.filter((one) => choices[one])) {
    const items = itemsOf(choices[name]).flatMap((item) => {
      const [place] = PLACE.exec(item) ?? [];
      return place === undefined ? item : (move(place)?.concat(item.slice(place.length)) ?? []);
    });
    moved[name] = name === "columns" ? items.join(",") : listOf(items);
  }
  return only(moved, () => true);
}
