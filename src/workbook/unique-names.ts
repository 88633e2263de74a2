import { cut } from "../common/wording";
import { LONGEST_SHEET_NAME } from "./workbook";

/** Gives the name asked for, or that name with a number if it has been given out before. */
export type Namer = (name: string) => string;

export function sheetNamer(taken: readonly string[] = []): Namer {
  return namer(taken, (name, number) => {
    const suffix = ` (${number})`;
    return cut(name, LONGEST_SHEET_NAME - suffix.length) + suffix;
  });
}

/** The underscore keeps a short name from becoming a cell address, such as "Fit2". */
export function tableNamer(taken: readonly string[] = []): Namer {
  return namer(taken, (name, number) => `${name}_${number}`);
}

export function modelNamer(taken: readonly string[]): Namer {
  return namer(taken, (name, number) => `${name} (${number})`);
}

function namer(
  existing: readonly string[],
  withNumber: (name: string, number: number) => string,
): Namer {
  // Excel ignores case in names.
  const taken = new Set(existing.map((name) => name.toLowerCase()));
  return (name) => {
    let unique = name;
    for (let number = 2; taken.has(unique.toLowerCase()); number++) {
      unique = withNumber(name, number);
    }
    taken.add(unique.toLowerCase());
    return unique;
  };
}
