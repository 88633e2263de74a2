import { DefaultButton } from "@fluentui/react";
import { useState, type ReactElement } from "react";
import { METHODS } from "../../analysis/methods/methods";
import type { Model } from "../../analysis/model/model";
import { servesMethod } from "../../analysis/options/applicability";
import { list } from "../../common/wording";
import { originNames } from "../../table/features/features";
import { Message } from "../controls/message";
import { onDemand } from "../controls/on-demand";
import { useTask } from "../controls/use-task";
import { ScoringButton } from "../export/scoring-button";
import { count } from "../numbers/shown";
import { ClusterNames } from "./cluster-names";
import { DeleteButton } from "./delete-button";
import { ReopenedModel } from "./reopened-model";
import type { AddScoringSheet, TableActions } from "./reuse";

const SqlBox = onDemand(async () => (await import("../export/sql-box")).SqlBox);

interface Card {
  name: string;
  onDelete: () => Promise<void>;
}

interface Props extends Card {
  model: Model;
  table?: TableActions;
  onScoringSheet: AddScoringSheet;
}

const FOLDED_NAMES = 8;

export function ModelCard({ name, model, table, onScoringSheet, onDelete }: Props): ReactElement {
  const [shown, setShown] = useState<"reopened" | "sql">();
  const [reopenedFor, setReopenedFor] = useState<string>();
  const reopening = useTask();
  const columns = originNames(model.columns);
  const k = table?.choices.k ?? "";
  // What Reopen says holds only for the table that it was pressed with.
  const isReopened = shown === "reopened" && reopenedFor === table?.address;

  const reopen = (): void => {
    setShown("reopened");
    setReopenedFor(table?.address);
    reopening.attempt(async () => table?.reopen({ name, model }));
  };
  const reuseButton = (action: "assign" | "refresh", text: string): ReactElement => (
    <DefaultButton
      text={text}
      ariaLabel={`${text}: ${name}`}
      disabled={!table}
      onClick={() => table?.reuse({ action, name, model })}
    />
  );
  return (
    <div className="model" role="group" aria-label={name}>
      <div>
        <b>{name}</b>
        <p className="hint">
          {METHODS[model.method].label}, on {count(columns.length, "column")}: {list(columns)}
        </p>
      </div>
      <ClusterNames names={model.names} most={isReopened ? undefined : FOLDED_NAMES} />
      {/^\d+$/.test(k) && servesMethod("k", model.method) && Number(k) !== model.names.length && (
        <p className="hint">
          Refresh will make {count(Number(k), "cluster")}, as typed on the Data tab. To keep this
          model&apos;s {model.names.length}, empty that field.
        </p>
      )}
      <div className="model-actions">
        {reuseButton("assign", "Assign rows")}
        {reuseButton("refresh", "Refresh")}
        <DefaultButton text="Reopen" ariaLabel={`Reopen: ${name}`} onClick={reopen} />
        <ScoringButton saved={{ name, model }} onAdd={onScoringSheet} />
        <DefaultButton
          text="SQL"
          ariaLabel={`SQL: ${name}`}
          aria-expanded={shown === "sql"}
          onClick={() => setShown(shown === "sql" ? undefined : "sql")}
        />
        <DeleteButton name={name} onDelete={onDelete} />
      </div>
      {shown === "sql" && <SqlBox model={model} />}
      {isReopened && (
        <ReopenedModel model={model} task={reopening} hasTable={table !== undefined} />
      )}
    </div>
  );
}

export function UnreadableCard({
  name,
  problem,
  onDelete,
}: Card & { problem: string }): ReactElement {
  return (
    <div className="model" role="group" aria-label={name}>
      <b>{name}</b>
      <Message kind="warning">{problem}</Message>
      <div className="model-actions">
        <DeleteButton name={name} onDelete={onDelete} />
      </div>
    </div>
  );
}
