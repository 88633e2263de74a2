import { DefaultButton, Dropdown } from "@fluentui/react";
import type { ReactElement } from "react";
import { Message } from "../controls/message";
import { useTask } from "../controls/use-task";
import { ClustersShown } from "./clusters-shown";
import { neighbourOf, type Entry } from "./entries";
import { FlowView } from "./flow-view";

interface Props {
  entry: Entry;
  entries: readonly Entry[];
  /** Where the user has chosen one. */
  against?: Entry;
  clearsStarts: boolean;
  onAgainst: (entry: Entry) => void;
  onUse: (entry: Entry) => Promise<void>;
}

export function EntryView(props: Props): ReactElement {
  const { entry, entries, against, clearsStarts, onAgainst, onUse } = props;
  const { title, portrait, candidate, remark } = entry;
  const { busy, problem, attempt } = useTask();
  const others = entries.filter((one) => one !== entry);
  const from = against && against !== entry ? against : neighbourOf(entries, entry);
  const remarks = [
    remark,
    !candidate &&
      "To use it is to run its settings on the table as it is now. The clusters keep their numbers and names.",
    candidate && clearsStarts && "Your starting centres play no part here. To use it clears them.",
  ].filter(Boolean);
  return (
    <>
      <div className="compare-title">
        <h3>{title}</h3>
        <DefaultButton
          text="Use this one"
          disabled={busy}
          onClick={() => attempt(() => onUse(entry))}
        />
      </div>
      {problem && <Message kind="error">{problem}</Message>}
      {remarks.length > 0 && <p className="hint">{remarks.join(" ")}</p>}
      <ClustersShown portrait={portrait} />
      {from && (
        <>
          <Dropdown
            label="Who goes where, coming from"
            selectedKey={from.title}
            options={others.map((one) => ({ key: one.title, text: one.title }))}
            onChange={(_, __, at = 0) => onAgainst(others[at])}
          />
          <FlowView from={from} to={entry} />
        </>
      )}
    </>
  );
}
