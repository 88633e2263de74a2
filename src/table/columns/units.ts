// What the headings of several columns say about their units.
import { wordsOf } from "./headings";

const POSITION =
  /^([a-z]|lat|lon|lng|long|latitude|longitude|easting|northing|column|col|dim|pc)?$/;
const LENGTH = /length|width|height|depth|breadth|diameter|radius|thickness|\b(len|wid)\b/;
const PERIOD =
  /^(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?|(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?)$/;
/** As in "Mass (g)" and "Mass [kg]". */
const WRITTEN_UNIT = /[([]([^()[\]]+)[)\]]\s*$/;
const MOST_AXES = 3;
const MOST_WORDS = 4;

/** Such as x and y, or latitude and longitude: places, and not amounts. */
export function namePositions(headings: readonly string[]): boolean {
  return headings.length <= MOST_AXES && headings.map(stemOf).every((stem) => POSITION.test(stem));
}

/**
 * Whether they name one kind of thing: a series such as V1 and V2, or months; lengths; or words that
 * link them all, as "Petal width" links "Petal length" to "Sepal width".
 */
export function nameOneUnit(headings: readonly string[]): boolean {
  const units = new Set(headings.map((heading) => WRITTEN_UNIT.exec(heading)?.[1]));
  if (units.size > 1 && !units.has(undefined)) return false;
  const stems = headings.map(stemOf);
  return (
    [POSITION, LENGTH, PERIOD].some((kind) => stems.every((stem) => kind.test(stem))) ||
    areLinked(stems)
  );
}

function stemOf(heading: string): string {
  return wordsOf(heading).replace(/\d+/g, "").trim();
}

function areLinked(stems: readonly string[]): boolean {
  let rest = stems.map((stem) => stem.split(/ +/));
  // Any two sentences have a word in common.
  if (rest.some(({ length }) => length > MOST_WORDS)) return false;
  const reached = new Set(rest[0]);
  for (let before = Infinity; rest.length < before;) {
    before = rest.length;
    rest = rest.filter((words) => {
      const isLinked = words.some((word) => reached.has(word));
      if (isLinked) words.forEach((word) => reached.add(word));
      return !isLinked;
    });
  }
  return rest.length === 0;
}
