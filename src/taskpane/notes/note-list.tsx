import { Link } from "@fluentui/react";
import type { ReactElement, ReactNode } from "react";
import { NOTES, type Fix, type Note } from "../../common/notes";
import { Fold } from "../controls/fold";
import { Message } from "../controls/message";
import { count } from "../numbers/shown";
import { shownMessage } from "./vocabulary";

interface Props {
  notes: readonly Note[];
  /** Follows the title of each fix. */
  fixSuffix?: string;
  onFix: (fix: Fix) => void;
}

export function isWarning({ code }: Note): boolean {
  return NOTES[code].severity !== "routine";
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
