import { Link } from "@fluentui/react";
import type { ReactElement } from "react";
import type { Fix } from "../../common/notes";
import { Message } from "../controls/message";
import { isOfferOfJob } from "./job-offer";
import { count } from "../numbers/shown";
import { isWarning, NoteList } from "./note-list";
import type { Preview } from "./use-preview";

interface Props {
  preview: Preview;
  onFix: (fix: Fix) => void;
}

/** What a run would say about the table, before it is run. */
export function NotesSection({ preview, onFix }: Props): ReactElement {
  const { inspection, problem, isPartial } = preview;
  const warnings = inspection?.notes.filter(isWarning).length ?? 0;
  return (
    <section className="notes" aria-label="Notes">
      {(isPartial || preview.check.isBusy) && <Coverage preview={preview} />}
      {problem && <Message kind="warning">{problem}</Message>}
      <NoteList
        notes={inspection?.notes.filter((note) => !isOfferOfJob(note)) ?? []}
        onFix={onFix}
      />
      <p className="unseen" role="status">
        {warnings > 0 && `${count(warnings, "warning")} about the table.`}
      </p>
    </section>
  );
}

function Coverage({
  preview: { inspection, sampledRows, check },
}: {
  preview: Preview;
}): ReactElement {
  const covered = inspection
    ? `Notes are from the first ${count(sampledRows, "row")}.`
    : "Notes and columns need all the rows.";
  return (
    <p className="hint coverage">
      <span>
        <span role="status">{check.isBusy ? "Checking all rows…" : covered}</span> {check.progress}
      </span>
      <Link onClick={check.isBusy ? check.cancel : check.start}>
        {check.isBusy ? "Stop" : "Check all rows"}
      </Link>
    </p>
  );
}
