import type { Note } from "../../common/notes";
import { series } from "../../common/wording";

/** What `auto` decided, in one sentence. Empty if it was off, or had nothing to decide. */
export function automaticLine(notes: readonly Note[]): string {
  const briefs = notes.flatMap(({ brief }) => brief ?? []);
  return briefs.length > 0 ? `Automatic: ${series(briefs, "and")}.` : "";
}
