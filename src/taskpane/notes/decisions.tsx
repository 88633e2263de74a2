import { Checkbox, Link } from "@fluentui/react";
import { Fragment, type ReactElement } from "react";
import { OPTIONS } from "../../analysis/options/options";
import type { Fix, Note } from "../../common/notes";
import { capitalised } from "../../common/wording";
import { isAutomatic } from "../choices/choices";
import type { FormProps } from "../choices/form";
import { shownMessage } from "./vocabulary";

/** The switch, and what it would decide for this table. */
export function AutomaticSection({
  form,
  notes,
}: FormProps & { notes: readonly Note[] }): ReactElement {
  const { choices, edit } = form;
  const isOn = isAutomatic(choices);
  return (
    <section aria-label={OPTIONS.auto.label}>
      <Checkbox
        label={OPTIONS.auto.label}
        checked={isOn}
        onChange={() => edit({ set: { auto: String(!isOn) } })}
      />
      {isOn ? (
        <>
          <Decisions notes={notes} onFix={(fix) => edit({ fix })} />
          {!notes.some(({ brief }) => brief) && <p className="hint">Nothing to adjust so far.</p>}
        </>
      ) : (
        <p className="hint">
          Off: the numbers are clustered as they are, unless you set otherwise.
        </p>
      )}
    </section>
  );
}

interface Props {
  notes: readonly Note[];
  onFix: (fix: Fix) => void;
}

/** What was decided, in a line or two. The reasons are among the notes. */
export function Decisions({ notes, onFix }: Props): ReactElement | null {
  const decided = notes.filter(({ brief }) => brief);
  if (decided.length === 0) return null;
  return (
    <p className="hint decisions">
      {decided.map((note, at) => {
        const { brief = "", fix } = note;
        return (
          <Fragment key={note.message}>
            <span title={shownMessage(note)}>{at === 0 ? capitalised(brief) : `, ${brief}`}</span>
            {fix && (
              <>
                {" "}
                <span className="unbroken">
                  (
                  <Link aria-label={`Undo: ${brief}`} onClick={() => onFix(fix)}>
                    undo
                  </Link>
                  )
                </span>
              </>
            )}
          </Fragment>
        );
      })}
      .
    </p>
  );
}
