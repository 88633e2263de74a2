import { sum } from "../../common/numbers";
import type { Body } from "./body";
import { outlineTotals } from "./outline";
import { CREDIT, ENOUGH } from "./total-evidence";
import { namedTotals } from "./total-names";
import { isCertain, TotalWalk, type Found } from "./total-walk";
import { labelsOf, type Label, type Labels } from "./total-words";

export interface Totals {
  certain: number[];
  /** Too little speaks for these to leave them out, and too much to say nothing. */
  doubtful: number[];
}

type Walked = Record<keyof Totals, Found[]>;

/** The rows that sum up others: below them or, as in a pivot table, above them. */
export function findTotals(body: Body, rows: readonly number[]): Totals {
  if (body.measures.length === 0 || rows.length < 2) return { certain: [], doubtful: [] };
  const labels = labelsOf(body, rows);

  const outline = outlineTotals(body, rows, labels);
  if (outline.length > 0) return { certain: outline, doubtful: [] };

  const walks = [
    (some: readonly number[]): Walked => totalsAlong(body, some, labels),
    (some: readonly number[]): Walked => totalsAlong(body, [...some].reverse(), labels),
  ];
  const results = walks.map((walk) => walk(rows));
  // A subtotal may nearly fit the group on its other side too, so the better direction goes first.
  const first = isBetter(results[1].certain, results[0].certain) ? 1 : 0;
  const certain = new Set(results[first].certain.map(({ row }) => row));
  if (certain.size > 0)
    results[1 - first] = walks[1 - first](rows.filter((row) => !certain.has(row)));
  for (const { row } of results[1 - first].certain) certain.add(row);

  const named = namedTotals(body, rows, labels, certain);
  for (const row of named.certain) certain.add(row);
  const unproven = results.flatMap(({ doubtful }) => doubtful.map(({ row }) => row));
  const doubtful = new Set([...unproven, ...named.doubtful]);
  const inOrder = (some: Iterable<number>): number[] => [...some].sort((a, b) => a - b);
  return {
    certain: inOrder(certain),
    doubtful: inOrder(doubtful).filter((row) => !certain.has(row)),
  };
}

function totalsAlong(body: Body, all: readonly number[], labels: Labels): Walked {
  // A grand total at this end would spoil the sums of the first group.
  const start = all.findIndex((row) => !labels.has(row));
  const attempts = start > 0 ? [all, all.slice(start)] : [all];
  return attempts
    .map((rows) => walkWithHope(body, rows, labels))
    .reduce((a, b) => (isBetter(b.certain, a.certain) ? b : a));
}

/** Small subtotals prove little one by one, but much if they cover the table. */
function walkWithHope(body: Body, rows: readonly number[], labels: Labels): Walked {
  const possible = new TotalWalk(body, rows, labels).find("possible");
  if (possible.every(isCertain)) return { certain: possible, doubtful: [] };

  const certain = new TotalWalk(body, rows, labels).find("certain");
  const coversTable = possible.length > 1 && possible.some(({ row }) => row === rows.at(-1));
  const evidence = coversTable ? familyEvidence(possible, labels) : 0;
  if (evidence >= ENOUGH + 1 && isBetter(possible, certain))
    return { certain: possible, doubtful: [] };
  const isLikely = evidence >= ENOUGH && certain.length === 0;
  return {
    certain,
    doubtful: possible.filter(({ verdict }) => verdict !== "possible" || isLikely),
  };
}

/** The digits of the whole family, less what it could have been picked from. */
function familyEvidence(family: readonly Found[], labels: Labels): number {
  const own = family.flatMap(({ row }) => labels.get(row) ?? []);
  const failed = labels.size - own.length;
  const choices = [
    ...own.map((_, before) => 1 + failed / (before + 1)),
    // With an ordinary name, a subtotal could have stood anywhere in its group.
    ...family
      .slice(0, -1)
      .filter(({ row, lacksLabel }) => !labels.has(row) && !lacksLabel)
      .map(({ members }) => members),
  ];
  const credit = family.every(({ lacksLabel }) => lacksLabel)
    ? CREDIT.noLabel
    : failed === 0 && own.length > 1
      ? familyCredit(own)
      : 0;
  return sumOfDigits(family) + credit - sum(choices.map(Math.log10));
}

/** Each subtotal names its own group, or none does; a phrase that recurs is a category. */
function familyCredit(labels: readonly Label[]): number {
  if (labels.every(({ form }) => form === "bare")) return CREDIT.bareWord + CREDIT.flawless;
  return labels.every(({ form, copies }) => form === "bare" || copies === 1) ? CREDIT.bareWord : 0;
}

function isBetter(some: readonly Found[], others: readonly Found[]): boolean {
  return (sumOfDigits(some) - sumOfDigits(others) || some.length - others.length) > 0;
}

function sumOfDigits(found: readonly Found[]): number {
  return found.reduce((total, { digits }) => total + digits, 0);
}
