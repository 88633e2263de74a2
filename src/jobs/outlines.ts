import type { RunResult } from "../analysis/analyze";
import type { Note } from "../common/notes";

const NOT_LOADED: Note = {
  code: "no-outlines",
  message:
    "The coasts and borders could not be loaded, so the map is drawn without them. To have them, " +
    "check your connection and run again.",
};

/** A result on the globe gains the coasts and borders around it, or else a note. */
export async function withOutlines(result: RunResult): Promise<RunResult> {
  const { analysis, places, scatter } = result;
  if (!places) return result;
  try {
    const [{ outlinesIn }, { viewOf }] = await Promise.all([
      import("../report/geography/outlines"),
      import("../report/geography/view"),
    ]);
    return { ...result, outlines: await outlinesIn(viewOf(scatter)) };
  } catch {
    return { ...result, analysis: { ...analysis, notes: [...analysis.notes, NOT_LOADED] } };
  }
}
