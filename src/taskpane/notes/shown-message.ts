import type { Note } from "../../common/note";

/** A closing "To keep it, set keepRows=12." is for the other doors: here a link does that. */
export function shownMessage({ message, fix }: Note): string {
  return fix ? message.replace(new RegExp(` To [^.]*\\b${fix.option}=\\S*$`), "") : message;
}
