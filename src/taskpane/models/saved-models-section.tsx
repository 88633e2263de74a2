import { Link, Spinner } from "@fluentui/react";
import { useEffect, useRef, type ReactElement } from "react";
import { Fold } from "../controls/fold";
import { Message } from "../controls/message";
import { ModelCard, UnreadableCard } from "./model-card";
import type { AddScoringSheet, TableActions } from "./reuse";
import type { SavedModels } from "./use-saved-models";

interface Props {
  saved: SavedModels;
  table?: TableActions;
  onScoringSheet: AddScoringSheet;
}

export function SavedModelsSection(props: Props): ReactElement {
  const total = props.saved.models?.length;
  return (
    <Fold title={total ? `Saved models (${total})` : "Saved models"}>
      <ModelList {...props} />
    </Fold>
  );
}

function ModelList({ saved, table, onScoringSheet }: Props): ReactElement {
  const { models, problem, deleted, reload, remove } = saved;
  // A co-author may have saved or deleted one since the last run.
  useEffect(reload, [reload]);
  // The button that had the focus goes with its model.
  const notice = useRef<HTMLDivElement>(null);
  useEffect(() => notice.current?.focus(), [deleted]);

  if (problem) {
    return (
      <Message kind="error">
        {problem} <Link onClick={reload}>Try again</Link>
      </Message>
    );
  }
  if (!models) return <Spinner label="Reading the saved models" />;
  return (
    <>
      {deleted && (
        <div ref={notice} tabIndex={-1} className="model-notice">
          <Message kind="success">Deleted the model {deleted}.</Message>
        </div>
      )}
      <Guidance isEmpty={models.length === 0} hasTable={table !== undefined} />
      {models.map((listed) => {
        const card = { name: listed.name, onDelete: () => remove(listed.name) };
        return "model" in listed ? (
          <ModelCard
            key={listed.name}
            {...card}
            model={listed.model}
            table={table}
            onScoringSheet={onScoringSheet}
          />
        ) : (
          <UnreadableCard key={listed.name} {...card} problem={listed.problem} />
        );
      })}
    </>
  );
}

function Guidance({ isEmpty, hasTable }: { isEmpty: boolean; hasTable: boolean }): ReactElement {
  if (isEmpty)
    return (
      <p className="hint">None yet. Each run saves its clusters here, to be used on other rows.</p>
    );
  if (!hasTable)
    return <p className="hint">To assign rows or refresh, first click a cell in a table.</p>;
  return (
    <p className="hint">
      <b>Assign rows</b> puts the selected table&apos;s rows into a model&apos;s clusters.{" "}
      <b>Refresh</b> clusters them anew, keeps the numbers and names, and shows who moved.
    </p>
  );
}
