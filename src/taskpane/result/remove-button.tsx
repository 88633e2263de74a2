import type { ReactElement } from "react";
import { ConfirmButton } from "../controls/confirm-button";

interface Props {
  name: string;
  /** Assigned rows have none of their own. */
  hasModel: boolean;
  onRemove: () => Promise<void>;
}

export function RemoveButton({ name, hasModel, onRemove }: Props): ReactElement {
  return (
    <div className="reply">
      <ConfirmButton
        text="Remove this result"
        question="Remove this result?"
        answer="Remove it"
        onConfirm={onRemove}
      >
        Remove the sheet <b>{name}</b>
        {hasModel && ", its details and its model"}? Whatever you have added there goes too,
        formulas that refer to it will stop working, and this cannot be undone. Columns in your
        table stay.
      </ConfirmButton>
    </div>
  );
}
