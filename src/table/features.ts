import { Refusal } from "../common/refusal";
import { count, grouped, quote } from "../common/wording";
import { nameColumn } from "./columns/columns";
import { levelReader } from "./features/levels";
import { distinctNames, nameKey } from "./names";
import type { Input } from "./columns/roles";
import type { ParsedGrid } from "./values/parse-grid";

/** One column of the matrix: a column of numbers, or one value of a column of categories or tags. */
export interface Feature {
  name: string;
  /** Only for a category or a tag. */
  source?: { column: string; role: "category" | "tokens"; level: string };
}

const MOST_LEVELS = { category: 200, tokens: 5_000 };

/** Levels stand in alphabetical order, so that sorting the rows changes nothing. */
export function findFeatures(
  grid: ParsedGrid,
  inputs: readonly Input[],
  rows: readonly number[],
): Feature[] {
  const features = inputs.flatMap((input): Feature[] => {
    const { column, role } = input;
    if (role === "number") return [{ name: column.name }];
    const levels = levelsOf(grid, input, rows);
    if (levels.length === 0) {
      throw new Refusal(`There are no values in ${nameColumn(grid, column)}. Leave it out.`);
    }
    if (levels.length > MOST_LEVELS[role]) {
      throw new Refusal(
        `There are ${count(levels.length, "different value")} in ${nameColumn(grid, column)}, such ` +
          `as ${quote(levels[0])}, and ${role === "tokens" ? role : "categories"} takes at most ` +
          `${grouped(MOST_LEVELS[role])}. Merge the rare ones, or leave it out.`,
      );
    }
    return levels.map((level) => ({
      name: `${column.name}: ${level}`,
      source: { column: column.name, role, level },
    }));
  });
  const names = distinctNames(features.map(({ name }) => name));
  return features.map((feature, j) => ({ ...feature, name: names[j] }));
}

/** The name of the sheet's column that a feature comes from. */
export function originOf({ name, source }: Feature): string {
  return source?.column ?? name;
}

/** The names of the sheet's columns that are used. */
export function originNames(features: readonly Feature[]): string[] {
  return [...new Set(features.map(originOf))];
}

/** For each column of the sheet that is used, the places of its features. */
export function placesByOrigin(features: readonly Feature[]): number[][] {
  const places = new Map(features.map((feature): [string, number[]] => [originOf(feature), []]));
  features.forEach((feature, j) => places.get(originOf(feature))?.push(j));
  return [...places.values()];
}

/** Each in its commonest spelling. */
function levelsOf(grid: ParsedGrid, input: Input, rows: readonly number[]): string[] {
  const levelsIn = levelReader(grid, input);
  const spellings = new Map<string, number>();
  for (const row of rows) {
    for (const { name } of levelsIn(row)) spellings.set(name, (spellings.get(name) ?? 0) + 1);
  }
  const rarestFirst = [...spellings].sort(([a, m], [b, n]) => m - n || (a < b ? 1 : -1));
  const byKey = new Map(rarestFirst.map(([name]) => [nameKey(name), name]));
  return [...byKey].sort(([a], [b]) => compareLevels(a, b)).map(([, name]) => name);
}

/** Not by locale, which differs between machines. Numbers come first, by value. */
function compareLevels(a: string, b: string): number {
  const [x, y] = [a, b].map((level) => (Number.isNaN(Number(level)) ? Infinity : Number(level)));
  return x - y || (a < b ? -1 : 1);
}
