// Which columns make the clusters. The others still describe them.
import type { Fix, Note } from "../../common/notes";
import { capitalised, count, list, quote } from "../../common/wording";
import { mayBeCodes } from "../../table/columns/column-doubts";
import { placeOf } from "../../table/columns/column-reference";
import type { Column } from "../../table/columns/columns";
import { namesAnOutcome, namesASurveyRecord, namesSurveyData } from "../../table/columns/headings";
import { numberColumns } from "../../table/columns/roles";
import type { Tally } from "../../table/columns/tally";
import { countLevels } from "../../table/features/levels";
import type { Layout } from "../../table/layout";
import type { Settings } from "../options/options";
import { decisionNote, isOpen, type Decision } from "./decision";

export interface ColumnDecision extends Decision {
  /** Those that its notes leave out. Unset where the user named the columns. */
  leftOut?: Column[];
}

/** Columns that are left out for one reason, which follows "as". */
type Exclusion = [columns: Column[], reason: (several: boolean) => string];

const MOST_LEVELS = 12;
const MOST_RATING_STEPS = 10;
/**
 * A questionnaire has at least so many ratings, and they are at least this share of its measures. A
 * rating may have a few strays, such as 99 for no answer.
 */
const BATTERY = { fewest: 5, share: 2 / 3, sharingEnds: 4, strays: 0.1 };
/** Beside measures, one or two categories would only cut the rows along themselves. */
const FEWEST_CATEGORIES = 3;

export function decideColumns(layout: Layout, settings: Settings): ColumnDecision | undefined {
  const texts = isOpen(settings, "categories", "tokens") ? categoriesIn(layout, settings) : [];
  if (layout.grouping && isOpen(settings, "columns")) return undefined;
  if (!isOpen(settings, "columns")) return namedCategories(layout, texts);
  const plain = numberColumns(layout);
  const amounts = freeColumns(layout, settings).filter(holdsAmounts);

  let used = [...plain, ...amounts, ...texts].sort((a, b) => a.index - b.index);
  const exclusions: Exclusion[] = [];
  for (const rule of RULES) {
    const [columns, reason] = rule(used, layout);
    // Better a doubtful column than none.
    if (columns.length === used.length) continue;
    used = used.filter((column) => !columns.includes(column));
    exclusions.push([columns.filter((column) => !texts.includes(column)), reason]);
  }

  const categories = used.filter((column) => texts.includes(column) || isCoded(column, used));
  const notes = [
    ...exclusions.flatMap((exclusion) => exclusionNote(exclusion, used)),
    ...additionNote(
      used.filter(({ order }) => order),
      "of answers in words as numbers",
      used,
    ),
    ...additionNote(used.filter(holdsAmounts), "with units or durations as numbers", used),
    ...additionNote(categories, "as categories", used),
  ];
  if (notes.length === 0) return undefined;
  const given = layout.inputs.filter(({ role }) => role !== "number").map(({ column }) => column);
  const numbers = used.filter((column) => !categories.includes(column));
  return {
    options: {
      columns: [...numbers, ...categories, ...given].map(placeOf),
      ...(categories.length > 0 && { categories: categories.map(placeOf) }),
    },
    notes,
    leftOut: exclusions.flatMap(([columns]) => columns),
  };
}

/** Text that the user has named among the columns can only be meant as categories. */
function namedCategories(layout: Layout, texts: readonly Column[]): Decision | undefined {
  const named = numberColumns(layout).filter((column) => texts.includes(column));
  if (named.length === 0) return undefined;
  return {
    options: { categories: named.map(placeOf) },
    notes: additionNote(named, "as categories", []),
  };
}

/** Each is asked about the columns that those before it have left. */
const RULES: ((columns: Column[], layout: Layout) => Exclusion)[] = [
  (columns, { columns: all }) => [
    all.some(({ ownHeading }) => namesASurveyRecord(ownHeading))
      ? columns.filter(({ ownHeading }) => namesSurveyData(ownHeading))
      : [],
    (several) => `${several ? "they are" : "it is"} the survey tool's own, and no answer`,
  ],
  (columns) => [
    columns.filter((column) => namesAnOutcome(column.ownHeading, hasFewValues(column))),
    (several) =>
      `${several ? "they look like outcomes or known classes" : "it looks like an outcome or a known class"}`,
  ],
  (columns, { notes }) => [
    columns.filter((column) => isDoubted(column, notes, "possible-id")),
    (several) => `${several ? "they" : "it"} may hold codes, and not measures`,
  ],
  (columns, { notes }) => [
    columns.filter((column) => isDoubted(column, notes, "total-column")),
    () => "it is the sum of other columns, which would count twice",
  ],
  (columns, layout) => {
    const measures = columns.filter((column) => !isOfGroups(column));
    const ratings = ratingsAmong(measures, layout);
    const isBattery = ratings.length >= Math.max(BATTERY.fewest, BATTERY.share * measures.length);
    return [
      isBattery ? columns.filter((column) => !ratings.includes(column)) : [],
      () => `the ${ratings.length} ratings make the clusters`,
    ];
  },
  (columns) => {
    const groups = columns.filter(isOfGroups);
    const measures = columns.length - groups.length;
    return [
      groups.length < Math.max(measures, FEWEST_CATEGORIES) ? groups : [],
      (several) =>
        `${several ? "they hold" : "it holds"} yes and no, or codes for groups, which would cut across the measures`,
    ];
  },
];

