// What sets each cluster apart, from the most marked.
import { sum } from "../../../common/numbers";
import type { ClusteredTable } from "../../fit/clustered-table";
import { answerOf, gradedWords, ownWords, type Standing } from "./phrases";
import type { Contrasts } from "../profile";
import { familiesOf, subjectsOf, type Family, type Subject } from "./subjects";
import { FAMILY } from "./topics";
import { seesShapes } from "../view";

export interface Trait {
  /** Such as "high Spend". */
  text: string;
  /** It can follow "very". */
  isGraded: boolean;
  /** From the rows of the other clusters, in standard deviations. */
  lead: number;
  /** Of its column in the matrix; of several, the most marked. */
  place: number;
}

export interface Traits {
  /** Those in which the cluster departs from the whole table. */
  marked: Trait[];
  /** For one that has none, being most of the table: how it compares with the rest. */
  relative: Trait[];
}

/** How a cluster stands in one column. */
interface Mark extends Standing {
  place: number;
  lead: number;
  departure: number;
  /** A reader sees it in the column's own units too. */
  isEvident: boolean;
}

/** Between two clusters, even a slight lead is the best that can be said. */
const LEAD = { notable: 0.5, slight: 0.2 };
/** From the overall mean. A cluster of nearly all rows is the average, however far off the rest lie. */
const LEAST_DEPARTURE = 0.25;
/** A long tail swells the deviation, so a mean that is off by this share of the overall one shows too. */
const EVIDENT_SHARE = 0.25;
/** The share of a family's columns, or of a whole table's, that must move together. */
const TOGETHER = { family: 0.6, table: 0.8, fewestInTable: 5 };
const MOST_TRAITS = 3;

export function traitsOf(clustered: ClusteredTable, contrasts: Contrasts): Traits[] {
  const { scaling, metric } = clustered.prepared;
  const ofShapes = seesShapes(scaling.scale, metric.kind);
  // A shape is high or low against the row's own level, of which the column's words say nothing.
  const subjects = subjectsOf(clustered).map((one): Subject =>
    ofShapes ? { ...one, order: undefined, holds: "measure" } : one,
  );
  const families = familiesOf(subjects);
  const { weightTotals } = clustered.fit.clustering.tally;
  const whole = sum(weightTotals);

  return weightTotals.map((weight, label) => {
    const share = weight / whole;
    const marks = subjects.flatMap(({ source }, place): Mark[] => {
      const { means, overall, departures } = contrasts.inOwnUnits[place];
      const departure = contrasts.asClustered[place].departures[label] ?? 0;
      const [lead, mean] = [departure / (1 - share), means[label] ?? overall];
      // After logarithms, a "high" cluster can have a mean below the overall one that a reader sees.
      const isShown = ofShapes || lead * (departures[label] ?? 0) > 0;
      // A value of a category or a tag is only ever named for being common.
      if (!isShown || !Number.isFinite(lead) || (source && lead < 0)) return [];
      const others = (overall - share * mean) / (1 - share);
      const isEvident =
        ofShapes ||
        Math.abs(departures[label] ?? 0) >= LEAST_DEPARTURE ||
        Math.abs(mean - overall) >= EVIDENT_SHARE * Math.abs(overall);
      return [{ place, lead, departure, isEvident, isAbove: lead > 0, mean, others }];
    });
    marks.sort((a, b) => strength(b) - strength(a));
    const leading = (least: number): Mark[] => marks.filter(({ lead }) => Math.abs(lead) >= least);
    const marked = leading(LEAD.notable).filter(
      (one) => one.isEvident && Math.abs(one.departure) >= LEAST_DEPARTURE,
    );
    const isOneOfTwo = weightTotals.length === 2;
    const relative = isOneOfTwo ? leading(LEAD.slight) : share > 0.5 ? leading(LEAD.notable) : [];
    return {
      marked: worded(marked, subjects, families, ""),
      relative: worded(relative, subjects, families, "er"),
    };
  });
}

/** Rounded, so that equal traits stay in the sheet's order. */
function strength({ lead }: Mark): number {
  return Math.fround(Math.abs(lead));
}

/** Columns that move together make one trait, in the place of the most marked of them. */
function worded(
  marks: readonly Mark[],
  subjects: readonly Subject[],
  families: readonly Family[],
  ending: "" | "er",
): Trait[] {
  const traits: Trait[] = [];
  let rest = marks;
  while (rest.length > 0 && traits.length < MOST_TRAITS) {
    const [first] = rest;
    const { lead, isAbove, place } = first;
    const graded = (what: string, of: readonly Mark[]): Trait => ({
      text: gradedWords(
        what,
        of.map((one) => subjects[one.place]),
        isAbove,
        ending,
      ),
      isGraded: ending === "",
      lead,
      place,
    });
    const plain = (text: string): Trait => ({ text, isGraded: false, lead, place });
    const alike = rest.filter((one) => one.isAbove === isAbove && !subjects[one.place].source);
    const family = familyOf(first, alike, marks, families);

    if (family && typeof family.title !== "string") {
      const meanOf = (field: "mean" | "others"): number =>
        sum(family.marks.map((one) => one[field])) / family.marks.length;
      const standing = { isAbove, mean: meanOf("mean"), others: meanOf("others") };
      traits.push(plain(`answers ${answerOf(family.title, standing)}`));
    } else if (traits.length === 0 && alike.includes(first) && fillTheTable(alike, subjects)) {
      traits.push(graded("overall", alike));
      rest = rest.filter((one) => !alike.includes(one));
      if (rest.length === 0) traits.push(plain(`especially ${subjects[place].text}`));
      continue;
    } else if (typeof family?.title === "string") {
      traits.push(graded(family.title, family.marks));
    } else {
      const words = ownWords(subjects[place], first);
      traits.push(words === null ? graded(subjects[place].text, [first]) : plain(words));
    }
    rest = rest.filter((one) => one !== first && !family?.marks.includes(one));
  }
  return traits;
}

/** The first that has `mark` and mostly goes its way, with none of it going the other. */
function familyOf(
  mark: Mark,
  alike: readonly Mark[],
  all: readonly Mark[],
  families: readonly Family[],
): (Family & { marks: Mark[] }) | undefined {
  for (const family of families.filter(({ places }) => places.includes(mark.place))) {
    const places = new Set(family.places);
    const marks = alike.filter(({ place }) => places.has(place));
    const isOpposed = all.some((one) => places.has(one.place) && one.isAbove !== mark.isAbove);
    if (!isOpposed && marks.length >= Math.max(FAMILY, TOGETHER.family * places.size))
      return { ...family, marks };
  }
  return undefined;
}

function fillTheTable({ length }: readonly Mark[], subjects: readonly Subject[]): boolean {
  return length >= Math.max(TOGETHER.fewestInTable, TOGETHER.table * subjects.length);
}
