import { byHand, say } from "../../common/message";
import { note, type Note } from "../../common/notes";
import type { Layout } from "../../table/layout";
import { findScales } from "../../table/ordered/find-scales";
import type { Settings } from "../options/options";

/** The settings that a note advises, and that `auto` would make. */
const SEEN_TO = ["scale=zscore", "missing=partial"];

/** The notes of a run without `auto`, which offer it where it would have helped. */
export function offeringAuto(layout: Layout, settings: Settings, notes: readonly Note[]): Note[] {
  const offering = notes.map((one) => {
    const { code, message, parts = [message], fix } = one;
    if (!fix || !SEEN_TO.includes(`${fix.option}=${fix.value}`)) return one;
    return note(code, [...parts, ...byHand(say`{auto=true} does that by itself.`)], fix);
  });
  if (settings.columns || findScales(layout, settings.missingCodes).length === 0) return offering;
  const message = say`Some columns hold ordered answers in words, which {auto=true} would count.`;
  const fix = { title: "Switch Automatic on", option: "auto", value: "true" } as const;
  return [...offering, note("auto-offered", message, fix)];
}
