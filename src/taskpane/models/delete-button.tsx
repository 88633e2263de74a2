import type { ReactElement } from "react";
import { ConfirmButton } from "../controls/confirm-button";

interface Props {
  name: string;
  onDelete: () => Promise<void>;
}

export function DeleteButton({ name, onDelete }: Props): ReactElement {
  return (
    <ConfirmButton
      text="Delete"
      ariaLabel={`Delete: ${name}`}
      question="Delete this model?"
      answer="Delete it"
      onConfirm={onDelete}
    >
      Delete the model <b>{name}</b>? Formulas that name it will stop working, and this cannot be
      undone. Its result sheet and scoring sheets stay.
    </ConfirmButton>
  );
}
