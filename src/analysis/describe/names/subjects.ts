// The used columns as a name speaks of them: one by one, and in families.
import { placesByOrigin, type Feature } from "../../../table/features/features";
import { FIGURES, SHARE_OF } from "../../../table/lines/names";
import { haveSameSteps, ordersOf, type Order } from "../../../table/ordered/order";
import type { PreparedTable } from "../../prepare/prepare-table";
import { FAMILY, isSmallWord, topicsOf, type Topic } from "./topics";

/** One for each column of the matrix. */
export interface Subject extends Topic, Pick<Feature, "source" | "order" | "time"> {
  /** A flag is 0 or 1. A count is a small one, from 0. A rank counts from 1, the top. */
  holds: "flag" | "count" | "rank" | "measure";
  /** Only of a customer's figure: the words for below and above. */
  grades?: [string, string];
}

/** Columns that can be spoken of as one. */
export interface Family {
  places: number[];
  /** Or the scale of their answers. */
  title: string | Order;
}

/** To many readers, "high Recency" would mean a recent purchase. */
const FIGURE_GRADES = new Map<string, Subject["grades"]>([
  [FIGURES.recency, ["recent", "lapsed"]],
  [FIGURES.frequency, ["occasional", "frequent"]],
  [FIGURES.monetary, ["low value", "high value"]],
]);
const MOST_IN_A_COUNT = 3;
/** To share one of these is not to measure one thing. */
const STATISTIC =
  /^(num|nb|nr|cnt|mean|avg|average|median|total|sum|min|max|worst|se|sd|std|pct|per|column)$/i;
const AMOUNT = /^(mnt|amt)$/i;

export function subjectsOf({ layout, table }: Pick<PreparedTable, "layout" | "table">): Subject[] {
  const topics = topicsOf(layout.inputs.map(({ column }) => column.name));
  return placesByOrigin(table.features).flatMap((places, at) => {
    const { name, index, tally } = layout.inputs[at].column;
    const { hasFractions, lowest, highest } = tally;
    let holds: Subject["holds"] = "measure";
    if (!hasFractions && lowest === 0 && highest <= MOST_IN_A_COUNT)
      holds = highest === 1 ? "flag" : "count";
    if (!hasFractions && lowest === 1 && /(\b|_)rank(ed|ing)?(\b|_)/i.test(name)) holds = "rank";
    const grades = layout.grouping?.figures.includes(index) ? gradesOf(name) : undefined;
    return places.map((j) => {
      const { source, order, time } = table.features[j];
      return {
        ...topics[at],
        source,
        order,
        time,
        grades,
        holds: source || order ? "measure" : holds,
      };
    });
  });
}

function gradesOf(figure: string): Subject["grades"] {
  const category = figure.slice(SHARE_OF.length);
  return FIGURE_GRADES.get(figure) ?? [`little ${category}`, `much ${category}`];
}

/** Those of one scale, a series such as N1 to N5, and those that begin or end with one word. */
export function familiesOf(subjects: readonly Subject[]): Family[] {
  const byKey = new Map<string, number[]>();
  subjects.forEach((subject, j) => {
    for (const key of kinshipsOf(subject)) {
      if (!byKey.get(key)?.push(j)) byKey.set(key, [j]);
    }
  });
  const byWords = [...byKey].map(([key, places]) => {
    const [first, last] = [places[0], places[places.length - 1]].map((j) => subjects[j].text);
    const word = key.slice(1);
    if (key[0] === "#") return { places, title: `${first} to ${last}` };
    return { places, title: AMOUNT.test(word) ? "amounts" : word };
  });
  const byScale = ordersOf(subjects).map((title) => ({
    places: subjects.flatMap(({ order }, j) => (order && haveSameSteps(order, title) ? j : [])),
    title,
  }));
  // MntFruits to MntMeatProducts are all amounts, before some of them are Products.
  byWords.reverse().sort((a, b) => b.places.length - a.places.length);
  return [...byScale, ...byWords].filter(({ places }) => places.length >= FAMILY);
}

/** Each is a sign for the way of being related, and what is shared. */
function kinshipsOf({ words, source, order, holds, isSentence, grades }: Subject): string[] {
  if (source || order || grades || isSentence || holds === "flag" || holds === "rank") return [];
  const [first = "", last = ""] = [words.at(0), words.at(-1)];
  const stem = /^(.*?)\d+$/.exec(words.join(" "))?.[1];
  const isTelling = (word: string): boolean =>
    words.length > 1 && /^\p{L}{2,}$/u.test(word) && !isSmallWord(word) && !STATISTIC.test(word);
  const shared = [isTelling(first) && `<${first}`, isTelling(last) && `>${last}`].filter(
    (key) => key !== false,
  );
  return shared.length === 0 && stem !== undefined ? [`#${stem}`] : shared;
}
