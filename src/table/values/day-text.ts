/** Excel's count of days on 1 January 1970. */
const EPOCH = 25_569;
/** 31 December 9999. */
export const LATEST_DAY = 2_958_465;
const DAY_MS = 86_400_000;

/** As 2024-01-31. */
export function dayText(day: number): string {
  return new Date((day - EPOCH) * DAY_MS).toISOString().slice(0, 10);
}

export function dayOf(text: string): number {
  return Date.parse(text) / DAY_MS + EPOCH;
}
