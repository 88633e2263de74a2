export const MOST_COMPARED = 100;
/** The time of a search, and of the scores, grows with its square. */
export const MOST_CLUSTERS = 10_000;

/** The numbers in text such as "2-5,8", rising; none if it is not such text, or names too many. */
export function ksIn(text: string): number[] {
  const ks = new Set<number>();
  for (const item of text.split(",")) {
    const [, from, to = from] =
      /^\s*(\d{1,7})\s*(?:(?:[-–]|to)\s*(\d{1,7})\s*)?$/i.exec(item) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (!(first >= 1 && last >= first && last <= MOST_CLUSTERS && last - first < MOST_COMPARED))
      return [];
    for (let k = first; k <= last; k++) ks.add(k);
  }
  return ks.size > MOST_COMPARED ? [] : [...ks].sort((a, b) => a - b);
}

/** As option text, with runs written short. */
export function rangeText(ks: readonly number[]): string {
  return ks
    .map((k, at) => {
      const [follows, goesOn] = [ks[at - 1] === k - 1, ks[at + 1] === k + 1];
      if (follows) return goesOn ? "" : `-${k}`;
      return at === 0 ? String(k) : `,${k}`;
    })
    .join("");
}

/** Twice as far, or null if the range already reaches the highest k there can be. */
export function widened(ks: readonly number[], highest: number): string | null {
  const top = Math.min(2 * ks[ks.length - 1], highest, MOST_CLUSTERS);
  return top > ks[ks.length - 1] ? `${Math.max(ks[0], top - MOST_COMPARED + 1)}-${top}` : null;
}
