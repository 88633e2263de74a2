/** Excel compares the names of sheets, tables and functions without regard to case. */
export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** The stem followed by the lowest number, from `first` on, that gives a free name. */
export function numberedName(stem: string, first: number, taken: string[]): string {
  let number = first;
  while (taken.some((name) => sameName(name, stem + number))) number++;
  return stem + number;
}

/** Whether a formula can hold the name without quotes: one word that is not a cell reference. */
export function isPlainName(name: string): boolean {
  const isWord = /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name);
  const isReference = /^([A-Z]{1,3}\d+|(R\d*)?(C\d*)?)$/i.test(name);
  return isWord && !isReference;
}