function freeColumns(
  { columns, label, weights, load, pinned, value, outcome, ignored, inputs }: Layout,
  settings: Settings,
): Column[] {
  const taken = new Set([
    weights,
    load,
    pinned,
    value,
    outcome,
    ...(ignored ?? []),
    ...inputs.map(({ column }) => column),
  ]);
  // A label that was only guessed, for want of anything better, is free.
  return columns.filter(
    (column) => !taken.has(column) && (column !== label || isOpen(settings, "label")),
  );
}

function holdsAmounts({ kind }: Column): boolean {
  return kind === "quantity" || kind === "duration";
}

/** Text whose few values come again and again. */
function categoriesIn(layout: Layout, settings: Settings): Column[] {
  const { grid, dataRows } = layout;
  const candidates = isOpen(settings, "columns")
    ? freeColumns(layout, settings)
    : numberColumns(layout);
  return candidates.filter((column) => {
    if (column.kind !== "text") return false;
    const { levels, filled } = countLevels(grid, column, dataRows, MOST_LEVELS);
    return (
      levels > 1 &&
      levels <= Math.min(MOST_LEVELS, (2 * filled) / 3) &&
      filled >= dataRows.length / 2
    );
  });
}

function isDoubted({ name }: Column, notes: readonly Note[], code: Note["code"]): boolean {
  return notes.some((one) => one.code === code && one.column === name);
}

function hasFewValues({ kind, tally }: Column): boolean {
  return kind === "text" || (!tally.hasFractions && tally.highest - tally.lowest < MOST_LEVELS);
}

function isFlag({ kind, tally }: Column): boolean {
  return kind === "number" && !tally.hasFractions && tally.lowest === 0 && tally.highest === 1;
}

function isOfGroups(column: Column): boolean {
  return column.kind === "text" || isFlag(column) || mayBeCodes(column);
}

/** Codes that stay are categories, unless there is nothing else. A flag is as good as a number. */
function isCoded(column: Column, all: readonly Column[]): boolean {
  return mayBeCodes(column) && !isFlag(column) && all.length > 1;
}

/** Answers in words, and numbers that keep to a short scale whose two ends several columns share. */
function ratingsAmong(measures: readonly Column[], { grid, dataRows }: Layout): Column[] {
  const whole = measures.filter(({ kind, tally }) => kind === "number" && !tally.hasFractions);
  const ends = whole
    .map(({ tally }) => tally)
    .filter(({ lowest, highest }) => Math.max(-lowest, highest) <= MOST_RATING_STEPS);
  const scales = ends.filter(
    ({ lowest, highest }, at) =>
      ends.filter(
        (other, place) => place >= at && other.lowest === lowest && other.highest === highest,
      ).length === BATTERY.sharingEnds,
  );
  const keepsTo = ({ index, tally }: Column, { lowest, highest }: Tally): boolean => {
    const { numbers } = grid.parsed[index];
    const strays = dataRows.filter((row) => numbers[row] < lowest || numbers[row] > highest);
    return strays.length <= BATTERY.strays * tally.numbers;
  };
  return whole.filter((column) => column.order ?? scales.some((scale) => keepsTo(column, scale)));
}

function names(columns: readonly Column[]): string {
  return list(columns, ({ name }) => quote(name));
}

function usingOnly(title: string, columns: readonly Column[]): Fix | undefined {
  const places = [...columns].sort((a, b) => a.index - b.index).map(placeOf);
  return places.length > 0 ? { title, option: "columns", value: places.join(",") } : undefined;
}

function exclusionNote([columns, reason]: Exclusion, used: readonly Column[]): Note[] {
  if (columns.length === 0) return [];
  const several = columns.length > 1;
  return [
    decisionNote(
      `left out ${several ? count(columns.length, "column") : names(columns)}`,
      `Did not cluster on ${names(columns)}, as ${reason(several)}. ` +
        `${several ? "They still describe" : "It still describes"} the clusters.`,
      usingOnly(several ? "Use them" : "Use it", [...used, ...columns]),
    ),
  ];
}

function additionNote(columns: Column[], how: string, used: readonly Column[]): Note[] {
  if (columns.length === 0) return [];
  const brief = `used ${count(columns.length, "column")} ${how}`;
  const others = used.filter((column) => !columns.includes(column));
  const wayBack = usingOnly(columns.length > 1 ? "Leave them out" : "Leave it out", others);
  return [decisionNote(brief, `${capitalised(brief)}: ${names(columns)}.`, wayBack)];
}
