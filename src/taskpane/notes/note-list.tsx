import { Link } from "@fluentui/react";
import type { ReactElement, ReactNode } from "react";
import type { Fix, Note } from "../../common/note";
import { Fold } from "../controls/fold";
import { Message } from "../controls/message";
import { count } from "../numbers/shown";
import { shownMessage } from "./shown-message";

interface Props {
  notes: readonly Note[];
  /** Follows the title of each fix. */
  fixSuffix?: string;
  onFix: (fix: Fix) => void;
}

/** What any reader of the table would have done, or the user asked for. Every other note is a warning. */
const ROUTINE = [
  ...["title-rows", "unit-row", "repeated-header", "remark-rows", "total-rows"],
  ...["hidden-rows", "rows-left-out", "column-left-out", "column-as-label", "columns-named"],
  ...["numbers-as-text", "decimal-sign", "booleans", "dates-as-days"],
  ...["numbers-as-header", "partial-rows", "values-filled", "k-chosen"],
];

export function isWarning({ code }: Note): boolean {
  return !ROUTINE.includes(code);
}

export function NoteList({ notes, fixSuffix = "", onFix }: Props): ReactElement {
  const routine = notes.filter((note) => !isWarning(note));
  const warnings = notes.filter(isWarning);
  const body = (note: Note): ReactNode => {
    const { fix } = note;
    return (
      <>
        {shownMessage(note)}
        {fix && (
          <Link className="fix" onClick={() => onFix(fix)}>
            {fix.title + fixSuffix}
          </Link>
        )}
      </>
    );
  };
  return (
    <>
      {warnings.map((note) => (
        <Message key={note.message} kind="warning" isQuiet>
          {body(note)}
        </Message>
      ))}
      {routine.length > 0 && (
        <Fold title={`${count(routine.length, "note")} on how the table is read`}>
          <ul className="routine-notes">
            {routine.map((note) => (
              <li key={note.message} className="message">
                {body(note)}
              </li>
            ))}
          </ul>
        </Fold>
      )}
    </>
  );
}
