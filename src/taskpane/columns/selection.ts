// Which rows of the grid are listed, and which of those are selected.
import type { InspectedColumn } from "../../analysis/inspect";

export interface Selection {
  places: ReadonlySet<string>;
  /** Where a span starts. */
  anchor?: string;
}

export interface Modifiers {
  adds: boolean;
  spans: boolean;
}

export const NO_SELECTION: Selection = { places: new Set() };

/** Those whose names have every word of the search, in any case. */
export function matching(columns: readonly InspectedColumn[], search: string): InspectedColumn[] {
  const words = search.toLowerCase().split(/\s+/);
  return columns.filter(({ name }) => words.every((word) => name.toLowerCase().includes(word)));
}

/** As with Excel's own rows. A click on the only selected one lets it go. */
export function afterClick(
  { places, anchor }: Selection,
  listed: readonly string[],
  place: string,
  { adds, spans }: Modifiers,
): Selection {
  if (spans && anchor !== undefined && listed.includes(anchor)) {
    const [from, to] = [listed.indexOf(anchor), listed.indexOf(place)].sort((a, b) => a - b);
    return { places: new Set([...(adds ? places : []), ...listed.slice(from, to + 1)]), anchor };
  }
  const next = new Set(adds || (places.size === 1 && places.has(place)) ? places : []);
  if (!next.delete(place)) next.add(place);
  return { places: next, anchor: place };
}
