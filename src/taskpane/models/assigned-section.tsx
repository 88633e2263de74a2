import type { ReactElement } from "react";
import type { Fix } from "../../common/notes";
import { rowNoun } from "../../report/text/row-noun";
import { predictionVerdict } from "../../report/text/verdict";
import { AddButton } from "../adding/add-button";
import type { AddToTable } from "../adding/use-adding";
import { Message } from "../controls/message";
import { isWarning, NoteList } from "../notes/note-list";
import { RemoveButton } from "../result/remove-button";
import { useSpotlight } from "../result/use-spotlight";
import { ClusterNames } from "./cluster-names";
import { withReadingFixes, type AssignedSheet } from "./reuse";

interface Props {
  outcome: AssignedSheet;
  onFix: (fix: Fix) => void;
  onAdd: AddToTable;
  onShowTable: () => void;
  onRemove: () => Promise<void>;
}

export function AssignedSection({
  outcome,
  onFix,
  onAdd,
  onShowTable,
  onRemove,
}: Props): ReactElement {
  const { prediction, sheet, reuse } = outcome;
  const section = useSpotlight(outcome);

  return (
    <section className="result assigned fields" aria-label="Result" tabIndex={-1} ref={section}>
      <Message kind={prediction.notes.some(isWarning) ? "info" : "success"}>
        {predictionVerdict(prediction, reuse.name)} See the sheet <b>{sheet.name}</b>.
      </Message>
      <AddButton onShowTable={onShowTable} onAdd={() => onAdd(outcome.source, prediction)} />
      <div className="notes">
        <NoteList
          notes={withReadingFixes([...prediction.notes, ...sheet.notes])}
          fixSuffix=" and assign again"
          onFix={onFix}
        />
      </div>
      <ClusterNames names={prediction.names} sizes={prediction.sizes} noun={rowNoun(prediction)} />
      <RemoveButton name={sheet.name} hasModel={false} onRemove={onRemove} />
    </section>
  );
}
