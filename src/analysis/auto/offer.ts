import { say } from "../../common/message";
import { note, type Note } from "../../common/notes";
import { series } from "../../common/wording";
import type { Layout } from "../../table/layout";
import { findScales } from "../../table/ordered/find-scales";
import type { Settings } from "../options/options";

/** Where a run without `auto` has met something that it would see to. */
export function offerOfAuto(
  { layout, settings }: { layout: Layout; settings: Settings },
  notes: readonly Note[],
): Note[] {
  const offers = (option: string, value: string): boolean =>
    notes.some(({ fix }) => fix?.option === option && fix.value === value);
  const hasAnswers = !settings.columns && findScales(layout, settings.missingCodes).length > 0;
  const deeds = [
    offers("scale", "zscore") && "put the columns on an equal footing",
    offers("missing", "partial") && "keep rows with a few gaps",
    hasAnswers && "count the answers that are in words",
  ].filter((deed) => deed !== false);
  if (deeds.length === 0) return [];
  const message = say`With {auto=true}, the run would ${series(deeds, "and")}.`;
  return [
    note("auto-offered", message, { title: "Switch Automatic on", option: "auto", value: "true" }),
  ];
}
